// Gives some keys of an object a narrower type.
import type { Identical } from "../nodes/unions.js";

/**
 * `Member & Narrower` is the first choice, because it keeps the member's name and its private members. But it also
 * intersects each key's old type with the new one, so `Date | string` and `string` give `(Date & string) | string`.
 * In that case the old keys are removed first, provided that the result is still a `Member`.
 */
export type WithNarrowerKeys<Member, Narrower> =
  false extends IntersectsCleanly<Member, Narrower>
    ? WithoutKeys<Member, keyof Narrower> & Narrower extends Member
      ? WithoutKeys<Member, keyof Narrower> & Narrower
      : Member & Narrower
    : Member & Narrower;

/** Whether `Member & Narrower` gives a key exactly its type in `Narrower`. There is one answer for each key. */
type IntersectsCleanly<Member, Narrower, Name = keyof Narrower> = Name extends keyof Member & keyof Narrower
  ? IsIntersectionExact<NonNullable<Member[Name]>, NonNullable<Narrower[Name]>>
  : true;

/**
 * Whether `Old & New` is just `New`. The intersection of two different primitives is `never`, and drops out. But an
 * object in a union is intersected with every other member, and those intersections stay.
 */
type IsIntersectionExact<Old, New, Member = Old> = [Extract<Old, object>] extends [never]
  ? true
  : Member extends unknown
    ? [Old] extends [Member]
      ? Identical<Old & New, New>
      : false
    : never;

/** `Omit` prints better, but it loses the declared keys of a type that has an index signature. */
type WithoutKeys<Member, Name extends PropertyKey> = string extends keyof Member
  ? { [Key in keyof Member as Key extends Name ? never : Key]: Member[Key] }
  : Omit<Member, Name>;
