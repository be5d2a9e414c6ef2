// How a generic overload checks a literal path against the constraint of `T extends Pet`, or of `this`.
//
// Follow the call in `<T extends Pet>(pet: T) => setIn(pet, "owner.name", "Ada")`:
//
// 1. The parameter has the type `DataFor`, from which the compiler infers two types. `Data` is `T`, which the call
//    returns. `Bound` comes from `Mirror<Bound>`. To infer through a mapped type, the compiler reads the properties of
//    the argument, and the properties of `T` are those of its constraint. So `Bound` is a concrete copy of `Pet`.
// 2. `Subject` is the type that the path is checked against. Here `SubjectOf` chooses `Bound`. If the path is a
//    wrapper's `ValidPath<Row, P>`, the compiler infers `Subject` as `Row` instead.
// 3. `DataFor` becomes `T & Pick<Pet, "owner">`, and the compiler checks the argument against that type.
//
// Step 1 rests on how the compiler infers. If that changes, "A constraint, and `this`" in
// `types-test/generics.test-d.ts` fails.
import type { OmitIndexSignature } from "type-fest";
import type { Parse, ROUTE, Routed } from "../../path/route.js";
import type { NameOf, Variable } from "../../path/step.js";
import type { PathProblem } from "../checking/problem.js";
import type { Kind } from "../nodes/node-kind.js";
import type { HiddenUntilReady, WhenReady } from "../undecided/delay.js";
import type { IsGeneric, NeverOnceKnown, SurelyFits } from "../undecided/detect.js";
import type { Mirror, OrNullish, WithoutPrivate } from "./constraint-of.js";
import type { HasGenericKey } from "./generic-keys.js";
import type { IsGenericText, IsTemplate, TemplateInto } from "./template.js";

/** The type to check a path against, unless the path is a `ValidPath` that names its own data. */
export type SubjectOf<Data, Bound, Path, Use, Ready> =
  IsGeneric<Data | NeverOnceKnown<Path>, Ready> extends false
    ? Data
    : NeedsKeys<Path, Use, Ready> extends true
      ? OrNullish<WithoutPrivate<Bound, Ready>, Data, Ready>
      : IsGeneric<Bound, Ready> extends true
        ? Data
        : IsGenericText<Path, Ready> extends true
          ? TemplateInto<IsGeneric<Data, Ready> extends true ? WithoutPrivate<Bound, Ready> : Data>
          : Data;

/**
 * Whether the path must be checked against `Bound`. A bare `string` is not checked. A recorded path is checked again
 * only by `pick`, `omit` and `mapIn`. A generic key may be a `keyof T`, so it is checked against `T` itself.
 */
type NeedsKeys<Path, Use, Ready> = true extends IsGeneric<Path, Ready> | HasGenericKey<Path, Ready>
  ? false
  : [Path] extends [Routed]
    ? [Path[typeof ROUTE], Use] extends [{ steps: unknown }, "pick" | "omit" | "mapIn"]
      ? true
      : false
    : SurelyFits<Parse<Path>, [Variable], Ready> extends true
      ? false
      : true;

/** The type of the data parameter. The test always passes. Its false branch is there only to infer `Bound`. */
export type DataFor<Data, Bound, Subject, Path, Use, Ready> = Data &
  (WhenReady<0, Ready> extends 0
    ? HiddenUntilReady<RequiredOfData<Data, Subject, Path, Use, Ready>, Ready>
    : Mirror<Bound>);

/**
 * `DataFor` for `at`, which has no path. The false branch infers the public keys as `Names`, because some compilers
 * also copy private keys into `Bound`.
 */
export type WholeDataFor<Data, Bound, Names extends PropertyKey, Ready> = Ready extends unknown
  ? DataFor<Data, Bound, SubjectOf<Data, Bound, "*", "at", Ready>, [Names & string], "at", Ready>
  : { [Name in Names]: unknown };

/** What the data argument must fit, so that the check of the path against `Subject` also holds for the data. */
type RequiredOfData<Data, Subject, Path, Use, Ready> =
  IsGeneric<Data | NeverOnceKnown<Path>, Ready> extends false
    ? Subject
    : IsTemplate<Subject, Path, Ready> extends true
      ? unknown
      : NeedsKeys<Path, Use, Ready> extends false
        ? Subject | (Use extends "get" ? null | undefined : never)
        : RequiredOfConstraint<Subject, Path, Ready>;

/**
 * If the constraint is a union, `Bound` is only one of its members, so the data must be checked against `Bound`. Only
 * the path's first key is required. A union then passes if all of its members agree on that key.
 */
type RequiredOfConstraint<Subject, Path, Ready> =
  IsGeneric<Subject, Ready> extends true
    ? PathProblem<"A literal path needs data whose type, or whose constraint, has keys to check. Assign the data to such a type first, or take the path as a ValidPath parameter">
    : IsGeneric<WithFirstKey<Subject, Path>, Ready> extends true
      ? Subject
      : WithFirstKey<Subject, Path>;

type WithFirstKey<Subject, Path> =
  Kind<Subject> extends "object" | "leaf"
    ? Subject extends object
      ? Parse<Path> extends [infer First extends string | { name: string }, ...unknown[]]
        ? NameOf<First> extends keyof OmitIndexSignature<Subject>
          ? Pick<Subject, NameOf<First> & keyof Subject>
          : Subject
        : Subject
      : Subject
    : Subject;
