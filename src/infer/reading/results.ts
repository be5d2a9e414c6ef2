import type { Parse, ROUTE, Routed } from "../../path/route.js";
import type { Defined } from "../nodes/kind.js";
import type { Nest, Walk } from "./walk.js";

/** The end of a path's walk, whatever its spelling. A path of type `any` is as unknown as `string`. */
export type Resolve<Data, Path> = unknown extends Path
  ? Walk<Data, Parse<string>>
  : Path extends Routed
    ? Path[typeof ROUTE]["found" & keyof Path[typeof ROUTE]]
    : Walk<Data, Parse<Path>>;

/**
 * What `get` returns for a path into `Data`: `never` if the path is not valid.
 *
 * @example
 * type Likes = Get<{ posts: { likes: number }[] }, "posts.*.likes">; // number[]
 */
export type Get<Data, Path> = Result<Resolve<Data, Path>>;

export type Result<End> = End extends { match: infer Match; levels: infer Levels }
  ? Nest<Match, Levels>
  : never;

export type ResultOr<End, Fallback> = End extends { match: infer Match; levels: infer Levels }
  ? Nest<OrElse<Match, Fallback>, Levels>
  : never;

export type DefinedResult<End> = End extends { match: infer Match; levels: infer Levels }
  ? Nest<Defined<Match>, Levels>
  : never;

/** The type of one match, without the arrays around it. */
export type MatchOf<End> = End extends { match: infer Match } ? Match : never;

export type EntriesOf<End> = [path: string, value: Defined<MatchOf<End>>][];

/** A fallback that fits the match, as `[]` fits `string[]`, adds nothing to its type. */
type OrElse<Match, Fallback> = undefined extends Match
  ? [Fallback] extends [Defined<Match>]
    ? Defined<Match>
    : Defined<Match> | Fallback
  : Match;

/** As a constraint, this keeps a literal's type and leaves arrays and objects mutable. */
export type AnyValue = string | number | boolean | bigint | NonNullable<unknown> | null | undefined;
