// Rewrites the children of each kind of container. `rewrite-type.ts` explains the type parameters.
import type { Wildcard } from "../../path/step.js";
import type { IsTuple } from "../nodes/list-slots.js";
import type { ItemType, Kind, MapKey, MultimapLike } from "../nodes/node-kind.js";
import type { AdvanceInto, Cursor } from "./cursors.js";
import type { Fate, Gone, Is, Unboxed } from "./outcome.js";
import type { Always, Rewrite } from "./rewrite-type.js";

/** The container `Value` with its children rewritten. */
export type RewriteInside<Value, Cursors, Action, Depth extends 0[], Cases = Always> = [
  Cursors,
  Action,
] extends [never, [unknown]]
  ? Value
  : Kind<Value> extends "object"
    ? RewriteObject<Value, Cursors, Action, [...Depth, 0], Cases>
    : Kind<Value> extends "array"
      ? [IsTuple<Value>, PicksLength<Cursors, Action>] extends [true, false]
        ? RewriteTuple<Value, Cursors, Action, [...Depth, 0], Cases>
        : RewriteArray<Value, Cursors, Action, [...Depth, 0]>
      : Kind<Value> extends "map"
        ? [Value, Action] extends [MultimapLike, [unknown]]
          ? // A copy of `Headers` and the like has the same class, which converts every value that it stores.
            Value
          : RewriteMap<Value, Cursors, Action, [...Depth, 0]>
        : [Kind<Value>, Action] extends ["set", "pick"]
          ? RewriteItem<Value, Cursors, Action, [...Depth, 0]>[]
          : Value;

/** The outcome for the child at `Key`, whose type is `Value`. */
type RewriteChild<
  Value,
  Key,
  Holder,
  Cursors,
  Action,
  Depth extends 0[],
  Cases,
  Next = Key extends PropertyKey
    ? AdvanceInto<Cursors, Key extends string | number ? `${Key}` : Key & symbol, Holder, Depth["length"]>
    : never,
> = Rewrite<Value, Next, Action, [Next] extends [Searching] ? [] : Depth, Cases>;

/**
 * A cursor that is only searching with `**`. If all cursors are like this, the depth is reset. A recursive type
 * then meets the same type arguments again, and the compiler reuses its result instead of recursing for ever.
 */
type Searching = Cursor<[Wildcard<"deep">, ...unknown[]], never>;

/** The fate of a key. An index signature never turns optional, because its keys may be absent already. */
type KeyFate<Name extends PropertyKey, Outcome> =
  Record<never, 0> extends Record<Name, 0> ? (Fate<Outcome> extends "gone" ? "gone" : "kept") : Fate<Outcome>;

/**
 * An object with its keys rewritten. If no key turns optional, the result is a single mapped type, whose
 * properties the compiler works out only when they are read.
 */
type RewriteObject<
  Value,
  Cursors,
  Action,
  Depth extends 0[],
  Cases,
  Optional = OptionalFields<Value, Cursors, Action, Depth, Cases>,
> = [keyof Optional] extends [never]
  ? {
      [Name in keyof Value as FateOf<Value, Name, Cursors, Action, Depth, Cases> extends "gone"
        ? never
        : Name]: Unboxed<
        RewriteChild<Value[Name], Name, "object", Cursors, Action, Depth, Cases>,
        RequiredValue<Value, Name>
      >;
    }
  : KeptFields<Value, Cursors, Action, Depth, Cases> & Optional extends infer Both
    ? {
        [Name in keyof Both]: Unboxed<
          RewriteChild<Value[Name & keyof Value], Name, "object", Cursors, Action, Depth, Cases>,
          RequiredValue<Value, Name & keyof Value>
        >;
      }
    : never;

/** The keys that are sure to stay, with their modifiers. */
type KeptFields<Value, Cursors, Action, Depth extends 0[], Cases> = {
  [Name in keyof Value as FateOf<Value, Name, Cursors, Action, Depth, Cases> extends "kept"
    ? Name
    : never]: 0;
};

/** The keys that turn optional. */
type OptionalFields<Value, Cursors, Action, Depth extends 0[], Cases> = {
  [Name in keyof Value as FateOf<Value, Name, Cursors, Action, Depth, Cases> extends "maybe"
    ? Name
    : never]?: 0;
};

/**
 * The fate of each key, tested separately. Otherwise a type parameter under one key would leave all the keys undecided.
 */
type FateOf<Value, Name extends keyof Value, Cursors, Action, Depth extends 0[], Cases> = Name extends unknown
  ? KeyFate<Name, RewriteChild<Value[Name], Name, "object", Cursors, Action, Depth, Cases>>
  : never;

/** The type of a key without the `undefined` that `?` adds. The result keeps the `?`, which adds it again. */
type RequiredValue<Value, Name extends keyof Value> = Required<Value>[Name];

/**
 * The array type is written out in each branch. The compiler defers the item type of an array that is written this
 * way, which lets a recursive type contain itself.
 */
type RewriteArray<Value, Cursors, Action, Depth extends 0[]> = Value extends unknown[]
  ? RewriteItem<Value, Cursors, Action, Depth>[]
  : readonly RewriteItem<Value, Cursors, Action, Depth>[];

/** The rewritten item type. `pick` drops missing items, but it leaves holes if `length` is picked too. */
type RewriteItem<Value, Cursors, Action, Depth extends 0[]> = Unboxed<
  RewriteChild<ItemType<Value>, number, "list", Cursors, Action, Depth, Always>,
  Action extends "pick" ? (PicksLength<Cursors, Action> extends true ? undefined : never) : ItemType<Value>
>;

type PicksLength<Cursors, Action> = Action extends "pick"
  ? [Extract<Cursors, { steps: ["length" | { name: "length" }] }>] extends [never]
    ? false
    : true
  : false;

type RewriteTuple<Value, Cursors, Action, Depth extends 0[], Cases> = {
  [Position in keyof Value]:
    | RewriteChild<Value[Position], Position, "list", Cursors, Action, Depth, Cases>
    | MissingItem<Value[Position], Action>;
} extends infer Outcomes extends readonly unknown[]
  ? Fate<Outcomes[number]> extends "gone" | "maybe"
    ? WithoutRemoved<Outcomes> extends infer Items extends unknown[]
      ? Value extends unknown[]
        ? Items
        : Readonly<Items>
      : never
    : { [Position in keyof Outcomes]: Unboxed<Outcomes[Position]> }
  : never;

/** The outcome for a tuple position that may hold `undefined`. */
type MissingItem<Value, Action> = undefined extends Value
  ? Action extends "pick"
    ? Gone
    : Is<undefined>
  : never;

/** The tuple without the positions that are removed. It becomes an array if the types do not say which those are. */
type WithoutRemoved<
  Outcomes extends readonly unknown[],
  Done extends unknown[] = [],
> = Outcomes extends readonly []
  ? Done
  : Outcomes extends readonly [infer First, ...infer Rest]
    ? Fate<First> extends "maybe"
      ? (Done[number] | Unboxed<Outcomes[number]>)[]
      : WithoutRemoved<Rest, Fate<First> extends "gone" ? Done : [...Done, Unboxed<First>]>
    : (Done[number] | Unboxed<Outcomes[number]>)[];

type RewriteMap<Value, Cursors, Action, Depth extends 0[]> = Value extends { set: unknown }
  ? Map<MapKey<Value>, RewriteEntry<Value, Cursors, Action, Depth>>
  : ReadonlyMap<MapKey<Value>, RewriteEntry<Value, Cursors, Action, Depth>>;

type RewriteEntry<Value, Cursors, Action, Depth extends 0[]> = Unboxed<
  RewriteChild<ItemType<Value>, string | symbol, "map", Cursors, Action, Depth, Always>,
  Action extends "pick" ? never : ItemType<Value>
>;
