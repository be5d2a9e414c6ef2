// `pick`, `omit` and `mapIn` for paths that meet a type parameter. Their result types depend on the data and on the
// paths. This file replaces the type parameters in both with their constraints.

import type { Parse } from "../../path/route.js";
import type { IsGeneric, SurelyFits } from "../undecided/detect.js";
import type { IsFollowed, ValueByConstraint } from "./by-constraint.js";
import type { ViewsOf } from "./generic-keys.js";
import type { Constrained } from "./nested-generics.js";

/** `Data`, with the constraint in place of each type parameter that one of the paths goes into. */
export type DataToReshape<Data, Subject, Paths, Ready> =
  true extends AreFollowed<Subject, Paths[number & keyof Paths], Ready>
    ? ConstrainedByAll<Data, PathsToReshape<Subject, Paths, Ready>, Ready>
    : Data;

type AreFollowed<Subject, Path, Ready> =
  IsGeneric<Path, Ready> extends true
    ? false
    : Path extends unknown
      ? IsFollowed<Subject, Path, Ready>
      : never;

type ConstrainedByAll<Data, Paths, Ready> = Paths extends readonly [infer First, ...infer Rest]
  ? ConstrainedByAll<Constrained<Data, Parse<First>, Ready>, Rest, Ready>
  : Paths extends readonly []
    ? Data
    : Constrained<Data, Parse<Paths[number & keyof Paths]>, Ready>;

/** The paths, with the steps of its view in place of each path that meets a type parameter. */
export type PathsToReshape<Subject, Paths, Ready> =
  true extends AreFollowed<Subject, Paths[number & keyof Paths], Ready>
    ? EachToReshape<Subject, Paths, Ready>
    : Paths;

type EachToReshape<Subject, Paths, Ready, Done extends unknown[] = []> = Paths extends readonly [
  infer First,
  ...infer Rest,
]
  ? EachToReshape<Subject, Rest, Ready, [...Done, PathToReshape<Subject, First, Ready>]>
  : Paths extends readonly []
    ? Done
    : [...Done, ...PathToReshape<Subject, Paths[number & keyof Paths], Ready>[]];

export type PathToReshape<Subject, Path, Ready> =
  IsFollowed<Subject, Path, Ready> extends true ? WithSteps<ViewsOf<Subject, Path, Ready>["steps"]> : Path;

/** Whether the path meets a type parameter, and a write by that path accepts a `New`. */
export type KeepsType<Subject, Path, New, Ready> =
  IsFollowed<Subject, Path, Ready> extends true
    ? SurelyFits<New, ValueByConstraint<Subject, Path, "set", unknown, Ready>, Ready>
    : false;

type WithSteps<Steps> = Steps extends unknown ? { steps: Steps } : never;
