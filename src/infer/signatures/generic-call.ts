// The types of a function's generic overload. It takes the calls that `concrete-call.ts` does not: generic code, and
// every call with a bad path. These are its type parameters:
//
//   Data     The type of the data argument.
//   Bound    The constraint of `Data` (`generics/generic-data.ts`).
//   Subject  The type that the path is checked against.
//   Path     The type of the path. For a `ValidPath<T, P>`, it is `P`.
//   Value    The type that a `ValidPath` reads. It is `unknown` for any other path.
//   Write    The type that a `ValidPath` accepts in a write. It is `never` for any other path.
//   Ready    No call infers it, so it is generic in the signature and concrete in every call (`undecided/detect.ts`).
//   Given    The type of the value to write, which only a template needs (`generics/template.ts`).
//   None     See `UnlessConcrete` in `concrete-call.ts`.
//
// A "wrapper" is a user's function that takes a `ValidPath` and passes it on.

import type { ArrayPath, Where } from "../../path/array-form.js";
import type { AnyPath } from "../../path/route.js";
import type { Terms, UsualWrite } from "../checking/checked.js";
import type { BadTemplate, NotAKey, NotAPath, NotChecked, PathProblem } from "../checking/problem.js";
import type { AdvisedUpdater } from "../checking/updater-advice.js";
import type { IsValid, ValidPath } from "../checking/valid-path.js";
import type {
  IsFollowed,
  NeedsConstraints,
  PathToRead,
  ValueByConstraint,
  VerdictByConstraint,
} from "../generics/by-constraint.js";
import type { OrNullish } from "../generics/constraint-of.js";
import type { GenericEnd } from "../generics/generic-keys.js";
import type {
  CurrentAtTemplate,
  DataOf,
  IsTemplate,
  IsValidTemplate,
  TemplateValue,
} from "../generics/template.js";
import type { PathRef } from "../reading/path-ref.js";
import type { FallbackAt, Get, GetDefined, GetOr, Match, MatchOf, Resolve } from "../reading/results.js";
import type { HiddenUntilReady, OutOfBox, WhenReady, WithoutAlias } from "../undecided/delay.js";
import type { IsGeneric, NeverOnceKnown, SurelyFits } from "../undecided/detect.js";
import type { ItemFor } from "../writing/lists.js";
import type { AnyUse } from "../writing/refusal.js";
import type { PassedThroughAt, Updater, WriteValue } from "../writing/targets.js";
import type { PathInto, TooMany } from "./concrete-call.js";

/**
 * The type of the path parameter. The outer test always passes, so this is `AcceptedPath` in every call.
 *
 * The rest is there only for inference. A wrapper's `ValidPath` is a conditional type that tests `[Path, Terms<…>]`.
 * The compiler matches that tuple with the tuple here, and infers `Subject`, `Path`, `Value` and `Write`. For any other
 * argument, it infers `Path` from the false branch.
 */
export type PathArgument<Subject, Path, Use extends AnyUse, Value, Write, Ready> = (
  WhenReady<0, Ready> extends 0
    ? 0
    : [Path, Terms<Subject, Use, Value, Write>]
) extends unknown
  ? OutOfBox<AcceptedPathBox<Subject, Path, Use, Value, Write, Ready>, Ready>
  : Path;

/** This box keeps completion fast. `OutOfBox` explains how. */
interface AcceptedPathBox<
  in out Subject,
  in out Path,
  in out Use extends AnyUse,
  in out Value,
  in out Write,
  in out Ready,
> {
  value: AcceptedPath<Subject, Path, Use, Value, Write, Ready>;
}

/**
 * The type that the path argument must fit. `Path` is `never` until the user has typed a path. It is its whole
 * constraint, `AnyPath`, if the argument is not a path, and also in `Parameters<typeof get>`.
 */
type AcceptedPath<Subject, Path, Use extends AnyUse, Value, Write, Ready> =
  SurelyFits<Path, never, Ready> extends true
    ? PathInto<Subject>
    : SurelyFits<AnyPath, Path, Ready> extends true
      ? IsUncalled<Ready> | SurelyFits<unknown, Path, Ready> extends false
        ? NoPath
        : UncheckedPath
      : IsTemplate<Subject, Path, Ready> extends true
        ? IsValidTemplate<DataOf<Subject>, Path, Use, Ready> extends true
          ? string
          : PathProblem<BadTemplate>
        : NeedsConstraints<Subject, Path, IsValid<Subject, Path, Use>, Ready> extends true
          ? VerdictByConstraint<Subject, Path, Use, Ready>
          : ValidPath<Subject, Path, Use, Value, Write> | AdviceIfGeneric<Path, Ready>;

/** The error for an argument that is not a path. For a bad element of an array, the compiler shows `NotAKey`. */
export type NoPath = WithoutAlias<
  PathProblem<NotAPath> | readonly (PropertyKey | Where | PathProblem<NotAKey>)[]
>;

/** The path in `Parameters<typeof get>`. It leaves out recorded paths, which a declaration file could not name. */
export type UncheckedPath = string | ArrayPath;

/** Whether `Ready` is its whole constraint, as it is in `Parameters<typeof get>` and in no call. */
export type IsUncalled<Ready> = string extends Ready ? true : false;

/**
 * To assign an overloaded function to a function type, the compiler erases every type parameter to `any`. The result
 * then becomes `any` too, so that `const strip: (data: object, paths: string[]) => object = omit` compiles.
 */
export type OrErased<Result, Ready> = [Result, Ready][unknown extends Ready ? 1 : 0];

/**
 * `Type` in every call. Code that takes a write as a value, such as `partial(setIn, data)`, sees only its last overload
 * and infers nothing for it. There the result is `any`, so that such code compiles, though unchecked.
 * `paths.reduce(removeIn, data)` infers its result from the data parameter, so that parameter needs this type too.
 */
// biome-ignore lint/suspicious/noExplicitAny: the comment above gives the reason.
export type AnyIfUncalled<Type, Ready> = [Type, any][IsUncalled<Ready> extends true ? 1 : 0];

/** An error that prints only an undecided `ValidPath` does not help, so this adds a sentence of advice. */
type AdviceIfGeneric<Path, Ready> =
  IsGeneric<NeverOnceKnown<Path>, Ready> extends true ? PathProblem<NotChecked> : never;

/**
 * The path from which a call's result and value types are worked out. A `ValidPath` with a `Value` acts as a `PathRef`
 * to that value. A template acts as a `string`, which reads `unknown`. Any other path stays as it is.
 */
type EffectivePath<Subject, Path, Value, Write, Ready> = WhenReady<
  IsGeneric<Value, Ready> extends true
    ? // For a generic `Value`, the default `Write` is undecided and accepts nothing, so `Value` replaces it.
      PathRef<Subject, Value, SurelyFits<UsualWrite<"set", Value>, Write, Ready> extends true ? Value : Write>
    : [unknown, Write] extends [Value, never]
      ? IsTemplate<Subject, Path, Ready> extends true
        ? string
        : PathToRead<Subject, Path, Ready>
      : PathRef<Subject, Value, Write>,
  Ready
>;

/** The result of `get` without a fallback. */
export type Read<Data, Subject, Path, Ready, Value> = WhenReady<
  ReadFrom<
    OrNullish<Subject, Data, Ready>,
    Subject,
    EffectivePath<Subject, Path, Value, never, Ready>,
    Ready
  >,
  Ready
>;

/**
 * `Get<Source, Path>`. The compiler cannot see that an undecided `Get<T | undefined, P>` fits `Get<T, P> | undefined`.
 * The `Extract` tells it so, and removes nothing.
 */
type ReadFrom<Source, Subject, Path, Ready> =
  | IsGeneric<Path, Ready>
  | AddsOnlyUndefined<Source, Subject, Ready> extends true
  ? Extract<Get<Source, Path>, Get<Subject, Path> | undefined>
  : Get<Source, Path>;

/** Whether `Source` allows `undefined` but not `null`, while `Subject` does not allow `undefined`. */
type AddsOnlyUndefined<Source, Subject, Ready> =
  | SurelyFits<undefined, Subject, Ready>
  | SurelyFits<null, Source, Ready> extends false
  ? SurelyFits<undefined, Source, Ready>
  : false;

export type ReadOr<Data, Subject, Path, Ready, Value, Write, Fallback> = WhenReady<
  GetOr<OrNullish<Subject, Data, Ready>, EffectivePath<Subject, Path, Value, Write, Ready>, Fallback>,
  Ready
>;

export type ReadDefined<Subject, Path, Ready, Value, Write> = WhenReady<
  GetDefined<Subject, EffectivePath<Subject, Path, Value, Write, Ready>>,
  Ready
>;

export type ReadOne<Subject, Path, Ready, Value, Write> = WhenReady<
  Match<Subject, EffectivePath<Subject, Path, Value, Write, Ready>>,
  Ready
>;

/**
 * The type of the argument after the path. The test always passes. Its false branch is there only to infer `Given`.
 * `Kind` is `"updater"`, or the use that stores the value.
 */
type Argument<Subject, Path, Kind, Ready, Value, Write, Given, Inferred = Given> =
  WhenReady<0, Ready> extends 0
    ? OutOfBox<AcceptedValueBox<Subject, Path, Kind, Ready, Value, Write, Given>, Ready>
    : Inferred;

export type ValueArgument<Subject, Path, Ready, Value, Write, Given> = Argument<
  Subject,
  Path,
  "set",
  Ready,
  Value,
  Write,
  Given
>;

export type ItemArgument<Subject, Path, Use, Ready, Value, Write, Given> = Argument<
  Subject,
  Path,
  Use,
  Ready,
  Value,
  Write,
  Given
>;

export type UpdaterArgument<Subject, Path, Ready, Value, Write, Given> = Argument<
  Subject,
  Path,
  "updater",
  Ready,
  Value,
  Write,
  Given,
  (current: never) => Given
>;

/** This box keeps completion fast. `OutOfBox` explains how. */
interface AcceptedValueBox<
  in out Subject,
  in out Path,
  in out Kind,
  in out Ready,
  in out Value,
  in out Write,
  in out Given,
> {
  value: Kind extends "updater"
    ? AcceptedUpdater<Subject, Path, Ready, Value, Write, Given>
    : AcceptedValue<Subject, Path, Kind, Ready, Value, Write, Given>;
}

type AcceptedValue<Subject, Path, Use, Ready, Value, Write, Given> =
  IsTemplate<Subject, Path, Ready> extends true
    ? TemplateValue<DataOf<Subject>, Path, Use, Given, Ready>
    : IsFollowed<Subject, Path, Ready> extends true
      ? ValueByConstraint<Subject, Path, Use, Given, Ready>
      : Use extends "set"
        ? WriteValue<Subject, EffectivePath<Subject, Path, Value, Write, Ready>>
        : ItemFor<WriteValue<Subject, EffectivePath<Subject, Path, Value, Write, Ready>>, Use>;

type AcceptedUpdater<Subject, Path, Ready, Value, Write, Given> =
  IsUncalled<Ready> extends true
    ? (current: unknown extends Ready ? never : unknown) => unknown
    : IsTemplate<Subject, Path, Ready> extends true
      ? (
          current: CurrentAtTemplate<DataOf<Subject>, Path>,
        ) => TemplateValue<DataOf<Subject>, Path, "set", Given, Ready>
      : IsFollowed<Subject, Path, Ready> extends true
        ? AdvisedUpdater<
            MatchOf<GenericEnd<Subject, Path, Ready>>,
            ValueByConstraint<Subject, Path, "set", Given, Ready>,
            Ready
          >
        : UpdaterAt<Subject, EffectivePath<Subject, Path, Value, Write, Ready>, Ready>;

/** A wrapper passes on its own `Updater`, which fits only an `Updater` while the walk is undecided. */
type UpdaterAt<Subject, Path, Ready> =
  SurelyFits<Resolve<Subject, Path>, { levels: unknown }, Ready> extends true
    ? AdvisedUpdater<
        MatchOf<Resolve<Subject, Path>>,
        WriteValue<Subject, Path> | PassedThroughAt<Subject, Path>,
        Ready
      >
    : Updater<Subject, Path>;

/** The rest parameter for a fallback that fits the value, so that `[0, 0]` can be typed as a tuple. */
export type FittingFallback<Subject, Path, Ready, Value, Write> = Extract<
  HiddenUntilReady<GenericFallback<Subject, Path, Ready, Value, Write>, Ready>,
  unknown[]
>;

/** A bad path gives `TooMany`, so that only the last overload, which takes any fallback, reports the path. */
type GenericFallback<Subject, Path, Ready, Value, Write> =
  SurelyFits<
    AcceptedPath<Subject, Path, "get", Value, Write, Ready>,
    NoPath | PathProblem<unknown>,
    Ready
  > extends true
    ? TooMany
    : FallbackIfDecided<Resolve<Subject, EffectivePath<Subject, Path, Value, Write, Ready>>, Ready>;

type FallbackIfDecided<End, Ready> =
  IsGeneric<End, Ready> extends true
    ? TooMany
    : [End] extends [{ levels: unknown }]
      ? [fallback: FallbackAt<End>]
      : TooMany;
