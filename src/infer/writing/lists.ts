// The item type that `insert` and `insertIn` take, and their reasons to refuse the array at the end of a path.

import type { Accepted, Field } from "../nodes/slot.js";
import type { SurelyFits } from "../undecided/detect.js";
import type { WriteOf } from "./targets.js";

export type ListHazard = "noList" | "tuple" | "readonlyList" | "untypedList" | "noItem";

/** The item type that fits every array in `Value`. For `insert`, no item fits a readonly array. */
export type ItemFor<Value, Use> = unknown extends Value
  ? unknown
  : [ItemTakers<Value, Use>] extends [never]
    ? never
    : Accepted<ItemTakers<Value, Use>>;

type ItemTakers<List, Use> = List extends readonly unknown[]
  ? (item: Use extends "insert" ? (List extends unknown[] ? List[number] : never) : List[number]) => void
  : never;

/** The reasons to refuse an insert into the values at these targets, or `never`. */
export type ListHazards<
  Targets,
  Slots = Targets["slots" & keyof Targets],
  Held = Field<Slots, "held">,
> = unknown extends Held
  ? never
  : [Extract<Held, readonly unknown[]>] extends [never]
    ? "noList"
    : [HazardsOf<Held> | Uncreatable<Slots>] extends [never]
      ? SurelyFits<ItemFor<Accepted<WriteOf<Targets>>, "insertIn">, never, Targets> extends true
        ? [Extract<Held, readonly never[]>] extends [never]
          ? "noItem"
          : "untypedList"
        : never
      : HazardsOf<Held> | Uncreatable<Slots>;

/** An insert shifts the later items. So a tuple must be open-ended, and each position must accept every item. */
type HazardsOf<List> = List extends readonly unknown[]
  ? number extends List["length"]
    ? SurelyFits<List[number], Accepted<PositionTakers<List>>, List> extends true
      ? List extends unknown[]
        ? never
        : "readonlyList"
      : "tuple"
    : "tuple"
  : never;

type PositionTakers<List extends readonly unknown[]> = {
  [Position in keyof List]: (item: List[Position]) => void;
}[number];

/** `insert` creates a missing array by assigning it, which a readonly key does not allow. */
type Uncreatable<Slots> = Slots extends { absent: true }
  ? never
  : [Extract<Field<Slots, "held">, null | undefined>] extends [never]
    ? never
    : Extract<Field<Slots, "hazards">, "readonly"> extends never
      ? never
      : "readonlyList";
