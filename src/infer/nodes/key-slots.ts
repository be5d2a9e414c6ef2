// The type-level twin of `childOf`: what a key finds in each member of a union.

import type { IsInteger, IsPattern } from "../../path/step.js";
import type { ListSlots } from "./list-slots.js";
import type { ItemType, Kind, MapKey } from "./node-kind.js";
import type { Absent, InLeaf, Property, Slot } from "./slot.js";

/** The names that every object inherits from `Object.prototype`. */
export type InheritedName =
  | "constructor"
  | "toString"
  | "toLocaleString"
  | "valueOf"
  | "hasOwnProperty"
  | "isPrototypeOf"
  | "propertyIsEnumerable";

/** The slots that the key `Name` finds in `Node`. Each member of `Node` gives at least one. */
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

/** `keyof` lists a numeric key or an enum key as a number or an enum member, so these keys are compared as text. */
type SlotsByText<Owner, Name> =
  NumberOf<Name> extends infer Digits extends keyof Owner
    ? Property<Owner, Digits>
    : [MatchingSlots<Owner, Name, keyof Owner>] extends [never]
      ? Absent
      : MatchingSlots<Owner, Name, keyof Owner>;

type AsText<Key> = `${Key & (string | number)}`;

/** The number that prints as `Name`, such as `7` for `"7"`. Any other name is left as it is. */
type NumberOf<Name> = Name extends `${infer Digits extends number}`
  ? number extends Digits
    ? Name
    : Digits
  : Name;

/** The slots of the keys whose text fits `Text`. A wide type such as `string` matches many keys. */
type MatchingSlots<Owner, Text, Name extends keyof Owner> = Name extends string | number
  ? `${Name}` extends Text
    ? Property<Owner, Name>
    : never
  : never;

/**
 * The compiler finds a name such as `toString` on every object, but the walker finds it only as an own key. So the
 * type must declare the name itself. A method may still be missing, because it is usually on the prototype.
 */
type OwnOnlySlots<Owner, Name> = Name extends keyof { [Key in keyof Owner as Extract<Key, Name>]: 0 } &
  keyof Owner
  ? Property<Owner, Name, Owner[Name] extends CallableFunction ? undefined : never>
  : string extends keyof Owner
    ? Property<Owner, string & keyof Owner>
    : Absent;

/**
 * A unique symbol finds its own key. The wide type `symbol` may be any symbol key of the object, or none of them.
 */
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

/** A symbol can be a key of the Map if either type includes the other. */
type SymbolEntry<Node, Name, Key = MapKey<Node>> = [Extract<Name, Key> | Extract<Key, Name>] extends [never]
  ? Absent
  : EntrySlot<Node>;

/** A key can be in the Map if the two key types have a value in common, as `7` and a branded number do. */
type MapSlots<Node, Name extends string, Form, Key = MapKey<Node>> =
  | (Name & (Key | AsText<Key & string>))
  | (NumberKey<Name, Form> & Key) extends never
  ? Absent
  : EntrySlot<Node, [Form, number & Key] extends ["bracket" | "number", never] ? "numberKey" : never>;

/** The slot of a Map entry. A Map with no `set` method is readonly. */
export type EntrySlot<Node, Hazards extends "numberKey" = never, Missing = undefined> = Slot<
  ItemType<Node>,
  Missing,
  Hazards | (Node extends { set: unknown } ? never : "readonly")
>;

/** The number key that the step can find in a Map, or `never`. A quoted key, as in `["7"]`, is always a string. */
type NumberKey<Name extends string, Form> = Form extends "literal"
  ? never
  : IsInteger<Name> extends true
    ? Name extends `${infer Digits extends number}`
      ? Digits
      : number
    : never;
