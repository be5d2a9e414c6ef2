// The slots of arrays, tuples and Sets.
import type { IsInteger, IsPattern } from "../../path/step.js";
import type { ItemType, Positions } from "./node-kind.js";
import type { Absent, Held, ListItem, Slot } from "./slot.js";

/** The slots that the key `Name` finds in a list: its length, its items or nothing. */
export type ListSlots<List, Name extends string> = Name extends "length"
  ? Length<List>
  : IsAnyText<Name> extends true
    ? ItemSlots<List, undefined> | Length<List>
    : IsInteger<Name> extends false
      ? Absent
      : IsTuple<List> extends true
        ? TupleSlots<List, Name>
        : ItemSlots<List, undefined>;

/** Whether the key could be any text at run time. This is true of `string` and of a branded string. */
type IsAnyText<Name> = [Name & "length"] extends [never]
  ? false
  : [Name & "0"] extends [never]
    ? false
    : true;

type Length<List> = Slot<List extends { length: infer Count } ? Count : number, never, "length">;

/** The slots of all items. A tuple has one for each position, so a written value must fit every position. */
export type ItemSlots<List, Missing, Items = List> =
  IsTuple<Items> extends true
    ? { [Position in keyof Items]-?: ListItem<List, Items[Position], Missing, "required"> }[number &
        keyof Items]
    : ListItem<List, ItemType<Items>, Missing, EndsFixed<List> extends true ? "required" : never>;

/** Whether the list has any fixed position, at its start or at its end, or is the empty tuple. */
export type IsTuple<List> = [Positions<List>] extends [never]
  ? List extends readonly []
    ? true
    : EndsFixed<List>
  : true;

type EndsFixed<List> = List extends readonly [...unknown[], unknown] ? true : false;

type TupleSlots<Tuple, Name extends string> =
  IsPattern<Name> extends true
    ? ItemSlots<Tuple, undefined> | Absent
    : Name extends Positions<Tuple>
      ? ListItem<Tuple, Tuple[Name], never, IsOptionalLast<Tuple, Name> extends true ? never : "required">
      : Name extends `-${infer Count extends number}`
        ? FromEnd<Tuple, Tuple, Count>
        : PastPositions<Tuple, Tuple>;

/** Whether the position is optional and last. Removing any other position would change the type of the tuple. */
type IsOptionalLast<Tuple, Name> =
  Tuple extends Record<Name & string, unknown>
    ? false
    : Required<Tuple> extends readonly [...infer Init, unknown]
      ? Name extends keyof Init
        ? false
        : true
      : false;

/** The items that follow the fixed positions of a tuple. */
export type RestItems<Tuple> = Held<PastPositions<Tuple, Tuple>>;

/** The slots of an index beyond the fixed positions. Only a rest element can be there. */
type PastPositions<Tuple, Rest> = Rest extends readonly []
  ? Absent
  : "0" extends keyof Rest
    ? PastPositions<Tuple, Rest extends readonly [unknown?, ...infer After] ? After : []>
    : ItemSlots<Tuple, undefined, Rest>;

/** The slot of the index `-Count`. It drops items from the end of `Rest`, and counts them in `Passed`. */
type FromEnd<Tuple, Rest, Count, Passed extends unknown[] = [0]> = Rest extends readonly [
  ...infer Init,
  infer Last,
]
  ? Passed["length"] extends Count
    ? ListItem<Tuple, Last, never, "required">
    : FromEnd<Tuple, Init, Count, [...Passed, 0]>
  : Rest extends readonly []
    ? Absent
    : // The tuple has optional or rest items, so any of those may be the last one.
      ItemSlots<
        Tuple,
        [Passed["length"], Rest] extends [Count, readonly [unknown, ...unknown[]]] ? never : undefined,
        Rest
      >;
