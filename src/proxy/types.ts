import type { PathProblem, Unless } from "../infer/checking/problem.js";
import type { AdvisedUpdater } from "../infer/checking/updater-advice.js";
import type { ValidPath } from "../infer/checking/valid-path.js";
import type { ConstraintOf } from "../infer/generics/constraint-of.js";
import type { Checkable, View } from "../infer/generics/nested-generics.js";
import type { Accepted } from "../infer/nodes/slot.js";
import type { PathRef, StepsOfRecorded, WithRecordedSteps } from "../infer/reading/path-ref.js";
import type {
  AnyValue,
  FallbackAt,
  Get,
  GetDefined,
  GetOr,
  Match,
  MatchOf,
  ReadResult,
  Resolve,
} from "../infer/reading/results.js";
import type { Start, WalkFrom } from "../infer/reading/walk-type.js";
import type { Box, OutOfBox } from "../infer/undecided/delay.js";
import type { IsDecided, IsGeneric, SurelyFits } from "../infer/undecided/detect.js";
import type { PassedThrough } from "../infer/writing/covered-keys.js";
import type { AnyUse, Refusal } from "../infer/writing/refusal.js";
import type { WriteOf } from "../infer/writing/targets.js";
import type { ArrayPath, Where } from "../path/array-form.js";
import type { PrintSteps } from "../path/print.js";
import type { AnyPath, Parse, ROUTE, Routed } from "../path/route.js";
import type { WhereStep, Wildcard } from "../path/step.js";
import type { Rejoined, ThroughRef } from "./continued.js";
import type { AllKeys, KeysAfter } from "./offered-keys.js";
import type { DirectHere, EndHere, PathHere, ReadyFromSteps, TargetsHere } from "./position.js";
import type { OperationName } from "./recorder.js";

/**
 * The proxy that `at` returns. Each property leads one step into the data, and each `$` method acts on that place.
 *
 * @typeParam Data The type of the data.
 * @typeParam Steps The steps that were taken so far.
 * @typeParam Root The type that a write returns. It differs from `Data` in generic code, and after `$at` with a `PathRef`.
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
export type StepsOf<Path> = (
  unknown extends Path
    ? Parse<string>
    : Path extends WithRecordedSteps
      ? StepsOfRecorded<Path>
      : Parse<Path>
) extends infer Steps extends unknown[]
  ? Steps
  : never;

/** `Maker` records which function made the proxy. It is `[Root]` for `at`, and `"pathOf"` for `pathOf`. */
type NextProxy<Data, Steps extends unknown[], Maker> = Maker extends [infer Root]
  ? At<Data, Steps, Root>
  : PathOf<Data, Steps>;

type ValueHere<Data, Steps> = MatchOf<EndHere<Data, Steps>>;

type Reserved =
  OperationName | "$each" | "$flat" | "$deep" | "$at" | "$path" | Probe | "toJSON" | "toString" | "valueOf";

/** The properties that `await` and Vue look for on every object. On a proxy they are `undefined`. */
type Probe = "then" | "__v_raw";

type Properties<
  Data,
  Steps extends unknown[],
  Maker,
  Names = Steps extends [] ? AllKeys<Start<Data>> : KeysAfter<Data, Steps, MatchOf<WalkFrom<Data, Steps>>>,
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
   * Continues with a path of any kind, including a recorded path. A string is parsed as a path, so put a key from a
   * variable in an array, as in `$at([key])`. That also reaches a key with a reserved name.
   *
   * @param path A string, an array of keys, an integer, a symbol, a `where` or a recorded path.
   */
  $at<const Path extends AnyPath | number | symbol | Where>(
    // The last branch is there to infer `Path`. From the union in the first, the compiler would infer only one member of
    // an argument such as `string | string[]`.
    path: [Path, unknown] extends [Where, unknown]
      ? NoInfer<ValidPath<ArgumentRoot<Data, Steps, Maker, Path>, Path> | ValidWhere<Data, Steps, Path>>
      : ValidPath<ArgumentRoot<Data, Steps, Maker, Path>, Path>,
  ): IsRecorded<Path, ReadyFromArgument<Path>> extends true
    ? Continued<Data, Steps, Maker, Path>
    : NextProxy<Data, [...Steps, ...StepsOf<Path>], Maker>;
}

/** A path of type `any` counts as a `string`. */
type IsRecorded<Path, Ready> =
  SurelyFits<Path, Routed, Ready> extends true
    ? SurelyFits<unknown, Path, Ready> extends true
      ? false
      : true
    : false;

/** `ReadyFrom` for the argument of `$at`. */
type ReadyFromArgument<Path> =
  Box<Path> extends Box<infer _Given extends PropertyKey | ArrayPath | Where | { [ROUTE]: object }>
    ? true
    : false;

/** The type that the argument of `$at` is checked against. */
type ArgumentRoot<Data, Steps, Maker, Path> = OutOfBox<
  ArgumentRootBox<Data, Steps, Maker, Path>,
  ReadyFromArgument<Path>
>;

/** This box keeps completion fast. `OutOfBox` explains how. */
interface ArgumentRootBox<in out Data, in out Steps, in out Maker, in out Path> {
  value: Steps extends []
    ? RootForArgument<Data, Maker, Path, ReadyFromArgument<Path>>
    : CheckableIfNeeded<ValueHere<Data, Steps>, Path, ReadyFromArgument<Path>>;
}

/** At the root, a recorded path is checked against `Root`, because it may have been recorded for `T` and not for its constraint. */
type RootForArgument<Data, Maker, Path, Ready> = Ready extends true
  ? IsRecorded<Path, Ready> extends true
    ? Maker extends [infer Root]
      ? Root
      : Data
    : CheckableIfNeeded<Data, Path, Ready>
  : Data;

type CheckableIfNeeded<Value, Path, Ready> =
  IsDecided<Resolve<Value, Path>, Ready> extends true
    ? Value
    : IsGeneric<Path, Ready> extends true
      ? Value
      : Checkable<Value, Parse<Path>, Ready>;

/** The proxy that continues with a recorded path. `pathOf` cannot go on after a `PathRef`, which has no steps. */
type Continued<Data, Steps extends unknown[], Maker, Path> = [Path] extends [WithRecordedSteps]
  ? ProxyOfView<Rejoined<Data, Steps, StepsOfRecorded<Path>>, Maker>
  : Maker extends [unknown]
    ? ProxyOfView<ThroughRef<Data, Steps, ArgumentRoot<Data, Steps, Maker, Path>, Path, Steps>, Maker>
    : RefOfView<Data, ThroughRef<Data, Steps, ArgumentRoot<Data, Steps, Maker, Path>, Path, Steps>>;

type ProxyOfView<Seen, Maker> =
  Seen extends View<infer Data, infer Steps extends unknown[]> ? NextProxy<Data, Steps, Maker> : Seen;

type RefOfView<Root, Seen> =
  Seen extends View<infer Data, infer Steps>
    ? PathRef<Root, Get<Data, { steps: Steps }>, TakenHere<Data, Steps>>
    : Seen;

/** `Path` is `never` while the compiler infers it. The first branch then gives a `where` the type of its item. */
type ValidWhere<Data, Steps extends unknown[], Path> = [Path] extends [never]
  ? Where<(item: Tested<Data, Steps>) => unknown>
  : [Path] extends [Where]
    ? ValidPath<Tested<Data, Steps>[], Path>
    : never;

type Tested<Data, Steps extends unknown[]> = ConstraintOf<
  ValueHere<Data, [...Steps, WhereStep<(item: unknown) => unknown>]>,
  Steps
>;

type WildcardProxy<Data, Steps extends unknown[], Maker, Otherwise> =
  EndHere<Data, Steps> extends { levels: unknown } ? NextProxy<Data, Steps, Maker> : PathProblem<Otherwise>;

/** The facts that the functions need about a recorded path, which has no text to parse. They exist only in the types. */
interface Facts<Data, Steps> {
  readonly [ROUTE]: {
    root: (data: Data) => void;
    steps: Steps;
    found: EndHere<Data, Steps, ReadyFromSteps<Steps>>;
    read: ReadResult<EndHere<Data, Steps, ReadyFromSteps<Steps>>>;
    write: WriteOf<TargetsHere<Data, Steps>>;
    takes: (value: TakenHere<Data, Steps>) => void;
    refusals: { [Use in AnyUse]: Use extends "get" ? never : Refusal<TargetsHere<Data, Steps>, Use> };
  };
}

/** The value that both `set` and `setIn` accept. It is `never` if either function refuses the path. */
type TakenHere<Data, Steps> = [Refusal<TargetsHere<Data, Steps>, "set" | "setIn">] extends [never]
  ? WritableHere<Data, Steps>
  : never;

type WritableHere<Data, Steps> = "setIn" extends DirectHere<Data, Steps>[1]
  ? DirectHere<Data, Steps>[0]
  : Accepted<WriteOf<TargetsHere<Data, Steps>>>;

type Update<Data, Steps> = AdvisedUpdater<
  MatchOf<Resolve<Data, PathHere<Data, Steps>>>,
  | WritableHere<Data, Steps>
  | ("setIn" extends DirectHere<Data, Steps>[1]
      ? never
      : PassedThrough<
          TargetsHere<Data, Steps>,
          MatchOf<Resolve<Data, PathHere<Data, Steps>>>,
          ReadyFromSteps<Steps>
        >),
  ReadyFromSteps<Steps>
>;

/** The type of `this` in a write. If the write is refused, no proxy fits it, and the error says why. */
type Allowed<Data, Steps, Use extends AnyUse> = Use extends DirectHere<Data, Steps>[1]
  ? unknown
  : UnlessRefused<Refusal<TargetsHere<Data, Steps>, Use>, ReadyFromSteps<Steps>>;

type UnlessRefused<Message, Ready> =
  IsGeneric<Message, Ready> extends true
    ? PathProblem<"A proxy cannot check a write whose path or target is generic. Call set, update or remove with a ValidPath instead">
    : Unless<Message, unknown>;

interface Operations<Data, Steps, Root> {
  /** Returns the value at this place, as `get` does. */
  $get(): Get<Data, PathHere<Data, Steps>>;
  /**
   * Returns the value at this place, with `fallback` in place of each missing match.
   *
   * @param fallback The value to return in place of each missing match.
   */
  $get(fallback: FallbackAt<Resolve<Data, PathHere<Data, Steps>>>): GetDefined<Data, PathHere<Data, Steps>>;
  /**
   * Returns the value at this place, with a `fallback` of another type. The result can have either type.
   *
   * @param fallback The value to return in place of each missing match.
   */
  $get<Fallback extends AnyValue>(fallback: Fallback): GetOr<Data, PathHere<Data, Steps>, Fallback>;
  /** Returns the value at this place, and throws a `PathError` if the value is missing. */
  $getOrThrow(): GetDefined<Data, PathHere<Data, Steps>>;
  /** Tests whether there is at least one value at this place. */
  $has(): boolean;
  /** Lists each value at this place, together with its path. */
  $entries(): [path: string, value: Match<Data, PathHere<Data, Steps>>][];
  /**
   * Stores a value at every match, in place, and returns the root. It creates missing parents.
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
   * Returns a copy of the root with a value stored at every match. It creates missing parents. To change a value only
   * if it exists, use `mapIn`.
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
