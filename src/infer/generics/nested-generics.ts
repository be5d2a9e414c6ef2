// Lets a path go into a type parameter inside the data, as in `T[]` or `{ rows: T[] }`.
//
// The walk cannot look inside `T`, so it gets a copy of the data's type with the constraint in place of `T`. The copy
// changes only what the path goes into. So in `T[]`, `"*.id"` is followed through `Row[]`, but `"*"` still reads `T`.
//
// Each part of the copy is worked out first, as an argument of a type alias. A part that was written inside an object
// type, an array or an interface's arguments would be worked out again in later tests, with a stand-in for `T` that has
// no constraint. Those tests would then stay undecided.
// That is why `View`, `NewChild` and `LastKey` are aliases.

import type { AnyKey, Filter, NameOf, Slice, Wildcard } from "../../path/step.js";
import type { IsTuple } from "../nodes/list-slots.js";
import type { TableKeys } from "../nodes/lookup.js";
import type { CoveredKeys, ItemType, Kind, MapKey, Positions } from "../nodes/node-kind.js";
import type { WalkFrom } from "../reading/walk-type.js";
import type { IsDecided, IsGeneric } from "../undecided/detect.js";
import type { TargetsOf } from "../writing/targets.js";
import type { ConstraintOf, OrNullish } from "./constraint-of.js";

/** A type and a list of steps that the walk can decide, and that lead to the same values as the call's own. */
export type View<Data = unknown, Steps = unknown> = {
  data: Data;
  steps: Steps;
};

/** If a filter tests items of type `T` and the path ends there, the view leaves out the tests and so still reads `T`. */
export type ViewOf<Data, Steps, Ready> = Steps extends unknown
  ? IsDecided<WalkFrom<Data, Steps>, Ready> extends true
    ? View<Data, Steps>
    : IsDecided<WalkFrom<Constrained<Data, Steps, Ready>, Steps>, Ready> extends true
      ? View<Constrained<Data, Steps, Ready>, Steps>
      : View<Constrained<Data, WithoutFilters<Steps>, Ready>, WithoutFilters<Steps>>
  : never;

export type EndOfView<Seen extends View> = Seen extends unknown
  ? WalkFrom<Seen["data"], Seen["steps"]>
  : never;

export type TargetsOfView<Seen extends View> = Seen extends unknown
  ? TargetsOf<Seen["data"], Seen["steps"]>
  : never;

/** The steps with a slice in place of each run of filters. A slice keeps some items too, but does not look at them. */
type WithoutFilters<Steps, Done extends unknown[] = []> = Steps extends [infer Step, ...infer Rest]
  ? Step extends Filter
    ? WithoutFilters<Rest, Rest extends [Filter, ...unknown[]] ? Done : [...Done, Slice]>
    : WithoutFilters<Rest, [...Done, Step]>
  : Done;

/**
 * The type to check a path against. It also has the constraints at the path's end and one level below, because a write
 * depends on the kind of its target, and a last filter tests the fields of an item.
 */
export type Checkable<Data, Steps, Ready> = Steps extends unknown[]
  ? Constrained<Data, [...Steps, Wildcard<"each">, Glance], Ready>
  : never;

/** A last step that replaces a type parameter with its constraint, and goes no further. */
interface Glance {
  isGlance: true;
}

/** `Node`, with the constraint in place of each type parameter that `Steps` go into. */
export type Constrained<Node, Steps, Ready> = Steps extends []
  ? Node
  : IsGeneric<Node, Ready> extends false
    ? ConstrainedMembers<Node, Steps, Ready>
    : // A constraint such as `object` would accept every path, and so would hide a typo.
      "unknown" extends Kind<ConstraintOf<Node, Ready>>
      ? Node
      : ConstrainedMembers<
          OrNullish<ConstraintOf<Node, Ready>, Node, Ready>,
          Steps extends [Wildcard<"deep">, ...unknown[]] ? [] : Steps,
          Ready
        >;

type ConstrainedMembers<Node, Steps, Ready> = Steps extends [infer Step, ...infer Rest]
  ? Step extends Glance
    ? Node
    : unknown extends Node
      ? Node
      : ConstrainedMember<Node, Step, Rest, Ready>
  : Node;

type ConstrainedMember<Member, Step, Rest extends unknown[], Ready> = Member extends unknown
  ? Kind<Member> extends "leaf" | "unknown"
    ? Member
    : [Step, Kind<Member>] extends [Wildcard<"flat">, "object" | "map"]
      ? ConstrainedMembers<Member, Rest, Ready>
      : Kind<Member> extends "object"
        ? WithChildren<Member, ChildrenFound<Member, Step, StepsBelow<Step, Rest>, Ready>>
        : IsTuple<Member> extends true
          ? WithChildren<
              Member,
              ChildrenFound<Member, unknown, StepsBelow<Step, Rest>, Ready, Positions<Member>>
            >
          : WithItems<
              Member,
              ConstraintOf<MapKey<Member>, Ready>,
              Constrained<ItemType<Member>, StepsBelow<Step, Rest>, Ready>
            >
  : never;

/**
 * The steps that go into a child. A filter that follows a filter tests the same item. `**` looks for type parameters
 * two levels down, because a copy of a recursive type would never end.
 */
type StepsBelow<Step, Rest extends unknown[]> =
  Step extends Wildcard<"deep">
    ? [Wildcard<"each">, Glance]
    : [Step, Rest] extends [Filter, Filter[]]
      ? []
      : Rest;

/** A new type for one key. */
export type NewChild<Name = PropertyKey, Type = unknown> = {
  name: Name;
  type: Type;
};

/** A `NewChild` for each key that the step can find. */
type ChildrenFound<Member, Step, Below, Ready, Name = KeysToTry<Member, Step>> = Name extends keyof Member
  ? CanFind<Step, Name> extends true
    ? NewChild<Name, Constrained<Member[Name], Below, Ready>>
    : never
  : never;

/** Trying every key for each of many possible paths would take quadratic time. */
type KeysToTry<Member, Step> = [Step, NameOf<Step>] extends [AnyKey, TableKeys<Member> | CoveredKeys<Member>]
  ? NameOf<Step>
  : keyof Member;

type CanFind<Step, Name> = Step extends AnyKey
  ? [NameOf<Step> & (Name | `${Name & (string | number)}`)] extends [never]
    ? false
    : true
  : true;

/** An object or a tuple with new types for some of its keys. */
export type WithChildren<
  Member,
  Changed extends NewChild,
  Types = { [Each in Changed as Each["name"]]: Each["type"] },
> = { [Name in keyof Member]: Name extends keyof Types ? Types[Name] : Member[Name] };

/** An array, a Set or a Map with a new item type. */
type WithItems<Member, Key, Item> =
  Kind<Member> extends "array"
    ? Member extends unknown[]
      ? Item[]
      : readonly Item[]
    : Kind<Member> extends "set"
      ? ReadonlySet<Item>
      : Member extends { set: unknown }
        ? Map<Key, Item>
        : ReadonlyMap<Key, Item>;
