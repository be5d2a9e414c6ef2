// Checks a call by the constraints of its type parameters, if the usual walk cannot decide it.
// `nested-generics.ts` handles the type parameters in the data, and `generic-keys.ts` handles those in the path.

import type { Parse, ROUTE } from "../../path/route.js";
import type { BadGenericKey, LacksConstraint, OpenKey, PathProblem } from "../checking/problem.js";
import type { IsValid, Verdict } from "../checking/valid-path.js";
import type { Accepted } from "../nodes/slot.js";
import type { Resolve } from "../reading/results.js";
import type { IsDecided, IsGeneric, NeverOnceKnown, SurelyFits } from "../undecided/detect.js";
import type { ItemFor } from "../writing/lists.js";
import type { AnyUse } from "../writing/refusal.js";
import type { WriteOf } from "../writing/targets.js";
import type {
  GenericEnd,
  HasGenericKey,
  LastKey,
  LastKeyOf,
  PossiblePaths,
  ViewsOf,
} from "./generic-keys.js";
import type { Checkable, TargetsOfView, View } from "./nested-generics.js";

/** Whether the path is written out, and yet `Answer` stays undecided because the path meets a type parameter. */
export type NeedsConstraints<Subject, Path, Answer, Ready> =
  HasGenericKey<Path, Ready> extends true
    ? true
    : IsGeneric<Subject | Path, Ready> extends true
      ? false
      : IsGeneric<NeverOnceKnown<Answer>, Ready>;

/** Whether the result and the value of a call must be worked out by the constraints. */
export type IsFollowed<Subject, Path, Ready> = NeedsConstraints<Subject, Path, Resolve<Subject, Path>, Ready>;

/** The type that the path argument must fit, if the path meets a type parameter. */
export type VerdictByConstraint<
  Data,
  Path,
  Use extends AnyUse,
  Ready,
  Last = LastKeyOf<Data, Path, Ready>,
> = Last extends { isOpen: true; init: infer Init }
  ? VerdictOnOpenKey<
      Init extends [] ? Init : VerdictByConstraint<Data, Init, "get", Ready>,
      Init,
      Path,
      Use,
      Ready
    >
  : Report<Faults<Data, PossiblePaths<Path, Ready>, Use, Ready>, Path, Ready>;

/** The verdicts on the possible paths that are not valid. */
type Faults<Data, Possible, Use extends AnyUse, Ready> = Possible extends unknown
  ? FaultIn<
      // The copy is costly, so it is made only if the path needs it.
      IsDecided<IsValid<Data, Possible, Use>, Ready> extends true
        ? Data
        : Checkable<Data, Parse<Possible>, Ready>,
      Possible,
      Use
    >
  : never;

type FaultIn<Data, Path, Use extends AnyUse> =
  IsValid<Data, Path, Use> extends true ? never : Verdict<Data, Path, Use>;

/** With a generic key, the choices for one possible path would blame that key even if the typo is in another key. */
type Report<Fault, Path, Ready> =
  IsDecided<Fault, Ready> extends false
    ? PathProblem<LacksConstraint>
    : [Fault] extends [never]
      ? Path
      : HasGenericKey<Path, Ready> extends false
        ? Fault
        : [Extract<Fault, PathProblem<unknown>>] extends [never]
          ? PathProblem<BadGenericKey>
          : Extract<Fault, PathProblem<unknown>>;

/** A `keyof T` can be read and written, as in `row[key] = value`. Nothing says that it is optional or is an array. */
type VerdictOnOpenKey<OnInit, Init, Path, Use, Ready> =
  SurelyFits<Init, OnInit, Ready> extends false
    ? PathProblem<BadGenericKey>
    : Use extends "get" | "set" | "setIn"
      ? Path
      : PathProblem<OpenKey>;

/** The path that a read's result type takes. If the call's own path cannot be decided, it is a recorded path. */
export type PathToRead<Subject, Path, Ready> =
  IsFollowed<Subject, Path, Ready> extends true ? Followed<GenericEnd<Subject, Path, Ready>> : Path;

export type Followed<End> = { readonly [ROUTE]: { root: (data: unknown) => void; found: End } };

/**
 * The value that a write accepts if its path meets a type parameter. `Given` is the type of the value in the call.
 *
 * A concrete value must fit every possible path. A generic value, such as `Row[K]`, depends on the key in a way that these
 * types cannot always see, so it only has to fit one possible path.
 */
export type ValueByConstraint<
  Data,
  Path,
  Use,
  Given,
  Ready,
  Last = Use extends "set" ? LastKeyOf<Data, Path, Ready> : false,
> = Last extends LastKey
  ?
      | Last["value"]
      | (Last["isOpen"] extends true ? never : ValueForPossiblePaths<Data, Path, Use, Given, Ready>)
  : ValueForPossiblePaths<Data, Path, Use, Given, Ready>;

type ValueForPossiblePaths<Data, Path, Use, Given, Ready> =
  | HasGenericKey<Path, Ready>
  | IsGeneric<Given, Ready> extends true
  ? ValueForSome<ViewsOf<Data, Path, Ready>, Use>
  : ValueForAll<ViewsOf<Data, Path, Ready>, Use>;

type ValueForSome<Seen extends View, Use> = Seen extends unknown ? ValueForAll<Seen, Use> : never;

type ValueForAll<Seen extends View, Use> = Use extends "set"
  ? Accepted<WriteOf<TargetsOfView<Seen>>>
  : ItemFor<Accepted<WriteOf<TargetsOfView<Seen>>>, Use>;
