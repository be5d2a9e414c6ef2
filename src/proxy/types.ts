import type { Use } from "../infer/checking/path-ref.js";
import type { ValidPath } from "../infer/checking/valid-path.js";
import type {
  AnyValue,
  DefinedResult,
  EntriesOf,
  MatchOf,
  Result,
  ResultOr,
} from "../infer/reading/results.js";
import type { Walk } from "../infer/reading/walk.js";
import type { PathProblem, Refusal, Unless } from "../infer/writing/refusal.js";
import type { Accepted, TargetsOf, WriteOf } from "../infer/writing/targets.js";
import type { Keys } from "../path/array-form.js";
import type { PrintSteps } from "../path/print.js";
import type { Parse, ROUTE } from "../path/route.js";
import type { Wildcard } from "../path/step.js";
import type { AllKeys } from "./offered-keys.js";
import type { OperationName } from "./recorder.js";

/** A place in a value, as `at` gives it. */
export type At<Data, Steps extends unknown[]> = Properties<Data, Steps, "at"> &
  Navigation<Data, Steps, "at"> &
  Operations<Data, Steps>;

/** A recorded path, as `pathOf` gives it. */
export type PathOf<Data, Steps extends unknown[]> = Properties<Data, Steps, "pathOf"> &
  Navigation<Data, Steps, "pathOf"> &
  Facts<Data, Steps>;

type Next<Data, Steps extends unknown[], Maker> = Maker extends "at" ? At<Data, Steps> : PathOf<Data, Steps>;

type Node<Data, Steps> = MatchOf<Walk<Data, Steps>>;

type Reserved =
  OperationName | "$each" | "$flat" | "$deep" | "$at" | "$path" | Probe | "toJSON" | "toString" | "valueOf";

/** What `await` and Vue look for on any object. They read `undefined`. */
type Probe = "then" | "__v_raw";

type Properties<Data, Steps extends unknown[], Maker, Names = AllKeys<Node<Data, Steps>>> = {
  readonly [Name in keyof Names as Exclude<Name, Reserved | symbol>]: Next<
    Data,
    [...Steps, `${Name & (string | number)}`],
    Maker
  >;
} & (string extends keyof Names ? NotKeys<Maker> : unknown);

/** Where any name is a key, the reserved ones must be declared, or they would pass for keys too. */
type NotKeys<Maker> = Readonly<Record<Probe | (Maker extends "at" ? never : OperationName), undefined>> & {
  toJSON(): string;
};

interface Navigation<Data, Steps extends unknown[], Maker> {
  /** Each child, as `*` in a string path. */
  readonly $each: Fan<Data, [...Steps, Wildcard<"each">], Maker, "A leaf has no children">;
  /** The items of a list, or a lone value as a list of one, as `[]` in a string path. */
  readonly $flat: Next<Data, [...Steps, Wildcard<"flat">], Maker>;
  /** This node and all below it, as `**` in a string path. */
  readonly $deep: Fan<Data, [...Steps, Wildcard<"deep">], Maker, "A path takes one $deep at most">;
  /** The path as a string. */
  readonly $path: PrintSteps<Steps>;
  /** Goes on by a string path, an array path or an integer. It is the way to a key with a reserved name. */
  $at<const Path extends string | Keys | number>(
    path: ValidPath<Node<Data, Steps>, Path>,
  ): Next<Data, [...Steps, ...Extract<Parse<Path>, unknown[]>], Maker>;
}

type Fan<Data, Steps extends unknown[], Maker, Otherwise> = [Walk<Data, Steps>] extends [{ levels: unknown }]
  ? Next<Data, Steps, Maker>
  : PathProblem<Otherwise>;

/** What the functions read off a recorded path, in place of parsing it. It exists only in the types. */
interface Facts<Data, Steps> {
  readonly [ROUTE]: {
    root: (data: Data) => void;
    found: Walk<Data, Steps>;
    write: WriteOf<TargetsOf<Data, Steps>>;
    refusals: { [For in Use]: For extends "get" ? never : Refusal<TargetsOf<Data, Steps>, For> };
  };
}

type Value<Data, Steps> = Accepted<WriteOf<TargetsOf<Data, Steps>>>;

type Update<Data, Steps> = (current: Node<Data, Steps>) => Value<Data, Steps>;

/** As the type of `this`, it makes a refused operation a compile error that says why. */
type Allowed<Data, Steps, For extends Use> = Unless<Refusal<TargetsOf<Data, Steps>, For>, unknown>;

interface Operations<Data, Steps> {
  /** The value here, as `get` gives it. */
  $get(): Result<Walk<Data, Steps>>;
  /** The value here, with `fallback` for each missing match. */
  $get<Fallback extends AnyValue>(fallback: Fallback): ResultOr<Walk<Data, Steps>, Fallback>;
  /** The value here. The first miss throws a `PathError`. */
  $getOrThrow(): DefinedResult<Walk<Data, Steps>>;
  /** Whether there is at least one value here. */
  $has(): boolean;
  /** Each value here, with its concrete path. */
  $entries(): EntriesOf<Walk<Data, Steps>>;
  /** Stores a value at every match, in place, and returns the root. */
  $set(this: Allowed<Data, Steps, "set">, value: Value<Data, Steps>): Data;
  /** Replaces every match with `fn(current)`, in place, and returns the root. */
  $update(this: Allowed<Data, Steps, "set">, fn: Update<Data, Steps>): Data;
  /** Removes every match, in place, and returns the root. */
  $remove(this: Allowed<Data, Steps, "remove">): Data;
  /** `$set` on a copy of the root. */
  $setIn(this: Allowed<Data, Steps, "setIn">, value: Value<Data, Steps>): Data;
  /** `$update` on a copy of the root. */
  $updateIn(this: Allowed<Data, Steps, "setIn">, fn: Update<Data, Steps>): Data;
  /** `$remove` on a copy of the root. */
  $removeIn(this: Allowed<Data, Steps, "removeIn">): Data;
}
