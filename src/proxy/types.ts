import type { PathProblem, Unless } from "../infer/checking/problem.js";
import type { ValidPath } from "../infer/checking/valid-path.js";
import type { Accepted } from "../infer/nodes/slot.js";
import type {
  AnyValue,
  Get,
  GetDefined,
  GetOr,
  Match,
  MatchOf,
  ReadResult,
} from "../infer/reading/results.js";
import type { Start, WalkFrom } from "../infer/reading/walk-type.js";
import type { Box } from "../infer/undecided/delay.js";
import type { IsGeneric } from "../infer/undecided/detect.js";
import type { AnyUse, Refusal } from "../infer/writing/refusal.js";
import type { TargetsOf, WriteOf } from "../infer/writing/targets.js";
import type { ArrayPath, Where } from "../path/array-form.js";
import type { PrintSteps } from "../path/print.js";
import type { Parse, ROUTE } from "../path/route.js";
import type { WhereStep, Wildcard } from "../path/step.js";
import type { AllKeys } from "./offered-keys.js";
import type { OperationName } from "./recorder.js";

/**
 * The proxy that `at` returns. Each property leads one step into the data, and each `$` method acts on that place.
 *
 * @typeParam Data The type of the data.
 * @typeParam Steps The steps that were taken so far.
 * @typeParam Root The type that a write returns. It differs from `Data` only in generic code.
 * @example
 * const user: At<{ user: { name: string } }, ["user"]> = at({ user: { name: "Ada" } }).user;
 * user.name.$get(); // => "Ada"
 */
export type At<Data, Steps extends unknown[] = [], Root = Data> = Properties<Data, Steps, [Root]> &
  Navigation<Data, Steps, [Root]> &
  Operations<Steps extends [] ? Root : Data, Steps, Root>;

/**
 * The recorded path that `pathOf` returns. To take a recorded path as a parameter, use `PathRef` instead.
 *
 * @typeParam Data The type of the data.
 * @typeParam Steps The steps that were recorded so far.
 * @example
 * const name: PathOf<{ name: string }, ["name"]> = pathOf<{ name: string }>().name;
 * name.$path; // => "name"
 */
export type PathOf<Data, Steps extends unknown[] = []> = Properties<Data, Steps, "pathOf"> &
  Navigation<Data, Steps, "pathOf"> &
  Facts<Data, Steps>;

/**
 * The steps that `$at(path)` adds to an `At` or a `PathOf`. The compiler uses this name in emitted declarations.
 *
 * @typeParam Path The argument of `$at`.
 * @example
 * type Steps = StepsOf<"user.name">; // ["user", "name"]
 */
export type StepsOf<Path> = Parse<Path> extends infer Steps extends unknown[] ? Steps : never;

/** `Maker` records which function made the proxy. It is `[Root]` for `at`, and `"pathOf"` for `pathOf`. */
type NextProxy<Data, Steps extends unknown[], Maker> = Maker extends [infer Root]
  ? At<Data, Steps, Root>
  : PathOf<Data, Steps>;

type ValueHere<Data, Steps> = MatchOf<WalkFrom<Data, Steps>>;

type Parent<Data, Steps> = Steps extends [] ? Data : ValueHere<Data, Steps>;

type Reserved =
  OperationName | "$each" | "$flat" | "$deep" | "$at" | "$path" | Probe | "toJSON" | "toString" | "valueOf";

/** The properties that `await` and Vue look for on every object. On a proxy they are `undefined`. */
type Probe = "then" | "__v_raw";

type Properties<
  Data,
  Steps extends unknown[],
  Maker,
  Names = AllKeys<Steps extends [] ? Start<Data> : ValueHere<Data, Steps>>,
> = {
  readonly [Name in keyof Names as Exclude<Name, Reserved | symbol>]: NextProxy<
    Data,
    [...Steps, `${Name & (string | number)}`],
    Maker
  >;
} & (string extends keyof Names ? NotKeys<Maker> : unknown);

/** On a record, every name is a key. The reserved names must be declared, or they would be typed as keys too. */
type NotKeys<Maker> = Readonly<
  Record<Probe | (Maker extends [unknown] ? never : OperationName), undefined>
> & {
  toJSON(): string;
};

interface Navigation<Data, Steps extends unknown[], Maker> {
  /** Goes to each child, like `*` in a string path. */
  readonly $each: WildcardProxy<
    Data,
    [...Steps, Wildcard<"each">],
    Maker,
    "This value has no children, so $each cannot follow it"
  >;
  /** Goes to each item of a list, like `[]` in a string path. A single value counts as a list of one item. */
  readonly $flat: NextProxy<Data, [...Steps, Wildcard<"flat">], Maker>;
  /** Goes to this value and to every value below it, like `**` in a string path. */
  readonly $deep: WildcardProxy<Data, [...Steps, Wildcard<"deep">], Maker, "A path takes one $deep at most">;
  /** The path as a string. */
  readonly $path: PrintSteps<Steps>;
  /**
   * Continues with a path of any kind. Use it for a filter, for a key in a variable, or for a key with a reserved name.
   *
   * @param path A string, an array of keys, an integer, a symbol or a `where`.
   */
  $at<const Path extends string | ArrayPath | number | symbol | Where>(
    // The compiler cannot infer `string | string[]` through a union, so it infers `Path` from the last branch alone.
    path: [Path, unknown] extends [Where, unknown]
      ? NoInfer<ValidPath<Parent<Data, Steps>, Path> | ValidWhere<Data, Steps, Path>>
      : ValidPath<Parent<Data, Steps>, Path>,
  ): NextProxy<Data, [...Steps, ...StepsOf<Path>], Maker>;
}

/** `Path` is `never` while the compiler infers it. The first branch then gives a `where` the type of its item. */
type ValidWhere<Data, Steps extends unknown[], Path> = [Path] extends [never]
  ? Where<(item: Tested<Data, Steps>) => unknown>
  : [Path] extends [Where]
    ? ValidPath<Tested<Data, Steps>[], Path>
    : never;

type Tested<Data, Steps extends unknown[]> = ValueHere<
  Data,
  [...Steps, WhereStep<(item: unknown) => unknown>]
>;

type WildcardProxy<Data, Steps extends unknown[], Maker, Otherwise> = [WalkFrom<Data, Steps>] extends [
  { levels: unknown },
]
  ? NextProxy<Data, Steps, Maker>
  : PathProblem<Otherwise>;

/** The facts that the functions need about a recorded path, which has no text to parse. They exist only in the types. */
interface Facts<Data, Steps> {
  readonly [ROUTE]: {
    root: (data: Data) => void;
    steps: Steps;
    found: WalkFrom<Data, Steps>;
    read: ReadResult<WalkFrom<Data, Steps>>;
    write: WriteOf<TargetsOf<Data, Steps>>;
    takes: (
      value: [Refusal<TargetsOf<Data, Steps>, "set" | "setIn">] extends [never]
        ? WritableHere<Data, Steps>
        : never,
    ) => void;
    refusals: { [Use in AnyUse]: Use extends "get" ? never : Refusal<TargetsOf<Data, Steps>, Use> };
  };
}

type WritableHere<Data, Steps> = Accepted<WriteOf<TargetsOf<Data, Steps>>>;

type Update<Data, Steps> = (current: ValueHere<Data, Steps>) => WritableHere<Data, Steps>;

/** The type of `this` in a write. If the write is refused, no proxy fits it, and the error says why. */
type Allowed<Data, Steps, Use extends AnyUse, Message = Refusal<TargetsOf<Data, Steps>, Use>> =
  IsGeneric<Message, ReadyFromSteps<Steps>> extends true
    ? PathProblem<"A proxy cannot check a write whose path or target is generic. Call set, update or remove with a ValidPath instead">
    : Unless<Message, unknown>;

/** The `Ready` of `IsGeneric`. It is undecided only for the unconstrained `Steps` that `Operations` declares. */
type ReadyFromSteps<Steps> = Box<Steps> extends Box<infer _List extends unknown[]> ? true : false;

interface Operations<Data, Steps, Root> {
  /** Returns the value at this place, as `get` does. */
  $get(): Get<Data, { steps: Steps }>;
  /**
   * Returns the value at this place, with `fallback` in place of each missing match.
   *
   * @param fallback The value to return in place of each missing match.
   */
  $get(fallback: Match<Data, { steps: Steps }>): GetDefined<Data, { steps: Steps }>;
  /**
   * Returns the value at this place, with a `fallback` of another type. The result can have either type.
   *
   * @param fallback The value to return in place of each missing match.
   */
  $get<Fallback extends AnyValue>(fallback: Fallback): GetOr<Data, { steps: Steps }, Fallback>;
  /** Returns the value at this place, and throws a `PathError` if the value is missing. */
  $getOrThrow(): GetDefined<Data, { steps: Steps }>;
  /** Tests whether there is at least one value at this place. */
  $has(): boolean;
  /** Lists each value at this place, together with its path. */
  $entries(): [path: string, value: Match<Data, { steps: Steps }>][];
  /**
   * Stores a value at every match, in place, and returns the root.
   *
   * @param value The value to store.
   */
  $set(this: Allowed<Data, Steps, "set">, value: WritableHere<Data, Steps>): Root;
  /**
   * Replaces every match with `fn(current)`, in place, and returns the root.
   *
   * @param fn Receives the current value, and returns the new value.
   */
  $update(this: Allowed<Data, Steps, "set">, fn: Update<Data, Steps>): Root;
  /** Removes every match, in place, and returns the root. */
  $remove(this: Allowed<Data, Steps, "remove">): Root;
  /**
   * Returns a copy of the root with a value stored at every match.
   *
   * @param value The value to store.
   */
  $setIn(this: Allowed<Data, Steps, "setIn">, value: WritableHere<Data, Steps>): Root;
  /**
   * Returns a copy of the root in which every match is replaced with `fn(current)`.
   *
   * @param fn Receives the current value, and returns the new value.
   */
  $updateIn(this: Allowed<Data, Steps, "setIn">, fn: Update<Data, Steps>): Root;
  /** Returns a copy of the root without the matches. */
  $removeIn(this: Allowed<Data, Steps, "removeIn">): Root;
}
