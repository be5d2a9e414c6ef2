// The types of a function's concrete overload, which takes the common call: concrete data and a valid path.
//
// Any other call must fail this overload by its number of arguments. The compiler does not report such a failure
// while another overload has an error, so a mistake gives only the error of the generic overload.
// `test/editor/messages.test.ts` fails if that changes.
//
// `Path` defaults to `never`. It has that type until the user has typed a path.
//
// `PathIn`, `FallbackFor` and `ValueFor` put their costly test after `extends`, as in `[] extends IfValid<…>`. In the
// other order, the compiler would work out the variance of the whole test for each completion.
// `test/editor/cost.test.ts` guards this cost.

import type { ArrayPath } from "../../path/array-form.js";
import type { Parse, ROUTE } from "../../path/route.js";
import type { IsValid, NothingToSuggest, Verdict } from "../checking/valid-path.js";
import type { NeedsConstraints } from "../generics/by-constraint.js";
import type { ConstraintOf } from "../generics/constraint-of.js";
import type { PossiblePaths } from "../generics/generic-keys.js";
import type { Checkable } from "../generics/nested-generics.js";
import type { Resolve } from "../reading/results.js";
import type { Box, HiddenUntilKnown, WhenReady } from "../undecided/delay.js";
import type { IsDecided, IsGeneric } from "../undecided/detect.js";
import type { DirectWrite, NotDirect } from "../writing/direct-write.js";
import type { AnyUse } from "../writing/refusal.js";
import type { FailedResult } from "./failed-result.js";

/** The type of a rest parameter that no call can satisfy. Signature help shows the labels. */
export type TooMany = [pathIsNotValid: never, orIsGeneric: never];

/** The type of the rest parameter: no more arguments if the path is known to be valid, and otherwise `TooMany`. */
export type IfValid<Data, Path> =
  IsSimple<Data, Path> extends true ? [] : NoneIf<IsValid<Data, Path, "get">, ReadyFrom<Path>>;

/** `IfValid` for a function that changes the data. */
export type IfValidFor<Data, Path, Use extends AnyUse> = Use extends Direct<Data, Path>[1]
  ? []
  : NoneIf<IsValid<Data, Path, Use>, ReadyFrom<Path>>;

/** A simple path has no type parameter on its way, so the shortcut can be decided. */
export type Direct<Data, Path> = true extends IsSimple<Data, Path> ? DirectWrite<Data, Path> : NotDirect;

/** `IfValid` for the list that `pick` and `omit` take. */
export type IfAllValid<Data, Paths extends readonly unknown[], Use extends AnyUse> =
  Certain<IsEachValid<Data, Paths[number], Use>, ReadyFrom<Paths[number]>> extends true ? [] : TooMany;

type IsEachValid<Data, Path, Use extends AnyUse> = Path extends unknown ? IsValid<Data, Path, Use> : never;

type NoneIf<Answer, Ready> = Certain<Answer, Ready> extends true ? [] : TooMany;

/** An undecided answer counts as `false`. Most calls pass `true` twice, so they share one instantiation. */
type Certain<Answer, Ready> = Ready extends true
  ? IsGeneric<Answer, Ready> extends true
    ? false
    : Answer
  : false;

/**
 * The `Ready` of a concrete overload (see `undecided/detect.ts`). An extra type parameter would show in hovers, so this
 * test takes its place. It is undecided in the signature, because the constraint of `Path` is slightly wider than the
 * type here. It is `true` for every path that a caller can give, even a generic one.
 */
export type ReadyFrom<Path> =
  Box<Path> extends Box<infer _Given extends string | ArrayPath | { [ROUTE]: object }> ? true : false;

/** Whether the path is a valid string or array with nothing to suggest beside it. Most calls ask only this. */
export type IsSimple<Data, Path> = Certain<HasNothingToSuggest<Data, Path>, ReadyFrom<Path>>;

type HasNothingToSuggest<Data, Path> = Path extends unknown
  ? Resolve<Data, Path> extends NothingToSuggest
    ? true
    : false
  : never;

/** The type of the path parameter. The compiler infers `Path` from the false branch. */
export type PathIn<Data, Path> =
  true extends IsFalse<IsSimple<Data, Path>>
    ? WhenReady<HiddenUntilKnown<WithChoices<Data, Path>>, ReadyFrom<Path>>
    : Path;

/** Lets `PathIn` put its costly test after `extends`, and still keep `Path` in the false branch. */
type IsFalse<Answer> = [Answer] extends [false] ? true : false;

/** The type of the list parameter of `pick` and `omit`. */
export type PathsIn<Data, Paths extends readonly unknown[]> = false extends
  | IsSimple<Data, Paths[number]>
  | ([Paths] extends [never] ? false : never)
  ? HiddenUntilKnown<EachWithChoices<Data, Paths>>
  : Paths;

type EachWithChoices<Data, Paths> = [Paths] extends [never]
  ? readonly PathInto<Data>[]
  : { readonly [Position in keyof Paths]: WithChoices<Data, Paths[Position]> };

/**
 * The path itself if it is valid, and the paths for the editor to suggest. A half-typed path fails every overload,
 * and then the editor asks only the first overload. So this type makes the suggestions for generic data too.
 */
type WithChoices<Data, Path> = [Path] extends [never]
  ? PathInto<Data>
  :
      | (IfValid<Data, Path> extends [] ? Path : never)
      | Extract<
          Verdict<ToComplete<Data, Path, ReadyFrom<Path>>, Path, "get", "completion">,
          string | readonly unknown[]
        >;

/** The type whose keys the editor suggests. */
type ToComplete<Data, Path, Ready> = Ready extends true
  ? IsDecided<Resolve<Data, Path>, Ready> extends true
    ? Data
    : WithConstraints<ConstraintOf<Data, Ready>, Path, Ready>
  : never;

type WithConstraints<Data, Path, Ready> =
  NeedsConstraints<Data, Path, Resolve<Data, Path>, Ready> extends true
    ? Checkable<Data, Parse<PossiblePaths<Path, Ready>>, Ready>
    : Data;

/** What signature help shows until the call has a path. */
export interface PathInto<Data> {
  "~into": Data;
}

/**
 * A call that fails gets the result type of the first overload, so that result is a union with this type. In a valid
 * call, this type is `never`.
 */
export type OnError<Data, Path> =
  IfValid<Data, Path> extends [] ? never : FailedResult<Data, Path, ReadyFrom<Path>>;

/** `OnError` for a result that has no array for each wildcard. */
export type OnErrorFlat<Data, Path> =
  IfValid<Data, Path> extends [] ? never : FailedResult<Data, Path, ReadyFrom<Path>, []>;

/** `OnError` for `pick` and `omit`. */
export type OnListError<Data, Paths extends readonly unknown[]> =
  IfAllValid<Data, Paths, "get"> extends []
    ? never
    : FailedResult<Data, Paths[number], ReadyFrom<Paths[number]>, []>;

/**
 * The rest parameter of a generic overload that has an argument after the path. If the concrete overload accepts the path,
 * this is `TooMany`. The compiler then skips the generic overload, so a wrong value gives only one error.
 *
 * A call infers `None` as `[]`. In `Parameters<typeof set<Data, Path>>` it stays `never`. To compare two functions, as
 * in `inPlace ? set : setIn`, the compiler erases it to `any`. In both cases the rest must be empty.
 */
export type UnlessConcrete<Data, Path, Use extends AnyUse, None extends unknown[]> = [None] extends [never]
  ? []
  : [None, unknown extends None ? "erased" : "inferred"] extends [[], "inferred"]
    ? IfValidFor<Data, Path, Use> extends []
      ? TooMany
      : None
    : [];

/**
 * `Data`, as the result of a write. A bare `Data` would be inferred from the expected result too. In
 * `const next: State = setIn({ ok: false }, "ok", true)`, the property would then have the type `false`.
 */
export type SameType<Data, Path> = WhenReady<Data, ReadyFrom<Path>>;
