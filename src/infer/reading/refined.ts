// Narrows the keys that a filter has tested. An item that passes `[editor.age>5]` has an `editor` with a numeric `age`.
import type { Where } from "../../path/array-form.js";
import type { ComparisonStep, NameOf, Order, WhereStep, Wildcard } from "../../path/step.js";
import type { Kind } from "../nodes/node-kind.js";
import type { FieldKeys, Kept, MembersThatPass, ValueIn } from "./filters.js";
import type { WithNarrowerKeys } from "./narrower-keys.js";

/** `Items` are the members that can pass. If an item can pass without the tested key, nothing is narrowed. */
export type Refined<Items, Step> = unknown extends Items
  ? Items
  : Step extends ComparisonStep<string, infer Keys, infer Sign, infer Operands>
    ? [MembersThatPass<undefined, Keys, Sign, Operands>] extends [never]
      ? RefinedAlong<Items, Keys, Sign, Operands>
      : Items
    : Step extends WhereStep<infer Given>
      ? Given extends (item: never) => unknown
        ? Items
        : RefinedByFields<Items, Given>
      : Items;

/** Narrows each key in turn. It stops at a `*`, because one passing child says nothing about the other children. */
type RefinedAlong<Member, Keys, Sign, Operands> = Member extends null | undefined
  ? never
  : Keys extends [infer First, ...infer Rest]
    ? First extends Wildcard
      ? Member
      : WithNarrowerKey<
          Member,
          NameOf<First>,
          ValueIn<Member, [First]>,
          RefinedAlong<PassingValues<ValueIn<Member, [First]>, Rest, Sign, Operands>, Rest, Sign, Operands>
        >
    : Member;

/**
 * At the last key, `=` and `!=` leave the declared type alone. An operator such as `<` keeps only the numbers or only
 * the strings.
 */
type PassingValues<Value, Rest, Sign, Operands> = [Rest, Sign] extends [[], Exclude<Sign, Order>]
  ? Value
  : MembersThatPass<Value, Rest, Sign, Operands>;

/** The member stays as it is, unless the filter has ruled out some of what its key can hold. */
type WithNarrowerKey<Member, Name, Old, New> = [Old] extends [New]
  ? Member
  : [Kind<Member>, Name] extends ["object", infer Own extends keyof Member]
    ? WithNarrowerKeys<Member, { [Key in Own]-?: New }>
    : Member;

type RefinedByFields<Member, Fields> = Member extends unknown
  ? [keyof NarrowerFields<Member, Fields>] extends [never]
    ? Member
    : // The mapped type keeps the name `NarrowerFields` out of hovers.
      WithNarrowerKeys<
        Member,
        { [Name in keyof NarrowerFields<Member, Fields>]: NarrowerFields<Member, Fields>[Name] }
      >
  : never;

/**
 * The keys of `Member` that a `where` narrows, each with its narrower type. An optional field of the `where` narrows
 * nothing.
 */
type NarrowerFields<Member, Fields> = {
  -readonly [Name in keyof Fields as Record<never, 0> extends Pick<Fields, Name>
    ? never
    : [ValueIn<Member, FieldKeys<Name>>] extends [
          RefinedField<ValueIn<Member, FieldKeys<Name>>, Fields[Name]>,
        ]
      ? never
      : Name & (Kind<Member> extends "object" ? keyof Member : never)]: RefinedField<
    ValueIn<Member, FieldKeys<Name>>,
    Fields[Name]
  >;
};

/** A field that equals `Given` can be `null` or `undefined` only if `Given` can. A nested `where` narrows further. */
type RefinedField<Value, Given> = unknown extends Value | Given
  ? Value
  : [Given] extends [Where<infer Inner>]
    ? Refined<Kept<NonNullable<Value>, WhereStep<Inner>>, WhereStep<Inner>>
    : Exclude<Value, Exclude<null | undefined, Given>>;
