// The types of a function's generic overload. It takes the calls that `plain-call.ts` does not: generic code, and
// every call with a bad path. These are its type parameters:
//
//   Data, Bound, Subject  The data's own type, its constraint, and what the path is checked against (`constraint.ts`).
//   Path, Value, Write    The path. From a wrapper's `ValidPath`, also what that path reads and what it takes.
//   For                   The function's use. No call infers it, so it serves as the `Ready` of `detect.ts`.
//   Given                 The type of the value to write, which only a template needs (`template.ts`).
//   None                  See `UnlessPlain`.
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
  WhenReady,
  WithoutAlias,
} from "../generics/detect.js";
import type { PathRef, RecordedFor } from "../generics/path-ref.js";
import type {
  DataOf,
  IsTemplate,
  IsValidTemplate,
  TemplateValue,
  ValueAtTemplate,
} from "../generics/template.js";
import type { DefinedMatch, Get, GetDefined, GetOr, Match, Resolve } from "../reading/results.js";
import type { ItemFor } from "../writing/lists.js";
import type { AnyUse } from "../writing/refusal.js";
import type { Updater, WriteValue } from "../writing/targets.js";
import type { PathInto, TooMany } from "./plain-call.js";

/**
 * The type of the path parameter. The test always passes. Its checked type is there to infer the terms of a
 * wrapper's `ValidPath`, which has the same form, and its other branch is there to infer any other `Path`.
 */
export type PathArgument<Subject, Path, Use extends AnyUse, Value, Write, For> = (
  WhenReady<0, For> extends 0
    ? 0
    : [Path, Terms<Subject, Use, Value, Write>]
) extends unknown
  ? HiddenUntilReady<AcceptedPath<Subject, Path, Use, Value, Write, For>, For>
  : Path;

/** The compiler falls back to the constraint, `AnyPath`, for an argument that is no path, and in `Parameters`. */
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

/** The advice for an argument that is no path. The compiler shows the inner sentence for an element of an array. */
export type NoPath = WithoutAlias<
  PathProblem<NotAPath> | readonly (PropertyKey | Where | PathProblem<NotAKey>)[]
>;

export type UncheckedPath = string | ArrayPath | RecordedFor<unknown>;

/** Whether `For` is its whole constraint, as it is in `Parameters<typeof get>` and in no call. */
export type IsUncalled<For> = [AnyUse] extends [For] ? true : false;

/** An undecided `ValidPath` says nothing in an error, so a sentence stands beside it. */
type AdviceIfGeneric<Path, Ready> =
  IsGeneric<NeverOnceKnown<Path>, Ready> extends true ? PathProblem<NotChecked> : never;

/**
 * The path by which to type a result. A `ValidPath` with a `Value` acts as a `PathRef` to that value, and a template
 * reads `unknown`, as a `string` does.
 */
type Typed<Subject, Path, Value, Write, Ready> = WhenReady<
  IsGeneric<Value, Ready> extends true
    ? // The default `Write` of a generic `Value` is taken to be that `Value`, or nothing could be written.
      PathRef<Subject, Value, SurelyFits<UsualWrite<"set", Value>, Write, Ready> extends true ? Value : Write>
    : [unknown, Write] extends [Value, never]
      ? IsTemplate<Subject, Path, Ready> extends true
        ? string
        : Path
      : PathRef<Subject, Value, Write>,
  Ready
>;

export type Read<Data, Subject, Path, For, Value> = WhenReady<
  ReadFrom<OrNullish<Subject, Data, For>, Subject, Typed<Subject, Path, Value, never, For>, For>,
  For
>;

/** An undecided `Get<T | undefined, P>` fits nothing. `Extract` removes nothing, but lets it fit `Get<T, P> | undefined`. */
type ReadFrom<Source, Subject, Path, Ready> =
  | IsGeneric<Path, Ready>
  | AddsOnlyUndefined<Source, Subject, Ready> extends true
  ? Extract<Get<Source, Path>, Get<Subject, Path> | undefined>
  : Get<Source, Path>;

type AddsOnlyUndefined<Source, Subject, Ready> =
  | SurelyFits<undefined, Subject, Ready>
  | SurelyFits<null, Source, Ready> extends false
  ? SurelyFits<undefined, Source, Ready>
  : false;

export type ReadOr<Data, Subject, Path, For, Value, Write, Fallback> = WhenReady<
  GetOr<OrNullish<Subject, Data, For>, Typed<Subject, Path, Value, Write, For>, Fallback>,
  For
>;

export type ReadDefined<Subject, Path, For, Value, Write> = WhenReady<
  GetDefined<Subject, Typed<Subject, Path, Value, Write, For>>,
  For
>;

export type ReadOne<Subject, Path, For, Value, Write> = WhenReady<
  Match<Subject, Typed<Subject, Path, Value, Write, For>>,
  For
>;

/** `Wanted`, as the type of a parameter. The other branch is never taken: it is there to infer `Given`. */
type Argument<Wanted, Given, Ready> = WhenReady<0, Ready> extends 0 ? HiddenUntilReady<Wanted, Ready> : Given;

export type Written<Subject, Path, For, Value, Write, Given> = Argument<
  IsTemplate<Subject, Path, For> extends true
    ? TemplateValue<DataOf<Subject>, Path, "set", Given, For>
    : WriteValue<Subject, Typed<Subject, Path, Value, Write, For>>,
  Given,
  For
>;

export type Inserted<Subject, Path, For, Value, Write, Given> = Argument<
  IsTemplate<Subject, Path, For> extends true
    ? TemplateValue<DataOf<Subject>, Path, For, Given, For>
    : ItemFor<WriteValue<Subject, Typed<Subject, Path, Value, Write, For>>, For>,
  Given,
  For
>;

export type Updating<Subject, Path, For, Value, Write, Given> = Argument<
  IsUncalled<For> extends true
    ? (current: unknown) => unknown
    : IsTemplate<Subject, Path, For> extends true
      ? (
          current: ValueAtTemplate<DataOf<Subject>, Path>,
        ) => TemplateValue<DataOf<Subject>, Path, "set", Given, For>
      : Updater<Subject, Typed<Subject, Path, Value, Write, For>>,
  (current: never) => Given,
  For
>;

/** The rest parameter for a fallback that fits the value, so that `[0, 0]` can be typed as a tuple. */
export type Fitting<Subject, Path, For, Value, Write> = HiddenListUntilReady<
  GenericFallback<Subject, Path, For, Value, Write>,
  For
>;

/** A bad path gives `TooMany`, so that only the overload for any fallback reports it. */
type GenericFallback<Subject, Path, For, Value, Write> =
  SurelyFits<
    AcceptedPath<Subject, Path, "get", Value, Write, For>,
    NoPath | PathProblem<unknown>,
    For
  > extends true
    ? TooMany
    : FallbackAt<Resolve<Subject, Typed<Subject, Path, Value, Write, For>>, For>;

type FallbackAt<End, Ready> =
  IsGeneric<End, Ready> extends true
    ? TooMany
    : [End] extends [{ levels: unknown }]
      ? [fallback: DefinedMatch<End>]
      : TooMany;
