// What a read goes on from after a filter: where a miss fails the test, the tested key and its parents are present.
import type { Where } from "../../path/array-form.js";
import type { Order } from "../../path/filter.js";
import type { NameOf, Test, WhereStep } from "../../path/step.js";
import type { Kind } from "../nodes/kind.js";
import type { FieldKeys, Kept, Passing, ValueIn } from "./filters.js";

/** `Items` are the members that can pass. */
export type Refined<Items, Step> = unknown extends Items
  ? Items
  : Step extends Test<string, infer Keys, infer Sign, infer Text, infer IsBare>
    ? [Passing<undefined, [], Sign, Text, IsBare>] extends [never]
      ? Along<Items, Keys, Sign, Text, IsBare>
      : Items
    : Step extends WhereStep<infer Given>
      ? Given extends (item: never) => unknown
        ? Items
        : WithFields<Items, Given>
      : Items;

/** An equality says only that the value is there. An order says its kind too. */
type Along<Member, Keys, Sign, Text extends string, IsBare> = Member extends null | undefined
  ? never
  : Keys extends [infer First, ...infer Rest]
    ? With<
        Member,
        NameOf<First>,
        ValueIn<Member, [First]>,
        Along<Possible<ValueIn<Member, [First]>, Rest, Sign, Text, IsBare>, Rest, Sign, Text, IsBare>
      >
    : Member;

type Possible<Value, Rest, Sign, Text extends string, IsBare> = [Rest, Sign] extends [
  [],
  Exclude<Sign, Order>,
]
  ? Value
  : Passing<Value, Rest, Sign, Text, IsBare>;

/** The member as it is, unless the test has ruled out some of what its key holds. */
type With<Member, Name, Old, New> = [Old] extends [New]
  ? Member
  : [Kind<Member>, Name] extends ["object", infer Own extends keyof Member]
    ? Member & { [Key in Own]-?: New }
    : Member;

type WithFields<Member, Fields> = Member extends unknown
  ? [keyof Narrower<Member, Fields>] extends [never]
    ? Member
    : Member & { [Name in keyof Narrower<Member, Fields>]: Narrower<Member, Fields>[Name] }
  : never;

/** The fields of `where` that must be given, and that rule out some of what the member holds. */
type Narrower<Member, Fields> = {
  -readonly [Name in keyof Fields as Record<never, 0> extends Pick<Fields, Name>
    ? never
    : [ValueIn<Member, FieldKeys<Name>>] extends [Equalling<ValueIn<Member, FieldKeys<Name>>, Fields[Name]>]
      ? never
      : Name & (Kind<Member> extends "object" ? keyof Member : never)]: Equalling<
    ValueIn<Member, FieldKeys<Name>>,
    Fields[Name]
  >;
};

type Equalling<Value, Given> = unknown extends Value | Given
  ? Value
  : [Given] extends [Where<infer Inner>]
    ? Refined<Kept<NonNullable<Value>, WhereStep<Inner>>, WhereStep<Inner>>
    : Exclude<Value, Exclude<null | undefined, Given>>;
