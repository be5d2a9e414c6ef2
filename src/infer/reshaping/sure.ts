import type { ComparisonStep, IsPattern, Order, WhereStep } from "../../path/step.js";
import type { FieldKeys, GuardOf, MembersThatPass, ValueIn } from "../reading/filters.js";

/** Whether every value of this member passes. */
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
        : [Unsure<Member, Given>] extends [never]
          ? true
          : false
      : false;

/** The fields that this member may not equal: all but those where both types are the same single value. */
type Unsure<Member, Fields, Name = keyof Fields> = Name extends keyof Fields
  ? [Fields[Name]] extends [string | number | boolean]
    ? Fields[Name] extends ValueIn<Member, FieldKeys<Name>>
      ? IsOneValue<ValueIn<Member, FieldKeys<Name>>> extends true
        ? never
        : Name
      : Name
    : Name
  : never;

type IsOneValue<Value, All = Value> = Value extends string | number | boolean
  ? [All, IsPattern<`${Value}`>] extends [Value, false]
    ? true
    : false
  : false;
