// The list of paths in the generic overloads of `pick` and `omit`. Each item is a path to check, or a `ValidPath` that
// the caller passes on.

import type { AnyPath, Routed } from "../../path/route.js";
import type { BadTemplate, NotChecked, PathProblem } from "../checking/problem.js";
import type { TermsOf } from "../checking/terms.js";
import type { IsValid, ValidPath } from "../checking/valid-path.js";
import type { NeedsConstraints, VerdictByConstraint } from "../generics/by-constraint.js";
import type { ConstraintOf } from "../generics/constraint-of.js";
import type { DataToReshape, PathsToReshape } from "../generics/reshaping-by-constraint.js";
import type { IsGenericText, IsValidTemplate } from "../generics/template.js";
import type { Omitted, Picked } from "../reshaping/reshaped.js";
import type { OutOfBox, WhenReady, WithoutAlias } from "../undecided/delay.js";
import type { IsGeneric, SurelyFits } from "../undecided/detect.js";
import type { AnyUse } from "../writing/refusal.js";
import type { IsUncalled, NoPath, UncheckedPath } from "./generic-call.js";

/** The type of the list parameter. Each path is checked by itself, so that the error points to the bad path. */
export type ValidPaths<Data, Subject, Paths, Use extends AnyUse, Ready> =
  WhenReady<0, Ready> extends 0 ? OutOfBox<AcceptedListBox<Data, Subject, Paths, Use, Ready>, Ready> : Paths;

/** This box keeps completion fast. `OutOfBox` explains how. */
interface AcceptedListBox<
  in out Data,
  in out Subject,
  in out Paths,
  in out Use extends AnyUse,
  in out Ready,
> {
  value: AcceptedList<Data, Subject, Paths, Use, Ready>;
}

type AcceptedList<Data, Subject, Paths, Use extends AnyUse, Ready> =
  IsUncalled<Ready> extends true
    ? readonly UncheckedPath[]
    : IsGeneric<Paths, Ready> extends true
      ? PathProblem<"A generic list of paths cannot be checked. Take a list of ValidPath, or assign the list to a string[]">
      : [Paths] extends [readonly unknown[]]
        ? { readonly [Position in keyof Paths]: ValidItem<Data, Subject, Paths[Position], Use, Ready> }
        : [PathList] extends [Paths]
          ? readonly (string | Routed | NoPath)[]
          : PathProblem<`${Use} takes a list of paths. Put a single path in [ ] too`>;

/** This constraint admits a single path, so that the error can say that a list is needed. */
export type PathList = readonly AnyPath[] | string | Routed;

export type AsList<Paths> = Paths extends readonly unknown[] ? Paths : [string];

type ValidItem<Data, Subject, Path, Use extends AnyUse, Ready> =
  IsGeneric<Path, Ready> extends false
    ? NeedsConstraints<Subject, Path, IsValid<Subject, Path, Use>, Ready> extends true
      ? VerdictByConstraint<Subject, Path, Use, Ready>
      : ValidPath<Subject, Path, Use>
    : IsGenericText<Path, Ready> extends true
      ? IsValidTemplate<ConstraintOf<Data, Ready>, Path, Use, Ready> extends true
        ? Path
        : PathProblem<BadTemplate>
      : SurelyFits<NonNullable<Data>, TermsOf<Path, Ready>["data"], Ready> extends true
        ? Path
        : PathProblem<NotChecked>;

/** The paths in the list that are not generic, or `string` if there are none. They decide the `Subject` of the call. */
export type ConcretePaths<Paths extends readonly unknown[], Ready> =
  IsGeneric<Paths[number], Ready> extends false
    ? Paths[number]
    : {
          [Position in keyof Paths]: IsGeneric<Paths[Position], Ready> extends true ? never : Paths[Position];
        }[number] extends infer Rest
      ? [Rest] extends [never]
        ? string
        : Rest
      : never;

/** Replaces each `ValidPath<Data, P>` with `P`. Once decided, the `ValidPath` would also include suggested paths. */
type AsGiven<Paths extends readonly unknown[], Ready> =
  IsGeneric<Paths[number], Ready> extends false
    ? Paths
    : { readonly [Position in keyof Paths]: GivenPath<Paths[Position], Ready> };

type GivenPath<Path, Ready> = IsGenericText<Path, Ready> extends true ? string : TermsOf<Path, Ready>["path"];

/** In `pick(data, "a", "b")`, more arguments are allowed, so that the error is the one that asks for a list. */
export type AfterList<Paths> = [Paths] extends [string | Routed] ? unknown[] : [];

/** The result of `pick` in generic code. */
export type PickResult<Data, Subject, Paths extends readonly unknown[], Ready> = WithoutAlias<
  Picked<
    IsGeneric<Paths[number], Ready> extends true ? Data : DataToReshape<Subject, Subject, Paths, Ready>,
    AsGiven<AsList<PathsToReshape<Subject, Paths, Ready>>, Ready>
  >
>;

/** The result of `omit` in generic code. */
export type OmitResult<Data, Subject, Paths extends readonly unknown[], Ready> = WithoutAlias<
  Omitted<
    DataToReshape<Data, Subject, Paths, Ready>,
    AsGiven<AsList<PathsToReshape<Subject, Paths, Ready>>, Ready>
  >
>;
