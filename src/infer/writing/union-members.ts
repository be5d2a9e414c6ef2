// What a key of a union takes. It may be any member at run time, and must be some member afterwards.
import type { IsPattern } from "../../path/step.js";
import type { Box } from "../generics/detect.js";
import type { KeySlots } from "../nodes/key-slots.js";
import type { Accepts, Field, Held } from "../nodes/slot.js";
import type { Accepted } from "./targets.js";

/** Whether some member does more than say `key?: undefined`. Those that do not then count as lacking the key. */
export type HasReal<Slots> = [Exclude<Declaring<Slots>, { absent: true }>] extends [never] ? false : true;

export type Real<Slots, Drops = HasReal<Slots>> = Drops extends true ? Declaring<Slots> : Slots;

/** It asks by index, since a test of the whole slot stays undecided if that holds a type parameter. */
type Declaring<Slots> = Slots extends unknown
  ? true extends Slots["isPlaceholder" & keyof Slots]
    ? never
    : Slots
  : never;

/** Each parent slot is judged alone, since its value can turn only into a member of its own union. */
export type KeyWriters<Parents, Name extends string | symbol, Form, Drops> = Parents extends unknown
  ? Name extends unknown
    ? Writers<
        Real<KeySlots<Held<Parents>, Name, Form>, Drops>,
        IsPattern<Name> extends true ? never : Owned<Real<KeySlots<Declared<Parents>, Name, Form>, Drops>>
      >
    : never
  : never;

/** A filter narrows what a value may be, and not what it may become. */
type Declared<Parent> = Parent extends { declared: infer All } ? All : Held<Parent>;

/** Only an object can turn into another member. */
type Owned<Slots> = Extract<Slots, { isPlaceholder: boolean }>;

/** `Slots` are those of the members that the value may be, and `Options` of those that it may become. */
type Writers<Slots, Options, Sure = Accepted<Field<Owned<Slots>, "write">>> =
  Box<Taken<Options>> extends Box<Sure>
    ? Field<Slots, "write">
    :
        | Accepts<Sure | Switching<Owned<Slots>, Options, Taken<Options>>>
        | Field<Exclude<Slots, { isPlaceholder: boolean }>, "write">;

/**
 * The members that every slot takes, if there are any. `**` with a filter can end in dozens of large unions,
 * and their intersection is more than the compiler will work out.
 */
export type CommonWriters<Slots, All = Field<Slots, "write">, Common = TakenByAll<Taken<Slots>, All>> = [
  Common,
] extends [never]
  ? All
  : Accepts<Common>;

type TakenByAll<Value, All> = Value extends unknown
  ? [All] extends [(value: Value) => void]
    ? Value
    : never
  : never;

/** What at least one of the slots takes. */
type Taken<Slots> = Slots extends { write: (value: infer Value) => void } ? Value : never;

/** The values for which the rest of every member fits the rest of a member that takes the value. */
type Switching<Slots, Options, Value> = Value extends unknown
  ? [RestOf<Slots, never>] extends [RestOf<Options, Value>]
    ? Value
    : never
  : never;

type RestOf<Slots, Value> = Slots extends { write: (value: Value) => void; rest: infer Rest } ? Rest : never;
