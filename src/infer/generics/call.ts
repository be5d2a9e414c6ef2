// The types of a call that come after its path.
import type { Parse, Routed } from "../../path/route.js";
import type { Wildcard } from "../../path/step.js";
import type { DefinedMatch, Get, GetDefined, GetOr, Match, Resolve } from "../reading/results.js";
import type { LevelsOf, Nest } from "../reading/walk.js";
import type { WriteValue } from "../writing/targets.js";
import type { IsGeneric, Later } from "./detect.js";
import type { Typed } from "./path-ref.js";

// Each starts with a test that waits for `For`, so that nothing more is worked out until a call has inferred it.

export type Read<Subject, Path, For, Value> = Later<
  IsPlainCall<Path extends unknown ? Value : never, For> extends true
    ? Get<Subject, Path> | IfStuck<Subject, Path>
    : Get<Subject, Typed<Path, Value, For>> | Excuse<Subject, Path, For>,
  For
>;

/** Most calls have a concrete path and no `Value`. They all ask this one question, and are spared the rest. */
type IsPlainCall<Value, Now> =
  IsGeneric<Value, Now> extends true ? false : unknown extends Value ? true : false;

export type ReadOr<Subject, Path, For, Value, Fallback> = Later<
  For extends unknown
    ? GetOr<Subject, Typed<Path, Value, For>, Fallback> | Excuse<Subject, Path, For>
    : never,
  For
>;

export type ReadDefined<Subject, Path, For, Value> = Later<
  For extends unknown ? GetDefined<Subject, Typed<Path, Value, For>> | Excuse<Subject, Path, For> : never,
  For
>;

export type ReadOne<Subject, Path, For, Value> = Later<
  For extends unknown ? Match<Subject, Typed<Path, Value, For>> | Excuse<Subject, Path, For, []> : never,
  For
>;

export type Written<Subject, Path, For, Value> = Later<
  For extends unknown ? WriteValue<Subject, Typed<Path, Value, For>> : never,
  For
>;

/**
 * The rest parameter of the overload for a fallback that fits, which types `[0, 0]` by the value that it stands
 * for. For a bad path it takes too many, so that this overload drops out and the other gives one plain error.
 */
export type Fitting<Subject, Path, For, Value> = For extends unknown
  ? FallbackFor<Resolve<Subject, Typed<Path, Value, For>>, For>
  : never;

type FallbackFor<End, Now> =
  IsGeneric<End, Now> extends true
    ? [never, never]
    : [End] extends [{ levels: unknown }]
      ? [fallback: DefinedMatch<End>]
      : [never, never];

/** Joins a reader's result where the call does not compile anyway, so that using it adds no second error. */
export type Excuse<Data, Path, Now, Levels = false> =
  IsGeneric<Path, Now> extends true ? never : IfStuck<Data, Path, Levels>;

/**
 * It asks by public names alone. Where the data has a type parameter in it this stays undecided, and a declaration
 * that had to spell out the walk would never end. A valid path to `never` reads `undefined` from missing data.
 */
type IfStuck<Data, Path, Levels = false> = Path extends Routed
  ? never
  : [Get<Data, Path>] extends [never]
    ? [Get<Data | undefined, Path>] extends [never]
      ? // biome-ignore lint/suspicious/noExplicitAny: only `any` allows every use.
        Nest<any, Levels extends [] ? [] : LevelsOf<FansIn<Parse<Path>>>>
      : never
    : never;

type FansIn<Steps> = Steps extends [infer First, ...infer Rest]
  ? First extends Wildcard<infer Fan>
    ? [Fan, ...FansIn<Rest>]
    : FansIn<Rest>
  : [];
