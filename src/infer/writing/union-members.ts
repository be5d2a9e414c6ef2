// What may be written to a key of a union. The object may be any member before the write, and it must still be a
// valid member afterwards.
//
// For `{ type: "a"; n: 1 } | { type: "b"; n: 1 }`, `type` takes `"a" | "b"`, because either write gives a member.
// If the second member also required a key `m`, `type` would take only `"a"`.

import type { IsPattern } from "../../path/step.js";
import type { KeySlots } from "../nodes/key-slots.js";
import type { Accepted, Accepts, Field, Held } from "../nodes/slot.js";
import type { Box } from "../undecided/delay.js";

/** Whether some member really has the key. A placeholder, which is declared as `key?: undefined`, does not count. */
export type HasRealSlot<Slots, Real = Exclude<WithoutPlaceholders<Slots>, { absent: true }>> = [
  Real,
] extends [never]
  ? false
  : true;

/** The slots without the placeholders, unless no member really has the key. */
export type RealSlots<Slots, DropsPlaceholders = HasRealSlot<Slots>> = DropsPlaceholders extends true
  ? WithoutPlaceholders<Slots>
  : Slots;

/**
 * The slots that are not placeholders. It reads `isPlaceholder` by index, because a test of the whole slot would stay
 * undecided if the slot held a type parameter.
 */
type WithoutPlaceholders<Slots> = Slots extends unknown
  ? true extends Slots["isPlaceholder" & keyof Slots]
    ? never
    : Slots
  : never;

/**
 * The union of `Accepts` for a key. Each parent is handled separately, because its value can only turn into
 * another member of its own union.
 */
export type KeyAccepts<
  Parents,
  Name extends string | symbol,
  Form,
  DropsPlaceholders,
> = Parents extends unknown
  ? Name extends unknown
    ? MemberAccepts<
        RealSlots<KeySlots<Held<Parents>, Name, Form>, DropsPlaceholders>,
        IsPattern<Name> extends true
          ? never
          : PropertySlots<RealSlots<KeySlots<Unfiltered<Parents>, Name, Form>, DropsPlaceholders>>
      >
    : never
  : never;

/** The members that the parent may turn into. A filter narrows what the parent is, but not what it may become. */
type Unfiltered<Parent> = Parent extends { declared: infer All } ? All : Held<Parent>;

/** The slots that are keys of objects. Only a write to an object can turn it into another member. */
type PropertySlots<Slots> = Extract<Slots, { isPlaceholder: boolean }>;

/**
 * The union of `Accepts` for a key of one parent. `Slots` belong to the members that the object may be, and `Options`
 * to the members that it may become. `Sure` is the type that every member accepts without becoming another member.
 */
type MemberAccepts<Slots, Options, Sure = Accepted<Field<PropertySlots<Slots>, "write">>> =
  Box<TakenByAny<Options>> extends Box<Sure>
    ? Field<Slots, "write">
    :
        | Accepts<Sure | SafeValues<PropertySlots<Slots>, Options, TakenByAny<Options>>>
        | Field<Exclude<Slots, { isPlaceholder: boolean }>, "write">;

/**
 * The `Accepts` for the values that every slot takes, tested one value at a time. `**` with a filter can end in
 * dozens of large unions, and the compiler refuses to work out their intersection.
 */
export type CommonAccepts<Slots, All = Field<Slots, "write">, Common = TakenByAll<TakenByAny<Slots>, All>> = [
  Common,
] extends [never]
  ? All
  : Accepts<Common>;

type TakenByAll<Value, All> = Value extends unknown
  ? [All] extends [(value: Value) => void]
    ? Value
    : never
  : never;

/** The values that at least one of the slots takes. */
type TakenByAny<Slots> = Slots extends { write: (value: infer Value) => void } ? Value : never;

/**
 * The values that leave a valid object. Whichever member the object is, its other keys must fit a member that
 * takes the value.
 */
type SafeValues<Slots, Options, Value> = Value extends unknown
  ? [RestOf<Slots, never>] extends [RestOf<Options, Value>]
    ? Value
    : never
  : never;

/** The other keys of each member that takes `Value`. */
type RestOf<Slots, Value> = Slots extends { write: (value: Value) => void; rest: infer Rest } ? Rest : never;
