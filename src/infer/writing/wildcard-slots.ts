// The slots that `*`, `[]`, filters and slices write to.
import type { Filter, Wildcard } from "../../path/step.js";
import type { Entry } from "../nodes/key-slots.js";
import type { Kind } from "../nodes/kind.js";
import type { ItemSlots } from "../nodes/list-slots.js";
import type { Field, Hazard, Held, Property, Slot } from "../nodes/slot.js";
import type { IsDirect, Kept } from "../reading/filters.js";

export type EachSlots<Node> = Node extends unknown
  ? Kind<Node> extends "object"
    ? [keyof Node] extends [never]
      ? Slot<unknown>
      : { [Name in keyof Node]-?: Name extends symbol ? never : Property<Node, Name> }[keyof Node]
    : Kind<Node> extends "array" | "set"
      ? ItemSlots<Node, never>
      : Kind<Node> extends "map"
        ? Entry<Node, never, never>
        : Kind<Node> extends "unknown"
          ? Slot<unknown>
          : never
  : never;

/** The items of the lists in a slot, and the slot itself for its lone values. */
export type FlatSlots<Here> = Here extends unknown
  ? ListItemSlots<Held<Here>> | LoneSlot<Here, Lone<Held<Here>>>
  : never;

type ListItemSlots<Node> = Node extends unknown
  ? Kind<Node> extends "array" | "set"
    ? ItemSlots<Node, never>
    : never
  : never;

type Lone<Node> = Node extends null | undefined ? never : Kind<Node> extends "array" | "set" ? never : Node;

type LoneSlot<Here, Value> = [Value] extends [never]
  ? never
  : unknown extends Value
    ? Slot<unknown>
    : Slot<Value, never, Field<Here, "hazards"> & Hazard>;

/** The slots in which a filter or a slice can find an item. After `**` or a filter, a filter has them already. */
export type ChosenSlots<Here, Step, Before> =
  IsDirect<Step, Before> extends true
    ? Narrowed<Here, Step>
    : Step extends Filter
      ? Narrowed<FlatSlots<Here>, Step>
      : [Before] extends [never]
        ? FlatSlots<Here>
        : Before extends Wildcard<"deep">
          ? ListItemSlots<Held<Here>>
          : FlatSlots<Here>;

type Narrowed<Slots, Step> = Slots extends unknown
  ? [Kept<Held<Slots>, Step>] extends [never]
    ? never
    : Filtered<Slots, Kept<Held<Slots>, Step>>
  : never;

/** A write goes on into the members that pass, but the slot itself still takes any item. */
interface Filtered<Base, Items> {
  list: Base extends { list: infer List } ? List : undefined;
  read: Items;
  held: Items;
  /** All the members, one of which an item may become. */
  declared: Base extends { declared: infer All } ? All : Held<Base>;
  write: Field<Base, "write">;
  hazards: Field<Base, "hazards">;
}
