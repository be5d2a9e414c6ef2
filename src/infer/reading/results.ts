// What each reader returns. The public names let a package that wraps one emit its declarations.
// Each is a test of its own, since an alias of another alias loses its name while it is undecided.
import type { Parse, ROUTE, Routed } from "../../path/route.js";
import type { Surely, Unnamed } from "../generics/detect.js";
import type { EndsOf } from "../generics/path-ref.js";
import type { Defined } from "../nodes/kind.js";
import type { Nest, WalkFrom } from "./walk.js";

/** The end of a path's walk, whatever its spelling. A path of type `any` is as unknown as `string`. */
export type Resolve<Data, Path> = unknown extends Path
  ? WalkFrom<Data, Parse<string>>
  : Path extends Routed
    ? OrMissing<RecordedEnd<Path[typeof ROUTE], Path>, Data, Path>
    : WalkFrom<Data, Parse<Path>>;

type RecordedEnd<Facts, Now> = Facts extends { found: infer End }
  ? Bare<End>
  : Facts extends { read: infer Reads; takes: (value: infer Write) => void }
    ? EndsOf<Reads, Write, Now>
    : never;

/** Without the suggestions, which are for text. */
type Bare<End> = End extends { endings: unknown } ? Omit<End, "endings"> : End;

/** A path that was recorded for `Pet` may miss in `Pet | undefined`. Below a wildcard that leaves no trace. */
type OrMissing<End, Data, Path extends Routed> = true extends
  | Surprises<undefined, Data, Path>
  | Surprises<null, Data, Path>
  ? End extends { match: infer Match; levels: [] }
    ? { match: Match | undefined; levels: [] }
    : End
  : End;

type Surprises<Nullish, Data, Path extends Routed> =
  Surely<Nullish, Data, Path> extends true
    ? Surely<Nullish, RootOf<Path[typeof ROUTE]>, Path> extends true
      ? false
      : true
    : false;

type RootOf<Facts> = Facts extends { root: (data: infer Root) => void } ? Root : never;

/**
 * What `get` returns for a path into `Data`: `never` if the path is not valid.
 *
 * @example
 * type Likes = Get<{ posts: { likes: number }[] }, "posts.*.likes">; // number[]
 */
export type Get<Data, Path> = Resolve<Data, Path> extends infer End ? Result<End> : never;

/**
 * What `get` returns with a fallback.
 *
 * @example
 * type Note = GetOr<{ note?: string }, "note", null>; // string | null
 */
export type GetOr<Data, Path, Fallback> =
  Resolve<Data, Path> extends infer End ? ResultOr<End, Fallback> : never;

/**
 * What `getOrThrow` returns.
 *
 * @example
 * type Note = GetDefined<{ note?: string }, "note">; // string
 */
export type GetDefined<Data, Path> = Resolve<Data, Path> extends infer End ? DefinedResult<End> : never;

/**
 * One value that a path finds, without `undefined` and the arrays of its wildcards.
 *
 * @example
 * type Tag = Match<{ tags?: string[] }, "tags.*">; // string
 */
export type Match<Data, Path> = Resolve<Data, Path> extends infer End ? DefinedMatch<End> : never;

export type Result<End> = End extends Lone
  ? End["match"]
  : End extends { match: infer Match; levels: infer Levels }
    ? Nest<Match, Levels>
    : never;

interface Lone {
  match: unknown;
  levels: [];
}

export type ResultOr<End, Fallback> = End extends { match: infer Match; levels: infer Levels }
  ? Nest<OrElse<Match, Fallback>, Levels>
  : never;

export type DefinedResult<End> = End extends { match: infer Match; levels: infer Levels }
  ? Nest<Defined<Match>, Levels>
  : never;

/** The type of one match, without the arrays around it. */
export type MatchOf<End> = End extends { match: infer Match } ? Match : never;

export type DefinedMatch<End> = End extends { match: infer Match } ? Defined<Match> : never;

/** A fallback that fits the match, as `[]` fits `string[]`, adds nothing to its type. */
type OrElse<Match, Fallback> = Unnamed<
  undefined extends Match
    ? [Fallback] extends [Defined<Match>]
      ? Defined<Match>
      : Defined<Match> | Fallback
    : Match
>;

/** As a constraint, this keeps a literal's type and leaves arrays and objects mutable. */
export type AnyValue = string | number | boolean | bigint | NonNullable<unknown> | null | undefined;
