// Each kind of container, with its children rewritten.
import type { Wildcard } from "../../path/step.js";
import type { Item, Kind, MapKey, Multimap } from "../nodes/kind.js";
import type { IsTuple } from "../nodes/list-slots.js";
import type { Cursor, Into } from "./cursors.js";
import type { Fate, Gone, Is, Unboxed } from "./outcome.js";
import type { Always, Rewrite } from "./rewrite.js";

export type Inside<Value, Cursors, Does, Depth extends 0[], Given = Always> = [Cursors, Does] extends [
  never,
  [unknown],
]
  ? Value
  : Kind<Value> extends "object"
    ? Fields<Value, Cursors, Does, [...Depth, 0], Given>
    : Kind<Value> extends "array"
      ? [IsTuple<Value>, PicksLength<Cursors, Does>] extends [true, false]
        ? Tuple<Value, Cursors, Does, [...Depth, 0], Given>
        : List<Value, Cursors, Does, [...Depth, 0]>
      : Kind<Value> extends "map"
        ? [Value, Does] extends [Multimap, [unknown]]
          ? // Its copy is of its class, and turns what it is given into text.
            Value
          : Entries<Value, Cursors, Does, [...Depth, 0]>
        : [Kind<Value>, Does] extends ["set", "pick"]
          ? ListItem<Value, Cursors, Does, [...Depth, 0]>[]
          : Value;

type Child<
  Value,
  Key,
  Holder,
  Cursors,
  Does,
  Depth extends 0[],
  Given,
  Next = Key extends PropertyKey
    ? Into<Cursors, Key extends string | number ? `${Key}` : Key & symbol, Holder, Depth["length"]>
    : never,
> = Rewrite<Value, Next, Does, [Next] extends [Searching] ? [] : Depth, Given>;

/** Depth only tells choices apart. Where `**` alone goes on, it starts afresh, so that a recursive type recurs. */
type Searching = Cursor<[Wildcard<"deep">, ...unknown[]], never>;

/** A key of an index signature may be absent as it is. */
type KeyFate<Name extends PropertyKey, Outcome> =
  Record<never, 0> extends Record<Name, 0> ? (Fate<Outcome> extends "gone" ? "gone" : "kept") : Fate<Outcome>;

/** Without a key that turns optional, this is one mapped type, which the compiler fills only as it is read. */
type Fields<
  Value,
  Cursors,
  Does,
  Depth extends 0[],
  Given,
  Optional = Turning<Value, Cursors, Does, Depth, Given>,
> = [keyof Optional] extends [never]
  ? {
      [Name in keyof Value as FateOf<Value, Name, Cursors, Does, Depth, Given> extends "gone"
        ? never
        : Name]: Unboxed<
        Child<Value[Name], Name, "object", Cursors, Does, Depth, Given>,
        Declared<Value, Name>
      >;
    }
  : Staying<Value, Cursors, Does, Depth, Given> & Optional extends infer Both
    ? {
        [Name in keyof Both]: Unboxed<
          Child<Value[Name & keyof Value], Name, "object", Cursors, Does, Depth, Given>,
          Declared<Value, Name & keyof Value>
        >;
      }
    : never;

/** The keys that stay as they are, and those that turn optional, each with its modifiers. */
type Staying<Value, Cursors, Does, Depth extends 0[], Given> = {
  [Name in keyof Value as FateOf<Value, Name, Cursors, Does, Depth, Given> extends "kept" ? Name : never]: 0;
};

type Turning<Value, Cursors, Does, Depth extends 0[], Given> = {
  [Name in keyof Value as FateOf<Value, Name, Cursors, Does, Depth, Given> extends "maybe"
    ? Name
    : never]?: 0;
};

/** One key at a time, or a type parameter under any one of them would leave all undecided. */
type FateOf<Value, Name extends keyof Value, Cursors, Does, Depth extends 0[], Given> = Name extends unknown
  ? KeyFate<Name, Child<Value[Name], Name, "object", Cursors, Does, Depth, Given>>
  : never;

/** Without the `undefined` that an optional key adds, which its own modifier will add again. */
type Declared<Value, Name extends keyof Value> = Required<Value>[Name];

/** Written out in each branch, because the compiler puts off an array's item, and a type may hold itself there. */
type List<Value, Cursors, Does, Depth extends 0[]> = Value extends unknown[]
  ? ListItem<Value, Cursors, Does, Depth>[]
  : readonly ListItem<Value, Cursors, Does, Depth>[];

/** `pick` drops a missing item, but leaves holes up to a picked `length`. */
type ListItem<Value, Cursors, Does, Depth extends 0[]> = Unboxed<
  Child<Item<Value>, number, "list", Cursors, Does, Depth, Always>,
  Does extends "pick" ? (PicksLength<Cursors, Does> extends true ? undefined : never) : Item<Value>
>;

type PicksLength<Cursors, Does> = Does extends "pick"
  ? [Extract<Cursors, { steps: ["length" | { name: "length" }] }>] extends [never]
    ? false
    : true
  : false;

type Tuple<Value, Cursors, Does, Depth extends 0[], Given> = {
  [Position in keyof Value]:
    | Child<Value[Position], Position, "list", Cursors, Does, Depth, Given>
    | Missing<Value[Position], Does>;
} extends infer Outcomes extends readonly unknown[]
  ? Fate<Outcomes[number]> extends "gone" | "maybe"
    ? Closed<Outcomes> extends infer Items extends unknown[]
      ? Value extends unknown[]
        ? Items
        : Readonly<Items>
      : never
    : { [Position in keyof Outcomes]: Unboxed<Outcomes[Position]> }
  : never;

type Missing<Value, Does> = undefined extends Value ? (Does extends "pick" ? Gone : Is<undefined>) : never;

/** A tuple without the positions that go, or an array if that cannot be told. */
type Closed<Outcomes extends readonly unknown[], Done extends unknown[] = []> = Outcomes extends readonly []
  ? Done
  : Outcomes extends readonly [infer First, ...infer Rest]
    ? Fate<First> extends "maybe"
      ? (Done[number] | Unboxed<Outcomes[number]>)[]
      : Closed<Rest, Fate<First> extends "gone" ? Done : [...Done, Unboxed<First>]>
    : (Done[number] | Unboxed<Outcomes[number]>)[];

type Entries<Value, Cursors, Does, Depth extends 0[]> = Value extends { set: unknown }
  ? Map<MapKey<Value>, Entry<Value, Cursors, Does, Depth>>
  : ReadonlyMap<MapKey<Value>, Entry<Value, Cursors, Does, Depth>>;

type Entry<Value, Cursors, Does, Depth extends 0[]> = Unboxed<
  Child<Item<Value>, string | symbol, "map", Cursors, Does, Depth, Always>,
  Does extends "pick" ? never : Item<Value>
>;
