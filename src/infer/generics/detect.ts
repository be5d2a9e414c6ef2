// A conditional type on a type parameter is left undecided, and nothing can be done with it. These types
// decide at once, so that a signature can treat generic code in a way of its own.

/**
 * `Type`, once `Now` is known. It keeps inference out, and keeps `IsGeneric` from answering for the type
 * parameters of our own signatures. Pass as `Now` a parameter that every call makes concrete.
 */
export type Later<Type, Now> = [Type][Now extends unknown ? 0 : never];

/**
 * Whether `Type` is, or is made directly from, a type parameter or `this`. `Probed` then stays undecided, and
 * may be `1`. Where what is inferred does not fit its constraint, the compiler takes the whole constraint.
 */
export type IsGeneric<Type, Now> = [Now, Box<Probed<Type>>] extends [
  unknown,
  Box<infer Seen extends 0 | 2> | object,
]
  ? 2 extends Seen
    ? true
    : false
  : never;

/** The compiler tries some tests with a stand-in that fits anything for each type parameter. `IfGeneric` passes that on. */
type Probed<Type> = ([Type] extends [unknown] ? 0 : 1) | IfGeneric<Type>;

/** Whether `Type` is sure to fit `Target`, and `false` where that is undecided. */
export type Surely<Type, Target, Now, Fits = Later<Box<Type>, Now> extends Box<Target> ? true : false> =
  IsGeneric<Fits, Now> extends true ? false : Fits;

/**
 * Keeps inference out, as `NoInfer` does, but leaves no trace in error messages. While `Type` is undecided, it
 * also keeps the compiler from searching all its branches for a constraint, which may never end.
 */
export type Sealed<Type> = [Type] extends [infer Same] ? Same : never;

/** `Sealed` for a type that may stay generic: it waits for `Now` alone. */
export type Postponed<Type, Now> = [Now, Box<Type>] extends [unknown, Box<infer Same>] ? Same : never;

/** As the whole of an alias, it keeps that alias's name out of hovers. */
export type Unnamed<Type> = [Type][0];

/** `never` once `Type` is known, and generic until then. Calls that ask `IsGeneric` about this share one answer. */
export type IfGeneric<Type> = Type extends unknown ? never : never;

/** `unknown` once `Type` is known. A test against it waits until then. */
export type Awaiting<Type> = [Type] extends [unknown] ? unknown : never;

/** A test of a boxed type is not put off just because that type is generic. */
export interface Box<Type> {
  value: Type;
}
