// What a value may become: each type in a box, so that `unknown` swallows nothing, or `Gone`.
import type { IfGeneric, IsGeneric } from "../generics/detect.js";

/** The value is left out. */
export type Gone = "gone";

export interface Is<Type> {
  type: Type;
}

/** The types in the boxes. A miss stays one wherever something else stays. */
export type Unboxed<Outcome, Old = never> = [Outcome] extends [unknown]
  ? (Outcome extends Is<infer New> ? New : never) | Miss<Old, Outcome>
  : never;

/** A type parameter keeps its `undefined` in its box. */
type Miss<Old, Now> = IsGeneric<IfGeneric<Old>, Now> extends true ? never : Extract<Old, undefined>;

/** Member by member: a test against a large union would open its boxes in search of a discriminant. */
export type Fate<Outcome> = [Extract<Outcome, Gone>] extends [never]
  ? "kept"
  : [Exclude<Outcome, Gone>] extends [never]
    ? "gone"
    : "maybe";
