// Types a filter or a slice in three parts. For `items[type=book]` on a list of `Book | Film`:
//
//   1. `ItemsFor` gives the items that are tested, `Book | Film`.
//   2. `IsSensible` checks that some item has a `type` that can be `"book"`. If none has, the path is an error.
//   3. `Kept` gives the members that can pass, `Book`.
import type { Where } from "../../path/array-form.js";
import type { ComparisonStep, Filter, Slice, WhereStep, Wildcard } from "../../path/step.js";
import type { CanBe, CanMeet, MustEqualOne } from "../nodes/comparing.js";
import type { Children, Defined, FlatItems, ItemType, Kind, Known } from "../nodes/node-kind.js";
import type { Walk } from "./walk-type.js";

/**
 * The items that a filter or a slice chooses from. `Before` is the previous step. After `**`, a filter tests every
 * value. After another filter, it tests the same item again.
 */
export type ItemsFor<Node, Step, Before> = unknown extends Node
  ? unknown
  : [Before] extends [never]
    ? FlatItems<Node>
    : [Before, Step] extends [{ wildcard: "deep" }, Slice]
      ? ListItems<Node>
      : IsDirect<Step, Before> extends false
        ? FlatItems<Node>
        : Before extends Filter
          ? Node
          : Defined<Children<Node>>;

/** Whether the step is a filter that tests what the previous step found, without looking for a list in it. */
export type IsDirect<Step, Before> = [Before] extends [never]
  ? false
  : [Step, Before] extends [Filter, Filter | { wildcard: "deep" }]
    ? true
    : false;

type ListItems<Node> = Node extends unknown
  ? Kind<Node> extends "array" | "set"
    ? ItemType<Node>
    : never
  : never;

/** What a filter's keys find in the items, or `never` if no item has those keys. */
export type ValueAt<Items, Keys> = Walk<Items, Keys> extends infer End ? End["match" & keyof End] : never;

/** What a filter's keys find in one member. A missing key gives `undefined`, but a `*` after it finds nothing. */
export type ValueIn<Member, Keys> =
  Walk<Member, Keys> extends { match: infer Value }
    ? Value
    : Walk<Member, Keys> extends { steps: infer Untaken }
      ? HasWildcard<Untaken> extends true
        ? never
        : undefined
      : undefined;

type HasWildcard<Keys> = [Extract<Keys[number & keyof Keys], Wildcard>] extends [never] ? false : true;

/** The steps that lead to one field of a `where`. */
export type FieldKeys<Name> = [{ name: Name extends number ? `${Name}` : Name; form: "literal" }];

/** Whether the step fits the items: its keys exist, and each value that it lists is possible. */
export type IsSensible<Items, Step> = unknown extends Items
  ? true
  : Step extends ComparisonStep<string, infer Keys, infer Sign, infer Operands>
    ? false extends CanMeet<ValueAt<Items, Keys>, Sign, Operands>
      ? false
      : true
    : Step extends WhereStep<infer Given>
      ? Given extends (item: never) => unknown
        ? Given extends (item: Items) => unknown
          ? true
          : false
        : [keyof Given] extends [never]
          ? false
          : [BadFields<Items, Given>] extends [never]
            ? true
            : false
      : true;

/** The fields of a `where` that no item has, or whose value no item can have. */
export type BadFields<Items, Fields, Name = keyof Fields> = Name extends keyof Fields
  ? string extends Name
    ? never
    : true extends IsSensibleField<ValueAt<Items, FieldKeys<Name>>, Fields[Name]>
      ? never
      : Name
  : never;

/** A nested `where` is checked against the field's type without `null` and `undefined`, which it never matches. */
type IsSensibleField<Value, Given> =
  Given extends Where<infer Inner>
    ? [NonNullable<Value>] extends [never]
      ? false
      : IsSensible<unknown extends Value ? unknown : NonNullable<Value>, WhereStep<Inner>>
    : CanBe<Value, Given>;

/** Whether a field of one member can match. */
type CanMatchField<Value, Given> =
  Given extends Where<infer Inner>
    ? [Kept<NonNullable<Value>, WhereStep<Inner>>] extends [never]
      ? unknown extends Value
        ? true
        : false
      : true
    : CanBe<Value, Given>;

/** The members of `Items` that can pass the filter. Only a type guard can narrow `unknown` items. */
export type Kept<Items, Step> = unknown extends Items
  ? Step extends WhereStep<infer Given>
    ? Known<GuardOf<Given>>
    : unknown
  : Step extends ComparisonStep<string, infer Keys, infer Sign, infer Operands>
    ? MembersThatPass<Items, Keys, Sign, Operands>
    : Step extends WhereStep<infer Given>
      ? KeptByWhere<Items, Given>
      : Items;

/** The members that can pass a comparison. */
export type MembersThatPass<Member, Keys, Sign, Operands> = Member extends unknown
  ? Sign extends "!="
    ? false extends MustEqualOne<ValueIn<Member, Keys>, Operands>
      ? Member
      : // A `*` may find no value at all, and then `!=` passes.
        HasWildcard<Keys> extends true
        ? Member
        : never
    : true extends CanMeet<ValueIn<Member, Keys>, Sign, Operands>
      ? Member
      : never
  : never;

type KeptByWhere<Items, Given> = Given extends (item: never) => unknown
  ? NarrowByGuard<Items, GuardOf<Given>>
  : Items extends unknown
    ? [UnmatchedFields<Items, Given>] extends [never]
      ? Items
      : never
    : never;

/** The type that a type guard tests for, or `unknown` for any other function. */
// biome-ignore lint/suspicious/noExplicitAny: a guarded type must fit the parameter, and only `any` fits every case.
export type GuardOf<Given> = Given extends (item: any) => item is infer Guarded ? Guarded : unknown;

/** Narrows as an `if` with the guard would. If no member is related to the guarded type, the two are intersected. */
type NarrowByGuard<Items, Guarded> = [RelatedToGuard<Items, Guarded>] extends [never]
  ? Items & Guarded
  : RelatedToGuard<Items, Guarded>;

/** The narrower of the two types, if one extends the other. */
type RelatedToGuard<Member, Guarded> = Member extends Guarded ? Member : Extract<Guarded, Member>;

/** The fields of a `where` that this member cannot match. An optional field may be absent, so it rules out nothing. */
type UnmatchedFields<Member, Fields, Name = keyof Fields> = Name extends keyof Fields
  ? Record<never, 0> extends Pick<Fields, Name>
    ? never
    : true extends CanMatchField<ValueIn<Member, FieldKeys<Name>>, Fields[Name]>
      ? never
      : Name
  : never;
