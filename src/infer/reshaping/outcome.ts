// An outcome says what a value becomes in a rewrite. It is a union of `Is<Type>` and `Gone`.
import type { IsGeneric, NeverOnceKnown } from "../undecided/detect.js";

/** The value is left out. */
export type Gone = "gone";

/** The value stays, with this type. The box keeps an `unknown` from absorbing the other members of the outcome. */
export interface Is<Type> {
  type: Type;
}

/** The types in the boxes of an outcome. If the `Old` type includes `undefined`, so does the result. */
export type Unboxed<Outcome, Old = never> = [Outcome] extends [unknown]
  ? (Outcome extends Is<infer New> ? New : never) | UndefinedIn<Old, Outcome>
  : never;

/** The `undefined` in `Old`. For a type parameter it is `never`, because the box already holds the whole type. */
type UndefinedIn<Old, Ready> =
  IsGeneric<NeverOnceKnown<Old>, Ready> extends true ? never : Extract<Old, undefined>;

/**
 * Whether the value is `"kept"`, is `"gone"`, or is `"maybe"` gone. Each member is tested separately. In a test
 * against a large union, the compiler would look for a discriminant, and so work out the type in every box.
 */
export type Fate<Outcome> = [Extract<Outcome, Gone>] extends [never]
  ? "kept"
  : [Exclude<Outcome, Gone>] extends [never]
    ? "gone"
    : "maybe";
