// Finds the constraint of a type parameter, which the compiler has no operator for.
//
// A conditional type does not infer from the constraint of `T`. But it does infer from the properties of an
// intersection such as `T & object`, and the compiler looks those up in the constraint.
// `types-test/nested-generics.test-d.ts` fails if that changes.
import type { Box, WithoutAlias } from "../undecided/delay.js";
import type { IsGeneric, SurelyFits } from "../undecided/detect.js";

/** The constraint of a generic type. A concrete type stays as it is. */
export type ConstraintOf<Type, Ready> =
  IsGeneric<Type, Ready> extends false
    ? Type
    : IsGeneric<DeclaredConstraint<Type, Ready>, Ready> extends true
      ? Mirrored<Type & object, Ready>
      : DeclaredConstraint<Type, Ready>;

/** The exact constraint. The result is still generic if `Type` has none, or is a mapped type such as `Partial<T>`. */
export type DeclaredConstraint<Type, Ready> = [Ready, Box<EachMember<Type> & object>] extends [
  unknown,
  Box<{ member: infer Constraint }> | object,
]
  ? Constraint
  : never;

/** The constraint of a distributive conditional type is its result for the constraint of `Type`. */
type EachMember<Type> = Type extends unknown ? { member: Type } : never;

/** A concrete copy of the properties of `Data`. `Mirror` would turn an array into an object, so an array is rebuilt. */
type Mirrored<Data, Ready> = [Ready, Box<Data>, Box<Data>] extends [
  unknown,
  Box<Mirror<infer Keys>> | object,
  Box<{ readonly [index: number]: infer Element }> | object,
]
  ? IsGeneric<Element, Ready> | HasNoItems<Keys, Element> extends false
    ? Element[]
    : WithoutPrivate<Keys, Ready>
  : never;

/** A record by strings has a value at every number too, but it is not an array. */
type HasNoItems<Keys, Element> = unknown extends Element ? true : string extends keyof Keys ? true : false;

/** To infer `Bound` through this type, the compiler copies the properties of the argument. */
export type Mirror<Bound> = { [Name in keyof Bound]: Bound[Name] };

/** The `Bound` of a class includes its `#private` fields, under names that the compiler makes up. */
export type WithoutPrivate<Bound, Ready> =
  IsGeneric<Bound, Ready> extends true
    ? Bound
    : [Extract<keyof Bound, PrivateName>] extends [never]
      ? Bound
      : { [Name in keyof Bound as Exclude<Name, PrivateName>]: Bound[Name] };

type PrivateName = `__#${string}`;

/** Adds the `null` and `undefined` that `Data` allows. Neither `Bound` nor the data of a `ValidPath` includes them. */
export type OrNullish<Subject, Data, Ready> = WithoutAlias<
  Subject | IfAllowed<undefined, Data, Ready> | IfAllowed<null, Data, Ready>
>;

type IfAllowed<Nullish, Data, Ready> = SurelyFits<Nullish, Data, Ready> extends true ? Nullish : never;
