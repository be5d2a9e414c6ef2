import type { Order } from "../../path/filter.js";
import type { IsPattern, Test, WhereStep } from "../../path/step.js";
import type { FieldKeys, GuardOf, Passing, ValueIn } from "../reading/filters.js";

/** Whether every value of this member passes. */
export type IsSure<Member, Step> =
  Step extends Test<string, infer Keys, infer Sign, infer Text, infer IsBare>
    ? Sign extends Order
      ? false
      : [Passing<Member, Keys, Sign extends "!=" ? "=" : "!=", Text, IsBare>] extends [never]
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
