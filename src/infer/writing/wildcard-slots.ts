// The slots that `*` and `[]` write to.
import type { Entry } from "../nodes/key-slots.js";
import type { Kind } from "../nodes/kind.js";
import type { ItemSlots } from "../nodes/list-slots.js";
import type { Field, Hazard, Held, Property, Slot } from "../nodes/slot.js";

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
  ? ListItems<Held<Here>> | LoneSlot<Here, Lone<Held<Here>>>
  : never;

type ListItems<Node> = Node extends unknown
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
