// The result of a call that does not compile. It allows every use, so that one mistake gives one error.
import type { Parse } from "../../path/route.js";
import type { Wildcard } from "../../path/step.js";
import type { Resolve } from "../reading/results.js";
import type { LevelsOf, Nest } from "../reading/walk-type.js";
import type { IsGeneric, NeverOnceKnown } from "../undecided/detect.js";

/**
 * `never` for a valid path. For a bad path it is `any`, inside one array for each wildcard. Pass `[]` as `Levels` to
 * leave the arrays out.
 *
 * It is also `any` if the walk is undecided. In a union, `any` replaces the undecided result, which the compiler would
 * never finish printing in a declaration file.
 */
export type FailedResult<Data, Path, Ready, Levels = false, End = Resolve<Data, Path>> =
  IsGeneric<NeverOnceKnown<End>, Ready> extends true
    ? Anything
    : [End] extends [{ levels: unknown }]
      ? never
      : Nest<Anything, Levels extends [] ? [] : LevelsOf<WildcardsIn<Parse<Path>>>>;

// biome-ignore lint/suspicious/noExplicitAny: only `any` allows every use.
type Anything = any;

type WildcardsIn<Steps> = Steps extends [infer First, ...infer Rest]
  ? First extends Wildcard<infer Fan>
    ? [Fan, ...WildcardsIn<Rest>]
    : WildcardsIn<Rest>
  : [];
