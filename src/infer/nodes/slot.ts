// What a step finds in one member of a type. A slot is an interface because the compiler works out
// an interface's members only when asked, so a read never pays for what only a write needs.
import type { IsReadonlyKeyOf, OmitIndexSignature, PickIndexSignature } from "type-fest";
import type { Surely } from "../generics/detect.js";
import type { Known } from "./kind.js";

/** A reason why some writes are refused. `refusal.ts` says which, and in what words. */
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
  | "noValue";

/** Unions of these intersect their parameters: a value must fit every target. */
export type Accepts<Value> = (value: Known<Value>) => void;

/** Reads a member of each slot without a constraint, which would have the compiler work out all. */
export type Field<Slots, Name extends keyof Slot<0>> = Slots[Name & keyof Slots];

export type Held<Slots> = Known<Field<Slots, "held">>;

export interface Slot<Value, Gap = never, Hazards extends Hazard = never> {
  read: Value | Gap;
  /** What a write goes on into: `undefined` here means that it may create a parent. */
  held: Value | Gap;
  write: Accepts<Value>;
  hazards: Hazards;
}

/** The member has no such key. */
export interface Absent extends Slot<unknown> {
  absent: true;
  read: undefined;
  held: undefined;
}

/** The member is a leaf, or is missing: whatever the key should hold is not optional on its own account. */
export interface InLeaf extends Absent {
  inLeaf: true;
}

export interface Property<Owner, Name extends keyof Owner, Gap = never> {
  read: Owner[Name] | Gap | Miss<Owner, Name>;
  held: this["read"];
  write: Accepts<Declared<Owner, Name>>;
  hazards: ReadonlyHazard<Owner, Name> | (undefined extends Miss<Owner, Name> ? never : "required");
  isPlaceholder: undefined extends Miss<Owner, Name> ? Surely<Owner[Name], undefined, Name> : false;
  /** The owner's other keys. */
  rest: { [Key in keyof Owner as Exclude<Key, Name>]: Owner[Key] };
}

/** An item that may be out of range. Only an append creates one, so it does not count as optional. */
export interface ListItem<List, Value, Gap, Hazards extends Hazard = never> {
  list: List;
  read: Value | Gap;
  held: Value;
  write: Accepts<Value>;
  hazards:
    | Hazards
    | (List extends unknown[] ? never : List extends readonly unknown[] ? "readonly" : "inSet");
}

/** An optional key or one of an index signature may be absent. */
type Miss<Owner, Name extends keyof Owner> = [Owner] extends [Present<Name>] ? never : undefined;

/**
 * Nothing is sure to have a key that is only a pattern, such as `string`. This is no `Record`,
 * because the compiler takes `Record<string, X>` for a `Record<"key", X>`.
 */
type Present<Name extends PropertyKey> =
  Record<never, 0> extends Record<Name, 0> ? never : { [Key in Name]: unknown };

/** An optional key takes `undefined` just where an assignment would. */
type Declared<Owner, Name extends keyof Owner> =
  undefined extends Miss<Owner, Name>
    ? { [Key in Name]: undefined } extends Pick<Owner, Name>
      ? Owner[Name]
      : Exclude<Owner[Name], undefined>
    : Owner[Name];

type ReadonlyHazard<Owner, Name extends keyof Owner> =
  true extends IsReadonlyKeyOf<Modifiers<Owner> & object, DeclaringKey<Owner, Name>> ? "readonly" : never;

/** Without the values, since a type parameter among them would leave a comparison undecided. */
type Modifiers<Owner> = { [Name in keyof Owner]: 0 };

/** The key itself, or else each index signature that it falls under. */
type DeclaringKey<Owner, Name> = keyof Owner &
  (Name extends keyof OmitIndexSignature<Owner> ? Name : Signatures<keyof PickIndexSignature<Owner>, Name>);

type Signatures<Signature, Name> = Signature extends unknown
  ? Name extends Signature
    ? Signature
    : [Name, string] extends [number, Signature]
      ? Signature
      : never
  : never;
