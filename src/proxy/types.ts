import type { PathProblem, Unless } from "../infer/checking/problem.js";
import type { ValidPath } from "../infer/checking/valid-path.js";
import type { AnyValue, Get, GetDefined, GetOr, Match, MatchOf, Result } from "../infer/reading/results.js";
import type { Start, WalkFrom } from "../infer/reading/walk.js";
import type { AnyUse, Refusal } from "../infer/writing/refusal.js";
import type { Accepted, TargetsOf, WriteOf } from "../infer/writing/targets.js";
import type { ArrayPath, Where } from "../path/array-form.js";
import type { PrintSteps } from "../path/print.js";
import type { Parse, ROUTE } from "../path/route.js";
import type { WhereStep, Wildcard } from "../path/step.js";
import type { AllKeys } from "./offered-keys.js";
import type { OperationName } from "./recorder.js";

/**
 * A place in a value, as `at` gives it. Its writes return a `Root`, which differs from `Data` in generic code.
 *
 * @example
 * const user: At<{ user: { name: string } }, ["user"]> = at({ user: { name: "Ada" } }).user;
 * user.name.$get(); // => "Ada"
 */
export type At<Data, Steps extends unknown[] = [], Root = Data> = Properties<Data, Steps, [Root]> &
  Navigation<Data, Steps, [Root]> &
  Operations<Steps extends [] ? Root : Data, Steps, Root>;

/**
 * A recorded path, as `pathOf` gives it. For a parameter, `PathRef` says more with less.
 *
 * @example
 * const name: PathOf<{ name: string }, ["name"]> = pathOf<{ name: string }>().name;
 * name.$path; // => "name"
 */
export type PathOf<Data, Steps extends unknown[] = []> = Properties<Data, Steps, "pathOf"> &
  Navigation<Data, Steps, "pathOf"> &
  Facts<Data, Steps>;

/**
 * The steps that `$at` adds to an `At` or a `PathOf`.
 *
 * @example
 * type Steps = StepsOf<"user.name">; // ["user", "name"]
 */
export type StepsOf<Path> = Parse<Path> extends infer Steps extends unknown[] ? Steps : never;

/** `Maker` is the boxed root for `at`, and `"pathOf"` for that. */
type Next<Data, Steps extends unknown[], Maker> = Maker extends [infer Root]
  ? At<Data, Steps, Root>
  : PathOf<Data, Steps>;

type Node<Data, Steps> = MatchOf<WalkFrom<Data, Steps>>;

type Parent<Data, Steps> = Steps extends [] ? Data : Node<Data, Steps>;

type Reserved =
  OperationName | "$each" | "$flat" | "$deep" | "$at" | "$path" | Probe | "toJSON" | "toString" | "valueOf";

/** What `await` and Vue look for on any object. They read `undefined`. */
type Probe = "then" | "__v_raw";

type Properties<
  Data,
  Steps extends unknown[],
  Maker,
  Names = AllKeys<Steps extends [] ? Start<Data> : Node<Data, Steps>>,
> = {
  readonly [Name in keyof Names as Exclude<Name, Reserved | symbol>]: Next<
    Data,
    [...Steps, `${Name & (string | number)}`],
    Maker
  >;
} & (string extends keyof Names ? NotKeys<Maker> : unknown);

/** Where any name is a key, the reserved ones must be declared, or they would pass for keys too. */
type NotKeys<Maker> = Readonly<
  Record<Probe | (Maker extends [unknown] ? never : OperationName), undefined>
> & {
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
  /**
   * Goes on by a string path, an array path, an integer, a symbol or a `where`. It is the way to a filter, and to a key
   * with a reserved name.
   *
   * @param path A string, an array of keys, an integer, a symbol or a `where`.
   */
  $at<const Path extends string | ArrayPath | number | symbol | Where>(
    path: ValidPath<Parent<Data, Steps>, Path> | ValidWhere<Data, Steps, Path>,
  ): Next<Data, [...Steps, ...StepsOf<Path>], Maker>;
}

/** While `Path` is still being inferred it is `never`, which is when a `where` learns its item's type. */
type ValidWhere<Data, Steps extends unknown[], Path> = [Path] extends [never]
  ? Where<(item: Tested<Data, Steps>) => unknown>
  : [Path] extends [Where]
    ? ValidPath<Tested<Data, Steps>[], Path>
    : never;

type Tested<Data, Steps extends unknown[]> = Node<Data, [...Steps, WhereStep<(item: unknown) => unknown>]>;

type Fan<Data, Steps extends unknown[], Maker, Otherwise> = [WalkFrom<Data, Steps>] extends [
  { levels: unknown },
]
  ? Next<Data, Steps, Maker>
  : PathProblem<Otherwise>;

/** What the functions read off a recorded path, in place of parsing it. It exists only in the types. */
interface Facts<Data, Steps> {
  readonly [ROUTE]: {
    root: (data: Data) => void;
    steps: Steps;
    found: WalkFrom<Data, Steps>;
    read: Result<WalkFrom<Data, Steps>>;
    write: WriteOf<TargetsOf<Data, Steps>>;
    takes: (
      value: [Refusal<TargetsOf<Data, Steps>, "set" | "setIn">] extends [never] ? Value<Data, Steps> : never,
    ) => void;
    refusals: { [For in AnyUse]: For extends "get" ? never : Refusal<TargetsOf<Data, Steps>, For> };
  };
}

type Value<Data, Steps> = Accepted<WriteOf<TargetsOf<Data, Steps>>>;

type Update<Data, Steps> = (current: Node<Data, Steps>) => Value<Data, Steps>;

/** As the type of `this`, it makes a refused operation a compile error that says why. */
type Allowed<Data, Steps, For extends AnyUse> = Unless<Refusal<TargetsOf<Data, Steps>, For>, unknown>;

interface Operations<Data, Steps, Root> {
  /** The value here, as `get` gives it. */
  $get(): Get<Data, { steps: Steps }>;
  /**
   * The value here, with `fallback` for each missing match.
   *
   * @param fallback What stands for a match that is missing.
   */
  $get(fallback: Match<Data, { steps: Steps }>): GetDefined<Data, { steps: Steps }>;
  /**
   * The same, with a fallback of another type, which joins the result.
   *
   * @param fallback What stands for a match that is missing.
   */
  $get<Fallback extends AnyValue>(fallback: Fallback): GetOr<Data, { steps: Steps }, Fallback>;
  /** The value here. The first miss throws a `PathError`. */
  $getOrThrow(): GetDefined<Data, { steps: Steps }>;
  /** Whether there is at least one value here. */
  $has(): boolean;
  /** Each value here, with its concrete path. */
  $entries(): [path: string, value: Match<Data, { steps: Steps }>][];
  /**
   * Stores a value at every match, in place, and returns the root.
   *
   * @param value What to store.
   */
  $set(this: Allowed<Data, Steps, "set">, value: Value<Data, Steps>): Root;
  /**
   * Replaces every match with `fn(current)`, in place, and returns the root.
   *
   * @param fn Gives the new value for the current one.
   */
  $update(this: Allowed<Data, Steps, "set">, fn: Update<Data, Steps>): Root;
  /** Removes every match, in place, and returns the root. */
  $remove(this: Allowed<Data, Steps, "remove">): Root;
  /**
   * `$set` on a copy of the root.
   *
   * @param value What to store.
   */
  $setIn(this: Allowed<Data, Steps, "setIn">, value: Value<Data, Steps>): Root;
  /**
   * `$update` on a copy of the root.
   *
   * @param fn Gives the new value for the current one.
   */
  $updateIn(this: Allowed<Data, Steps, "setIn">, fn: Update<Data, Steps>): Root;
  /** `$remove` on a copy of the root. */
  $removeIn(this: Allowed<Data, Steps, "removeIn">): Root;
}
