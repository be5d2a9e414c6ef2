// Which items a filter or a slice is given, whether it makes sense for them, and which members it keeps.
import type { Where } from "../../path/array-form.js";
import type { ComparisonStep, Filter, Slice, WhereStep, Wildcard } from "../../path/step.js";
import type { CanBe, CanMeet, MustEqualOne } from "../nodes/comparing.js";
import type { Children, Defined, FlatItems, Item, Kind, Known } from "../nodes/kind.js";
import type { Walk } from "./walk.js";

/** `Before` is the step before. After `**` a filter tests every value, and after a filter, the same item. */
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

export type IsDirect<Step, Before> = [Before] extends [never]
  ? false
  : [Step, Before] extends [Filter, Filter | { wildcard: "deep" }]
    ? true
    : false;

type ListItems<Node> = Node extends unknown
  ? Kind<Node> extends "array" | "set"
    ? Item<Node>
    : never
  : never;

/** What a filter's keys find in the items, or `never` if none has them. */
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

export type HasWildcard<Keys> = [Extract<Keys[number & keyof Keys], Wildcard>] extends [never] ? false : true;

export type FieldKeys<Name> = [{ name: Name extends number ? `${Name}` : Name; form: "literal" }];

/** Whether some item could have what the step asks for. */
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

/** The fields that no item has, or has with such a value. */
export type BadFields<Items, Fields, Name = keyof Fields> = Name extends keyof Fields
  ? string extends Name
    ? never
    : true extends Suits<ValueAt<Items, FieldKeys<Name>>, Fields[Name]>
      ? never
      : Name
  : never;

/** A field that is a `where` of its own tests the value there, unless that is missing or `null`. */
type Suits<Value, Given> =
  Given extends Where<infer Inner>
    ? [NonNullable<Value>] extends [never]
      ? false
      : IsSensible<unknown extends Value ? unknown : NonNullable<Value>, WhereStep<Inner>>
    : CanBe<Value, Given>;

type Meets<Value, Given> =
  Given extends Where<infer Inner>
    ? [Kept<NonNullable<Value>, WhereStep<Inner>>] extends [never]
      ? unknown extends Value
        ? true
        : false
      : true
    : CanBe<Value, Given>;

/** The members that can pass. */
export type Kept<Items, Step> = unknown extends Items
  ? Step extends WhereStep<infer Given>
    ? Known<GuardOf<Given>>
    : unknown
  : Step extends ComparisonStep<string, infer Keys, infer Sign, infer Operands>
    ? MembersThatPass<Items, Keys, Sign, Operands>
    : Step extends WhereStep<infer Given>
      ? KeptBy<Items, Given>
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

type KeptBy<Items, Given> = Given extends (item: never) => unknown
  ? Narrow<Items, GuardOf<Given>>
  : Items extends unknown
    ? [Unmet<Items, Given>] extends [never]
      ? Items
      : never
    : never;

// biome-ignore lint/suspicious/noExplicitAny: a guard's type must fit its parameter, whatever both are.
export type GuardOf<Given> = Given extends (item: any) => item is infer Guarded ? Guarded : unknown;

/** As the compiler narrows: the members that fit the guard or that it fits, and failing that, both at once. */
type Narrow<Items, Guarded> = [Related<Items, Guarded>] extends [never]
  ? Items & Guarded
  : Related<Items, Guarded>;

type Related<Member, Guarded> = Member extends Guarded ? Member : Extract<Guarded, Member>;

/** The required fields that this member cannot equal. */
type Unmet<Member, Fields, Name = keyof Fields> = Name extends keyof Fields
  ? Record<never, 0> extends Pick<Fields, Name>
    ? never
    : true extends Meets<ValueIn<Member, FieldKeys<Name>>, Fields[Name]>
      ? never
      : Name
  : never;
