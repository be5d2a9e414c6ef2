// The result types of the reading functions. They are exported, so that a package that wraps one of those functions can
// emit its declarations. Each is written as its own conditional type, because an alias of another alias loses its name.
//
// In generic code a result stays undecided, and the compiler treats it as if the walk had ended in `unknown`. Such an
// end fits no other branch, so the result would be `never`, which is assignable to every type. Each result therefore
// has a branch for `unknown`. `types-test/undecided.test-d.ts` fails without those branches.

import type { Parse, ROUTE, Routed } from "../../path/route.js";
import type { Defined } from "../nodes/node-kind.js";
import type { Accepted } from "../nodes/slot.js";
import type { WithoutAlias } from "../undecided/delay.js";
import type { SurelyFits } from "../undecided/detect.js";
import type { EndsOf } from "./path-ref.js";
import type { Nest, WalkFrom } from "./walk-type.js";

/** The end of the walk for a path in any spelling. A path of type `any` counts as a bare `string`. */
export type Resolve<Data, Path> = unknown extends Path
  ? WalkFrom<Data, Parse<string>>
  : Path extends Routed | BySteps
    ? Path extends Routed
      ? OrMissing<RecordedEnd<Path[typeof ROUTE], Path>, Data, Path>
      : // A proxy has made this walk already. The compiler reuses it only if it is not the whole branch.
        WalkFrom<Data, Parse<Path>> extends infer End
        ? End
        : never
    : WalkFrom<Data, Parse<Path>>;

/** The path that the methods of a proxy pass to the result types. */
interface BySteps {
  steps: unknown;
}

type RecordedEnd<Facts, Ready> = Facts extends { found: infer End }
  ? WithoutEndings<End>
  : Facts extends { read: infer Reads; takes: (value: infer Write) => void }
    ? EndsOf<Reads, Write, Ready>
    : never;

/** A recorded path has no text to complete. */
type WithoutEndings<End> = End extends { endings: unknown } ? Omit<End, "endings"> : End;

/** A path that was recorded for `Pet` may find nothing in `Pet | undefined`. With a wildcard, the result is then `[]`. */
type OrMissing<End, Data, Path extends Routed> = true extends
  | IsUnexpected<undefined, Data, Path>
  | IsUnexpected<null, Data, Path>
  ? End extends { match: infer Match; levels: [] }
    ? { match: Match | undefined; levels: [] }
    : End
  : End;

type IsUnexpected<Nullish, Data, Path extends Routed> =
  SurelyFits<Nullish, Data, Path> extends true
    ? SurelyFits<Nullish, RootOf<Path[typeof ROUTE]>, Path> extends true
      ? false
      : true
    : false;

type RootOf<Facts> = Facts extends { root: (data: infer Root) => void } ? Root : never;

/**
 * The type that `get` returns. It is `never` if the path is not valid.
 *
 * @typeParam Data The type of the data.
 * @typeParam Path The path.
 * @example
 * type Likes = Get<{ posts: { likes: number }[] }, "posts.*.likes">; // number[]
 */
export type Get<Data, Path> =
  Resolve<Data, Path> extends infer End ? (unknown extends End ? unknown : ReadResult<End>) : never;

/**
 * The type that `get` returns when it has a fallback.
 *
 * @typeParam Data The type of the data.
 * @typeParam Path The path.
 * @typeParam Fallback The type of the fallback.
 * @example
 * type Note = GetOr<{ note?: string }, "note", null>; // string | null
 */
export type GetOr<Data, Path, Fallback> =
  Resolve<Data, Path> extends infer End
    ? End extends SingleMatch
      ? OrElse<End["match"], Fallback>
      : unknown extends End
        ? Get<Data, Path> | Fallback
        : ResultOr<End, Fallback>
    : never;

/**
 * The type that `getOrThrow` returns. It is `Get` without `undefined`.
 *
 * @typeParam Data The type of the data.
 * @typeParam Path The path.
 * @example
 * type Note = GetDefined<{ note?: string }, "note">; // string
 */
export type GetDefined<Data, Path> =
  Resolve<Data, Path> extends infer End
    ? unknown extends End
      ? Get<Data, Path>
      : DefinedResult<End>
    : never;

/**
 * The type of one value that a path finds. It has no `undefined`, and no arrays for the wildcards.
 *
 * @typeParam Data The type of the data.
 * @typeParam Path The path.
 * @example
 * type Tag = Match<{ tags?: string[] }, "tags.*">; // string
 */
export type Match<Data, Path> =
  // The tuple makes this test differ from the one in `Get`. Otherwise the compiler would take each type for the other.
  [Resolve<Data, Path>] extends [infer End] ? (unknown extends End ? unknown : DefinedMatch<End>) : never;

export type ReadResult<End> = End extends SingleMatch
  ? End["match"]
  : End extends { match: infer Match; levels: infer Levels }
    ? Nest<Match, Levels>
    : never;

interface Matched {
  match: unknown;
}

/** The end of a walk that has no wildcard. */
export interface SingleMatch extends Matched {
  levels: [];
}

type ResultOr<End, Fallback> = End extends { match: infer Match; levels: infer Levels }
  ? Nest<OrElse<Match, Fallback>, Levels>
  : never;

type DefinedResult<End> = End extends { match: infer Match; levels: infer Levels }
  ? Nest<Defined<Match>, Levels>
  : never;

/** The type of one match, without the arrays around it. */
export type MatchOf<End> = End extends { match: infer Match } ? Match : never;

export type DefinedMatch<End> = End extends Matched ? Defined<End["match"]> : never;

/**
 * A fallback that `GetDefined` describes. For a union of paths, `number[] | string[]` has no room for a string among the
 * numbers, so the fallback must fit each array that it can end up in.
 */
export type FallbackAt<End> = Accepted<FallbackTakers<End>>;

type FallbackTakers<End, All = End> = End extends { match: infer Match; levels: infer Levels }
  ? SurelyFits<undefined, Match, Levels> extends true
    ? Taking<DefinedMatch<Levels extends [] ? Extract<All, SingleMatch> : End>>
    : Taking<DefinedMatch<All>>
  : never;

type Taking<Value> = (value: Value) => void;

/** If the fallback fits the match, as `[]` fits `string[]`, the result has only the type of the match. */
type OrElse<Match, Fallback> = WithoutAlias<
  undefined extends Match
    ? [Fallback] extends [Defined<Match>]
      ? Defined<Match>
      : Defined<Match> | Fallback
    : Match
>;

/** As a constraint, this keeps the literal type of `"none"`. Unlike `const`, it leaves arrays and objects mutable. */
export type AnyValue = string | number | boolean | bigint | NonNullable<unknown> | null | undefined;
