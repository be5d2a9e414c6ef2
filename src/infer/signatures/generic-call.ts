// The types of a function's generic overload. It takes the calls that `plain-call.ts` does not: generic code, and
// every call with a bad path. These are its type parameters:
//
//   Data     The type of the data argument.
//   Bound    The constraint of `Data` (`generics/constraint.ts`).
//   Subject  The type that the path is checked against.
//   Path     The type of the path. For a `ValidPath<T, P>`, it is `P`.
//   Value    The type that a `ValidPath` reads. It is `unknown` for any other path.
//   Write    The type that a `ValidPath` accepts in a write. It is `never` for any other path.
//   For      The function's use, such as "get". No call infers it, so it is the `Ready` of `generics/detect.ts`.
//   Given    The type of the value to write, which only a template needs (`generics/template.ts`).
//   None     See `UnlessPlain` in `plain-call.ts`.
//
// A "wrapper" is a user's function that takes a `ValidPath` and passes it on.
import type { ArrayPath, Where } from "../../path/array-form.js";
import type { AnyPath } from "../../path/route.js";
import type { BadTemplate, NotAKey, NotAPath, NotChecked, PathProblem } from "../checking/problem.js";
import type { ValidPath } from "../checking/valid-path.js";
import type { Terms, UsualWrite } from "../generics/checked.js";
import type { OrNullish } from "../generics/constraint.js";
import type {
  HiddenListUntilReady,
  HiddenUntilReady,
  IsGeneric,
  NeverOnceKnown,
  SurelyFits,
  UnboxedWhenReady,
  WhenReady,
  WithoutAlias,
} from "../generics/detect.js";
import type { PathRef } from "../generics/path-ref.js";
import type {
  CurrentAtTemplate,
  DataOf,
  IsTemplate,
  IsValidTemplate,
  TemplateValue,
} from "../generics/template.js";
import type { DefinedMatch, Get, GetDefined, GetOr, Match, Resolve } from "../reading/results.js";
import type { ItemFor } from "../writing/lists.js";
import type { AnyUse } from "../writing/refusal.js";
import type { Updater, WriteValue } from "../writing/targets.js";
import type { PathInto, TooMany } from "./plain-call.js";

/**
 * The type of the path parameter. The outer test always passes, so this is `AcceptedPath` in every call.
 *
 * The rest is there only for inference. A wrapper's `ValidPath` is a conditional type that tests `[Path, Terms<…>]`.
 * The compiler matches that tuple with the tuple here, and infers `Subject`, `Path`, `Value` and `Write`. For any other
 * argument, it infers `Path` from the false branch.
 */
export type PathArgument<Subject, Path, Use extends AnyUse, Value, Write, For> = (
  WhenReady<0, For> extends 0
    ? 0
    : [Path, Terms<Subject, Use, Value, Write>]
) extends unknown
  ? UnboxedWhenReady<AcceptedPathBox<Subject, Path, Use, Value, Write, For>, For>
  : Path;

/** This box keeps completion fast. `UnboxedWhenReady` explains how. */
interface AcceptedPathBox<
  in out Subject,
  in out Path,
  in out Use extends AnyUse,
  in out Value,
  in out Write,
  in out For,
> {
  value: AcceptedPath<Subject, Path, Use, Value, Write, For>;
}

/**
 * The type that the path argument must fit. `Path` is `never` until the user has typed a path. It is its whole
 * constraint, `AnyPath`, if the argument is not a path, and also in `Parameters<typeof get>`.
 */
type AcceptedPath<Subject, Path, Use extends AnyUse, Value, Write, For> =
  SurelyFits<Path, never, For> extends true
    ? PathInto<Subject>
    : SurelyFits<AnyPath, Path, For> extends true
      ? IsUncalled<For> | SurelyFits<unknown, Path, For> extends false
        ? NoPath
        : UncheckedPath
      : IsTemplate<Subject, Path, For> extends true
        ? IsValidTemplate<DataOf<Subject>, Path, Use, For> extends true
          ? string
          : PathProblem<BadTemplate>
        : ValidPath<Subject, Path, Use, Value, Write> | AdviceIfGeneric<Path, For>;

/** The error for an argument that is not a path. For a bad element of an array, the compiler shows `NotAKey`. */
export type NoPath = WithoutAlias<
  PathProblem<NotAPath> | readonly (PropertyKey | Where | PathProblem<NotAKey>)[]
>;

/** The path in `Parameters<typeof get>`. It leaves out recorded paths, which a declaration file could not name. */
export type UncheckedPath = string | ArrayPath;

/** Whether `For` is its whole constraint, as it is in `Parameters<typeof get>` and in no call. */
export type IsUncalled<For> = [AnyUse] extends [For] ? true : false;

/**
 * To assign an overloaded function to a function type, the compiler erases every type parameter to `any`. The result
 * then becomes `any` too, so that `const strip: (data: object, paths: string[]) => object = omit` compiles.
 */
export type OrErased<Result, For> = [Result, For][unknown extends For ? 1 : 0];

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
        : Path
      : PathRef<Subject, Value, Write>,
  Ready
>;

/** The result of `get` without a fallback. */
export type Read<Data, Subject, Path, For, Value> = WhenReady<
  ReadFrom<OrNullish<Subject, Data, For>, Subject, EffectivePath<Subject, Path, Value, never, For>, For>,
  For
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

export type ReadOr<Data, Subject, Path, For, Value, Write, Fallback> = WhenReady<
  GetOr<OrNullish<Subject, Data, For>, EffectivePath<Subject, Path, Value, Write, For>, Fallback>,
  For
>;

export type ReadDefined<Subject, Path, For, Value, Write> = WhenReady<
  GetDefined<Subject, EffectivePath<Subject, Path, Value, Write, For>>,
  For
>;

export type ReadOne<Subject, Path, For, Value, Write> = WhenReady<
  Match<Subject, EffectivePath<Subject, Path, Value, Write, For>>,
  For
>;

/** `Wanted`, as the type of a parameter. The test always passes. Its false branch is there only to infer `Given`. */
type Argument<Wanted, Given, Ready> = WhenReady<0, Ready> extends 0 ? HiddenUntilReady<Wanted, Ready> : Given;

export type ValueArgument<Subject, Path, For, Value, Write, Given> = Argument<
  IsTemplate<Subject, Path, For> extends true
    ? TemplateValue<DataOf<Subject>, Path, "set", Given, For>
    : WriteValue<Subject, EffectivePath<Subject, Path, Value, Write, For>>,
  Given,
  For
>;

export type ItemArgument<Subject, Path, For, Value, Write, Given> = Argument<
  IsTemplate<Subject, Path, For> extends true
    ? TemplateValue<DataOf<Subject>, Path, For, Given, For>
    : ItemFor<WriteValue<Subject, EffectivePath<Subject, Path, Value, Write, For>>, For>,
  Given,
  For
>;

export type UpdaterArgument<Subject, Path, For, Value, Write, Given> = Argument<
  IsUncalled<For> extends true
    ? (current: unknown extends For ? never : unknown) => unknown
    : IsTemplate<Subject, Path, For> extends true
      ? (
          current: CurrentAtTemplate<DataOf<Subject>, Path>,
        ) => TemplateValue<DataOf<Subject>, Path, "set", Given, For>
      : Updater<Subject, EffectivePath<Subject, Path, Value, Write, For>>,
  (current: never) => Given,
  For
>;

/** The rest parameter for a fallback that fits the value, so that `[0, 0]` can be typed as a tuple. */
export type FittingFallback<Subject, Path, For, Value, Write> = HiddenListUntilReady<
  GenericFallback<Subject, Path, For, Value, Write>,
  For
>;

/** A bad path gives `TooMany`, so that only the last overload, which takes any fallback, reports the path. */
type GenericFallback<Subject, Path, For, Value, Write> =
  SurelyFits<
    AcceptedPath<Subject, Path, "get", Value, Write, For>,
    NoPath | PathProblem<unknown>,
    For
  > extends true
    ? TooMany
    : FallbackAt<Resolve<Subject, EffectivePath<Subject, Path, Value, Write, For>>, For>;

type FallbackAt<End, Ready> =
  IsGeneric<End, Ready> extends true
    ? TooMany
    : [End] extends [{ levels: unknown }]
      ? [fallback: DefinedMatch<End>]
      : TooMany;
