// What an insert takes, and what it refuses of the arrays at the end of its path.
import type { Surely } from "../generics/detect.js";
import type { Field } from "../nodes/slot.js";
import type { Accepted, WriteOf } from "./targets.js";

export type ListHazard = "noList" | "tuple" | "readonlyList" | "noItem";

/** What fits every array among the values that a path takes. */
export type ItemFor<Value, For> = unknown extends Value
  ? unknown
  : [ItemTakers<Value, For>] extends [never]
    ? never
    : Accepted<ItemTakers<Value, For>>;

type ItemTakers<List, For> = List extends readonly unknown[]
  ? (item: For extends "insert" ? (List extends unknown[] ? List[number] : never) : List[number]) => void
  : never;

export type ListHazards<
  Targets,
  Slots = Targets["slots" & keyof Targets],
  Held = Field<Slots, "held">,
> = unknown extends Held
  ? never
  : [Extract<Held, readonly unknown[]>] extends [never]
    ? "noList"
    : [HazardsOf<Held> | Uncreatable<Slots>] extends [never]
      ? Surely<ItemFor<Accepted<WriteOf<Targets>>, "insertIn">, never, Targets> extends true
        ? "noItem"
        : never
      : HazardsOf<Held> | Uncreatable<Slots>;

/** An item shifts those after it, so each position must take them all. */
type HazardsOf<List> = List extends readonly unknown[]
  ? number extends List["length"]
    ? Surely<List[number], Accepted<PositionTakers<List>>, List> extends true
      ? List extends unknown[]
        ? never
        : "readonlyList"
      : "tuple"
    : "tuple"
  : never;

type PositionTakers<List extends readonly unknown[]> = {
  [Position in keyof List]: (item: List[Position]) => void;
}[number];

/** Creating an array in place is an assignment. */
type Uncreatable<Slots> = Slots extends { absent: true }
  ? never
  : [Extract<Field<Slots, "held">, null | undefined>] extends [never]
    ? never
    : Extract<Field<Slots, "hazards">, "readonly"> extends never
      ? never
      : "readonlyList";
