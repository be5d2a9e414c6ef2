// Whether a filter is sure to keep a member. Only then can the type of `omit` drop that member.
import type { ComparisonStep, IsPattern, Order, WhereStep } from "../../path/step.js";
import type { FieldKeys, GuardOf, MembersThatPass, ValueIn } from "../reading/filters.js";

/**
 * Whether every value of this member passes. A test with `=` is sure to pass if the same test with `!=` cannot, and the
 * other way round.
 */
export type IsSure<Member, Step> =
  Step extends ComparisonStep<string, infer Keys, infer Sign, infer Operands>
    ? Sign extends Order
      ? false
      : [MembersThatPass<Member, Keys, Sign extends "!=" ? "=" : "!=", Operands>] extends [never]
        ? true
        : false
    : Step extends WhereStep<infer Given>
      ? Given extends (item: never) => unknown
        ? unknown extends GuardOf<Given>
          ? false
          : [Member] extends [GuardOf<Given>]
            ? true
            : false
        : [UnsureFields<Member, Given>] extends [never]
          ? true
          : false
      : false;

/** The fields of a `where` that might not match. A field is sure to match only if both sides are the same literal. */
type UnsureFields<Member, Fields, Name = keyof Fields> = Name extends keyof Fields
  ? [Fields[Name]] extends [string | number | boolean]
    ? Fields[Name] extends ValueIn<Member, FieldKeys<Name>>
      ? IsOneValue<ValueIn<Member, FieldKeys<Name>>> extends true
        ? never
        : Name
      : Name
    : Name
  : never;

/** Whether the type is a single literal, and not a union or a wide type such as `string`. */
type IsOneValue<Value, All = Value> = Value extends string | number | boolean
  ? [All, IsPattern<`${Value}`>] extends [Value, false]
    ? true
    : false
  : false;
