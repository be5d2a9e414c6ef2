// The slots that `*`, `[]`, filters and slices write to.
import type { Filter, Wildcard } from "../../path/step.js";
import type { EntrySlot } from "../nodes/key-slots.js";
import type { ItemSlots } from "../nodes/list-slots.js";
import type { CoveredKeys, Kind } from "../nodes/node-kind.js";
import type { Field, Hazard, Held, Property, Slot } from "../nodes/slot.js";
import type { IsDirect, Kept } from "../reading/filters.js";

/** The slots of all children that `*` finds. It skips the symbol keys of an object. */
export type EachSlots<Node> = Node extends unknown
  ? Kind<Node> extends "object"
    ? [keyof Node] extends [never]
      ? Slot<unknown>
      : PropertiesAt<Node, keyof Node> | PropertiesAt<Node, CoveredKeys<Node>>
    : Kind<Node> extends "array" | "set"
      ? ItemSlots<Node, never>
      : Kind<Node> extends "map"
        ? EntrySlot<Node, never, never>
        : Kind<Node> extends "unknown"
          ? Slot<unknown>
          : never
  : never;

type PropertiesAt<Owner, Name extends keyof Owner> = Name extends symbol ? never : Property<Owner, Name>;

/** The slots that `[]` finds: the items of each list in `Here`, and `Here` itself for a value that is not a list. */
export type FlatSlots<Here> = Here extends unknown
  ? ListItemSlots<Held<Here>> | LoneSlot<Here, NonLists<Held<Here>>>
  : never;

type ListItemSlots<Node> = Node extends unknown
  ? Kind<Node> extends "array" | "set"
    ? ItemSlots<Node, never>
    : never
  : never;

/** The members that `[]` treats as a list of one item. */
type NonLists<Node> = Node extends null | undefined
  ? never
  : Kind<Node> extends "array" | "set"
    ? never
    : Node;

type LoneSlot<Here, Value> = [Value] extends [never]
  ? never
  : unknown extends Value
    ? Slot<unknown>
    : Slot<Value, never, Field<Here, "hazards"> & Hazard>;

/**
 * The slots in which a filter or a slice can find an item. `Before` is the previous wildcard. A filter directly
 * after `**` or another filter tests the slots `Here` themselves.
 */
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

/** The slots that can hold a value that passes the filter. */
type Narrowed<Slots, Step> = Slots extends unknown
  ? [Kept<Held<Slots>, Step>] extends [never]
    ? never
    : Filtered<Slots, Kept<Held<Slots>, Step>>
  : never;

/** A slot after a filter. The next step sees only the `Items` that pass, but the slot still takes any item. */
interface Filtered<Base, Items> {
  list: Base extends { list: infer List } ? List : undefined;
  read: Items;
  held: Items;
  /** The type before the filter. A write may turn an item into any of its members. */
  declared: Base extends { declared: infer All } ? All : Held<Base>;
  write: Field<Base, "write">;
  hazards: Field<Base, "hazards">;
}
