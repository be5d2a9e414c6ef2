// A slot describes what one step finds in one member of a union: the type that is read there, the type that may be
// written there, and the reasons to refuse a write.
//
// Slots are interfaces because the compiler works out a property of an interface only when it is used. So a read
// never pays for the properties that only a write needs.
import type { OmitIndexSignature, PickIndexSignature } from "type-fest";
import type { SurelyFits } from "../undecided/detect.js";
import type { CoveredValues, Known } from "./node-kind.js";
import type { Identical } from "./unions.js";

/** A reason to refuse some kinds of write. `writing/refusal.ts` lists those kinds, and has the messages. */
export type Hazard =
  | "root"
  | "readonly"
  | "required"
  | "length"
  | "inSet"
  | "throughSet"
  | "numberKey"
  | "createsMap"
  | "createsObject"
  | "createsArray"
  | "proto"
  | "deep"
  | "endsDeep"
  | "readingRef"
  | "noValue";

/** Marks a type as writable. A union of these functions takes only the values that fit all of its members. */
export type Accepts<Value> = (value: Known<Value>) => void;

/** The values that fit every member of a union of `Accepts`. */
export type Accepted<Takers> = [Takers] extends [(value: infer Value) => void] ? Value : unknown;

/**
 * The property `Name` of each slot. `Slots` has no constraint, because to check one, the compiler would work out every
 * property.
 */
export type Field<Slots, Name extends keyof Slot<0>> = Slots[Name & keyof Slots];

/** The type that the next step of a write starts from. */
export type Held<Slots> = Known<Field<Slots, "held">>;

/**
 * The basic slot. `Missing` is `undefined` if the value may be missing. A read includes `Missing`, but a write does not accept
 * it.
 */
export interface Slot<Value, Missing = never, Hazards extends Hazard = never> {
  read: Value | Missing;
  /** What the next step of a write starts from. If it includes `undefined`, the write may have to create a parent. */
  held: Value | Missing;
  write: Accepts<Value>;
  hazards: Hazards;
}

/** The member has no such key. */
export interface Absent extends Slot<unknown> {
  absent: true;
  read: undefined;
  held: undefined;
}

/**
 * The member is a leaf, or is itself missing. So the key is absent because of its parent, and not because it is
 * optional.
 */
export interface InLeaf extends Absent {
  inLeaf: true;
}

/** The slot of a key of an object. */
export interface Property<Owner, Name extends keyof Owner, Missing = never> {
  read: Owner[Name] | Missing | MaybeAbsent<Owner, Name> | CoveredValues<Owner, Name>;
  // A write by a wide key is checked as an assignment is, by the index signature alone.
  held: Owner[Name] | Missing | MaybeAbsent<Owner, Name>;
  write: Accepts<Assignable<Owner, Name>>;
  hazards: ReadonlyHazard<Owner, Name> | (undefined extends MaybeAbsent<Owner, Name> ? never : "required");
  /** Whether the key is declared as `key?: undefined`, which only says that this member lacks it. */
  isPlaceholder: undefined extends MaybeAbsent<Owner, Name>
    ? SurelyFits<Owner[Name], undefined, Name>
    : false;
  /** The owner's other keys. */
  rest: { [Key in keyof Owner as Exclude<Key, Name>]: Owner[Key] };
}

/**
 * The slot of an item of a list. An index may be out of range, so a read includes `Missing`. A write does not treat
 * the item as an optional parent, because only an append can create an item.
 */
export interface ListItem<List, Value, Missing, Hazards extends Hazard = never> {
  list: List;
  read: Value | Missing;
  held: Value;
  write: Accepts<Value>;
  hazards:
    | Hazards
    | (List extends unknown[] ? never : List extends readonly unknown[] ? "readonly" : "inSet");
}

/** `undefined` if the key may be absent, because it is optional or comes from an index signature. */
type MaybeAbsent<Owner, Name extends keyof Owner> = [Owner] extends [Present<Name>] ? never : undefined;

/**
 * An object that is sure to have the key. No object is sure to have a wide key such as `string`. The result is not
 * written as a `Record`, because the compiler lets `Record<string, X>` pass for `Record<"key", X>`.
 */
type Present<Name extends PropertyKey> =
  Record<never, 0> extends Record<Name, 0> ? never : { [Key in Name]: unknown };

/**
 * The type that may be written to the key. An optional key takes `undefined` only if an assignment would,
 * which depends on `exactOptionalPropertyTypes`.
 */
type Assignable<Owner, Name extends keyof Owner> =
  undefined extends MaybeAbsent<Owner, Name>
    ? { [Key in Name]: undefined } extends Pick<Owner, Name>
      ? Owner[Name]
      : Required<Owner>[Name]
    : Owner[Name];

type ReadonlyHazard<Owner, Name extends keyof Owner> =
  true extends IsReadonly<
    Owner,
    undefined extends MaybeAbsent<Owner, Name> ? DeclaringKey<Owner, Name> : Name
  >
    ? "readonly"
    : never;

/**
 * Whether the key is declared `readonly`. The test leaves out the values, because a type parameter among them would
 * leave it undecided.
 */
export type IsReadonly<Owner, Name> = Name extends keyof Owner
  ? Identical<OnlyReadonly<Owner, Name>, Record<Name, 0>> extends true
    ? false
    : true
  : never;

type OnlyReadonly<Owner, Name extends keyof Owner> = { [Key in Name]-?: 0 };

/**
 * The key whose modifiers apply: `Name` if the type declares it, and otherwise each index signature that covers
 * it.
 */
type DeclaringKey<Owner, Name> = keyof Owner &
  (Name extends keyof OmitIndexSignature<Owner>
    ? Name
    : IndexSignaturesFor<keyof PickIndexSignature<Owner>, Name>);

type IndexSignaturesFor<Signature, Name> = Signature extends unknown
  ? Name extends Signature
    ? Signature
    : [Name, string] extends [number, Signature]
      ? Signature
      : never
  : never;
