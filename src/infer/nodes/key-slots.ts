// The twin of `childOf`: the slots that a key step finds in each member of a type.

import type { IsInteger, IsPattern } from "../../path/step.js";
import type { Item, Kind, MapKey } from "./kind.js";
import type { ListSlots } from "./list-slots.js";
import type { Absent, InLeaf, Property, Slot } from "./slot.js";

export type InheritedName =
  | "constructor"
  | "toString"
  | "toLocaleString"
  | "valueOf"
  | "hasOwnProperty"
  | "isPrototypeOf"
  | "propertyIsEnumerable";

export type KeySlots<Node, Name extends string | symbol, Form> = Node extends unknown
  ? Name extends string
    ? Kind<Node> extends "object"
      ? ObjectSlots<Node, Name>
      : Kind<Node> extends "leaf"
        ? InLeaf
        : Kind<Node> extends "unknown"
          ? Slot<unknown>
          : Kind<Node> extends "map"
            ? MapSlots<Node, Name, Form>
            : ListSlots<Node, Name>
    : SymbolSlotsByKind<Node, Name>[Kind<Node>]
  : never;

interface SymbolSlotsByKind<Node, Name> {
  object: SymbolSlots<Node, Name>;
  map: SymbolEntry<Node, Name>;
  array: Absent;
  set: Absent;
  leaf: InLeaf;
  unknown: Slot<unknown>;
}

type ObjectSlots<Owner, Name extends string> = Name extends InheritedName
  ? OwnOnlySlots<Owner, Name>
  : Name extends keyof Owner
    ? Property<Owner, Name>
    : IsPattern<Name> extends true
      ? MatchingSlots<Owner, Name, keyof Owner> | Absent
      : Name extends AsText<keyof Owner>
        ? SlotsByText<Owner, Name>
        : Absent;

/** A number or a member of an enum is no string, so `keyof` does not have it as it was written. */
type SlotsByText<Owner, Name> =
  NumberOf<Name> extends infer Digits extends keyof Owner
    ? Property<Owner, Digits>
    : [MatchingSlots<Owner, Name, keyof Owner>] extends [never]
      ? Absent
      : MatchingSlots<Owner, Name, keyof Owner>;

type AsText<Key> = `${Key & (string | number)}`;

/** The number that prints as this text, if there is one. */
type NumberOf<Name> = Name extends `${infer Digits extends number}`
  ? number extends Digits
    ? Name
    : Digits
  : Name;

/** The keys whose text fits: many for a key known only by its type, such as `string`. */
type MatchingSlots<Owner, Text, Name extends keyof Owner> = Name extends string | number
  ? `${Name}` extends Text
    ? Property<Owner, Name>
    : never
  : never;

/** The compiler finds these names on every object; the walker finds them only as own data. */
type OwnOnlySlots<Owner, Name> = Name extends keyof { [Key in keyof Owner as Extract<Key, Name>]: 0 } &
  keyof Owner
  ? Property<Owner, Name, Owner[Name] extends CallableFunction ? undefined : never>
  : string extends keyof Owner
    ? Property<Owner, string & keyof Owner>
    : Absent;

/** The type `symbol` may be any of the object's symbol keys, or none of them. */
type SymbolSlots<Owner, Name> = Name extends keyof Owner
  ? SymbolProperty<Owner, Name>
  : SymbolProperty<Owner, Extract<keyof Owner, Name>> | Absent;

/** The walker finds a well-known symbol only as an own key, and a type does not say whether a key is inherited. */
type SymbolProperty<Owner, Name extends keyof Owner> = Name extends WellKnownSymbol
  ? Property<Owner, Name, undefined>
  : Property<Owner, Name>;

/** `Symbol.iterator` and the other unique symbols that are properties of `Symbol`. */
type WellKnownSymbol = {
  [Name in keyof SymbolConstructor]: symbol extends SymbolConstructor[Name] ? never : SymbolConstructor[Name];
}[keyof SymbolConstructor] &
  symbol;

type SymbolEntry<Node, Name, Key = MapKey<Node>> = [Extract<Name, Key> | Extract<Key, Name>] extends [never]
  ? Absent
  : Entry<Node>;

/** A key fits if its type and the Map's have a value in common, as `7` and a branded number do. */
type MapSlots<Node, Name extends string, Form, Key = MapKey<Node>> =
  | (Name & (Key | AsText<Key & string>))
  | (NumberKey<Name, Form> & Key) extends never
  ? Absent
  : Entry<Node, [Form, number & Key] extends ["bracket" | "number", never] ? "numberKey" : never>;

export type Entry<Node, Hazards extends "numberKey" = never, Gap = undefined> = Slot<
  Item<Node>,
  Gap,
  Hazards | (Node extends { set: unknown } ? never : "readonly")
>;

/** The number key that a step can find in a Map, if any. */
type NumberKey<Name extends string, Form> = Form extends "literal"
  ? never
  : IsInteger<Name> extends true
    ? Name extends `${infer Digits extends number}`
      ? Digits
      : number
    : never;
