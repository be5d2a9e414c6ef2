// The types of a call that come after its path.
import type { Parse } from "../../path/route.js";
import type { Wildcard } from "../../path/step.js";
import type { NotChecked, PathProblem } from "../checking/problem.js";
import type { DefinedMatch, Get, GetDefined, GetOr, Match, Resolve, Result } from "../reading/results.js";
import type { LevelsOf, Nest } from "../reading/walk.js";
import type { ItemFor } from "../writing/lists.js";
import type { WriteValue } from "../writing/targets.js";
import type { OrNullish } from "./constraint.js";
import type { Box, IfGeneric, IsGeneric, Later, Postponed, Sealed } from "./detect.js";
import type { IsTemplate, Typed } from "./path-ref.js";

// Each starts with a test that waits for `For`, so that nothing more is worked out until a call has inferred it.

/** Joins a `ValidPath` that is generic, to say what is wrong with an argument that does not fit it. */
export type OrAdvice<Subject, Path, Now> = Sealed<
  IsGeneric<IfGeneric<Path>, Now> extends false
    ? never
    : IsTemplate<Subject, Path, Now> extends true
      ? string
      : PathProblem<NotChecked>
>;

export type Read<Data, Subject, Path, For, Value> = Later<
  IsPlainCall<Resolve<Subject, Path> extends { levels: unknown } ? Value : 0, For> extends true
    ? Result<Resolve<Subject, Path>>
    :
        | Get<OrNullish<Subject, Data, For>, Typed<Subject, Path, Value, never, For>>
        | Excuse<Subject, Path, For>,
  For
>;

/** Most calls have a valid, concrete path and no `Value`. They all ask this one question, and are spared the rest. */
type IsPlainCall<Value, Now> =
  IsGeneric<Value, Now> extends true ? false : unknown extends Value ? true : false;

export type ReadOr<Data, Subject, Path, For, Value, Write, Fallback> = Later<
  For extends unknown
    ?
        | GetOr<OrNullish<Subject, Data, For>, Typed<Subject, Path, Value, Write, For>, Fallback>
        | Excuse<Subject, Path, For>
    : never,
  For
>;

export type ReadDefined<Subject, Path, For, Value, Write> = Later<
  For extends unknown
    ? GetDefined<Subject, Typed<Subject, Path, Value, Write, For>> | Excuse<Subject, Path, For>
    : never,
  For
>;

export type ReadOne<Subject, Path, For, Value, Write> = Later<
  For extends unknown
    ? Match<Subject, Typed<Subject, Path, Value, Write, For>> | Excuse<Subject, Path, For, []>
    : never,
  For
>;

export type Written<Subject, Path, For, Value, Write> = Later<
  For extends unknown ? WriteValue<Subject, Typed<Subject, Path, Value, Write, For>> : never,
  For
>;

export type Inserted<Subject, Path, For, Value, Write> = Postponed<
  For extends unknown ? ItemFor<Written<Subject, Path, For, Value, Write>, For> : never,
  For
>;

/**
 * The rest parameter of the overload for a fallback that fits, which types `[0, 0]` by the value that it stands
 * for. For a bad path it takes too many, so that this overload drops out and the other gives one plain error.
 * It is `Postponed`, but as an array.
 */
export type Fitting<Subject, Path, For, Value, Write> = [
  For,
  Box<FallbackFor<Subject, Path, For, Value, Write>>,
] extends [unknown, Box<infer Rest extends unknown[]>]
  ? Rest
  : never;

type FallbackFor<Subject, Path, For, Value, Write> = For extends unknown
  ? FallbackAt<Resolve<Subject, Typed<Subject, Path, Value, Write, For>>, For>
  : never;

type FallbackAt<End, Now> =
  IsGeneric<End, Now> extends true
    ? [never, never]
    : [End] extends [{ levels: unknown }]
      ? [fallback: DefinedMatch<End>]
      : [never, never];

/** Joins a reader's result where the call does not compile anyway, so that using it adds no second error. */
export type Excuse<Data, Path, Now, Levels = false> =
  IsGeneric<Path, Now> extends true ? never : IfStuck<Data, Path, Now, Levels>;

/** It also swallows a result that is undecided, which a declaration would never finish spelling out. */
type IfStuck<Data, Path, Now, Levels = false, End = Resolve<Data, Path>> =
  IsGeneric<IfGeneric<End>, Now> extends true
    ? Anything
    : [End] extends [{ levels: unknown }]
      ? never
      : Nest<Anything, Levels extends [] ? [] : LevelsOf<FansIn<Parse<Path>>>>;

// biome-ignore lint/suspicious/noExplicitAny: only `any` allows every use.
type Anything = any;

type FansIn<Steps> = Steps extends [infer First, ...infer Rest]
  ? First extends Wildcard<infer Fan>
    ? [Fan, ...FansIn<Rest>]
    : FansIn<Rest>
  : [];
