// How a signature checks a literal path against the constraint of `T extends Pet`, or of `this`.
//
//   Data     The argument's own type, which a write returns.
//   Bound    Its constraint, which the compiler infers by running `Mirror` backwards.
//   Subject  What the path is checked against. A wrapper's `ValidPath` names it; else it is `SubjectOf`.
import type { OmitIndexSignature } from "type-fest";
import type { Parse, ROUTE, Routed } from "../../path/route.js";
import type { Hole, NameOf } from "../../path/step.js";
import type { PathProblem } from "../checking/problem.js";
import type { Kind } from "../nodes/kind.js";
import type { IfGeneric, IsGeneric, Later, Postponed, Surely, Unnamed } from "./detect.js";
import type { IsTemplate } from "./path-ref.js";

export type SubjectOf<Data, Bound, Path, Now> =
  IsGeneric<Data | IfGeneric<Path>, Now> extends false
    ? Data
    : IsLiteral<Path, Now> extends true
      ? OrNullish<Public<Bound, Now>, Data, Now>
      : IsGeneric<Bound, Now> extends true
        ? Data
        : IsTemplate<unknown, Path, Now> extends true
          ? unknown
          : Data;

/** Other paths take generic data as it is: one known only at run time, and a recorded one unless it reshapes. */
type IsLiteral<Path, Now> =
  IsGeneric<Path, Now> extends true
    ? false
    : [Path] extends [Routed]
      ? [Path[typeof ROUTE], Now] extends [{ steps: unknown }, "pick" | "omit" | "mapIn"]
        ? true
        : false
      : Surely<Parse<Path>, [Hole], Now> extends true
        ? false
        : true;

/** The mirror of a class shows its `#private` fields, under names of the compiler's own. */
type Public<Bound, Now> =
  IsGeneric<Bound, Now> extends true
    ? Bound
    : [Extract<keyof Bound, Hidden>] extends [never]
      ? Bound
      : { [Name in keyof Bound as Exclude<Name, Hidden>]: Bound[Name] };

type Hidden = `__#${string}`;

/** With the `null` and `undefined` of `Data`, which its mirror loses, and which a checked path need not expect. */
export type OrNullish<Subject, Data, Now> = Unnamed<
  Subject | Admitted<undefined, Data, Now> | Admitted<null, Data, Now>
>;

type Admitted<Nullish, Data, Now> = Surely<Nullish, Data, Now> extends true ? Nullish : never;

/**
 * The type of a data parameter, beside a path that is checked against `Subject`. The inner tests always pass:
 * their other branches are there to be inferred from.
 */
export type DataFor<Data, Bound, Subject, Path, Now> =
  IsGeneric<Data | IfGeneric<Path>, Now> extends false
    ? Later<Subject, Now>
    : Now extends unknown
      ? Postponed<Needed<Subject, Path, Now>, Now>
      : Now extends 0
        ? Data
        : Mirror<Bound>;

/** The same with no path. `Names` infers the public keys, as some compilers mirror the private ones too. */
export type WholeDataFor<Data, Bound, Names extends PropertyKey, Now> = Now extends unknown
  ? DataFor<Data, Bound, SubjectOf<Data, Bound, "*", Now>, [Names & string], Now>
  : { [Name in Names]: unknown };

type Mirror<Bound> = { [Name in keyof Bound]: Bound[Name] };

/**
 * What generic data must have. The mirror of a union is that of one member, so it cannot be taken on trust.
 * Asking only for the path's first key lets such data through where all members agree on that.
 */
type Needed<Subject, Path, Now> =
  IsLiteral<Path, Now> extends false
    ? Subject | (Now extends "get" ? null | undefined : never)
    : IsGeneric<Subject, Now> extends true
      ? PathProblem<"A literal path needs data whose type, or whose constraint, has keys to check. Assign the data to such a type first, or take the path as a ValidPath parameter">
      : IsGeneric<FirstPart<Subject, Path>, Now> extends true
        ? Subject
        : FirstPart<Subject, Path>;

type FirstPart<Subject, Path> =
  Kind<Subject> extends "object" | "leaf"
    ? Subject extends object
      ? Parse<Path> extends [infer First extends string | { name: string }, ...unknown[]]
        ? NameOf<First> extends keyof OmitIndexSignature<Subject>
          ? Pick<Subject, NameOf<First> & keyof Subject>
          : Subject
        : Subject
      : Subject
    : Subject;
