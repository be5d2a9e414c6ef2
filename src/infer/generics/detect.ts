// A conditional type on a type parameter is left undecided, and nothing can be done with it. These types
// decide at once, so that a signature can treat generic code in a way of its own.

/**
 * `Type`, once `Now` is known. It keeps inference out, and keeps `IsGeneric` from answering for the type
 * parameters of our own signatures. Pass as `Now` a parameter that every call makes concrete.
 */
export type Later<Type, Now> = [Type][Now extends unknown ? 0 : never];

/**
 * Whether `Type` is, or is made directly from, a type parameter or `this`. The compiler relates two undecided
 * conditionals that have the same branches, whereas for a concrete type these two give `2` and `1`.
 */
export type IsGeneric<Type, Now> =
  Later<Box<Probed<Type>>, Now> extends Box<Probed<Type & Probe>> ? true : false;

/**
 * Whether `Type` is sure to fit `Target`, and `false` where that is undecided. The union is `unknown` for a
 * real type, but keeps the stand-in that the compiler tries for a type parameter, as `IsGeneric` needs.
 */
export type Surely<Type, Target, Now> =
  IsGeneric<Box<Type> extends Box<Target> ? Type | Target | Later<unknown, Now> : 0, Now> extends true
    ? false
    : Box<Type> extends Box<Target>
      ? true
      : false;

/**
 * Keeps inference out, as `NoInfer` does, but leaves no trace in error messages. While `Type` is undecided, it
 * also keeps the compiler from searching all its branches for a constraint, which may never end.
 */
export type Sealed<Type> = [Type] extends [infer Same] ? Same : never;

type Probed<Type> = [Type] extends [Probe] ? 1 : 2;

interface Probe {
  "~probe": unknown;
}

/** A test of a boxed type is not put off just because that type is generic. */
interface Box<Type> {
  value: Type;
}
