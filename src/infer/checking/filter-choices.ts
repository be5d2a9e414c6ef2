// The errors and completions for a filter, and the errors for a `where`.
import type { ParseDot } from "../../path/dot.js";
import type { DotTokens } from "../../path/dot-tokens.js";
import type { ParseOperand, ReservedInFilter, SplitFilter, SplitValues, Trim } from "../../path/filter.js";
import type { EscapeKey } from "../../path/print.js";
import type { IsPattern, Malformed, Order } from "../../path/step.js";
import type { CanMeet } from "../nodes/comparing.js";
import type { Children, Kind, Known } from "../nodes/node-kind.js";
import type { BadFields, ValueAt } from "../reading/filters.js";
import type { KeyChoices } from "./choices.js";
import type { NearKeys } from "./near-keys.js";
import type { PathProblem } from "./problem.js";

/** What can follow `Prefix` and a `[`, for someone who has typed `Input` after the bracket. */
export type FilterChoices<Prefix extends string, Items, Input> =
  SplitFilter<Input> extends [infer Keys extends string, ...infer Rest]
    ? [ValueAt<Items, ParseDot<Keys>>, Rest] extends [
        infer Value,
        [infer Sign extends string, infer Values extends string],
      ]
      ? [Value] extends [never]
        ? FilterKeyChoices<`${Prefix}[`, Items, DotTokens<Keys>>
        : ComparisonChoices<`${Prefix}[`, Keys, Sign, Values, Value>
      : FilterKeyChoices<`${Prefix}[`, Items, DotTokens<Keys>>
    : never;

/** Follows the typed keys up to the last one or the first bad one, and offers the keys that exist there. */
type FilterKeyChoices<Start extends string, Node, Tokens> = Tokens extends [
  infer First extends string,
  ...infer Rest,
]
  ? [ValueAt<Node, ParseDot<First>>] extends [never]
    ? KeysHere<Start, Node, First>
    : Rest extends []
      ? KeysHere<Start, Node, First>
      : FilterKeyChoices<`${Start}${First}.`, ValueAt<Node, ParseDot<First>>, Rest>
  : KeysHere<Start, Node, "">;

/** The test always passes. It makes an error list the choices, instead of printing the name of this type. */
type KeysHere<Start extends string, Node, Input extends string> = Input extends unknown
  ? `${Start}${`${FilterKey<`${NearKeys<KeyChoices<Node>, Input> & (string | number)}`>}=` | StarChoice<Node>}`
  : never;

/** A key that contains a reserved character is not offered. */
type FilterKey<Name extends string> = Name extends "" | `${string}${ReservedInFilter}${string}`
  ? never
  : EscapeKey<".", Name>;

/** Offers `*` in a list, a Map or a record. A key must follow the `*` if the children are objects. */
type StarChoice<Node> = Node extends unknown
  ? [Kind<Node>, string] extends ["array" | "set" | "map", string] | ["object", keyof Node]
    ? Kind<NonNullable<Children<Node>>> extends "leaf" | "unknown"
      ? "*="
      : "*."
    : never
  : never;

/** The keys are good, so the fault is in the values. */
type ComparisonChoices<
  Start extends string,
  Keys extends string,
  Sign extends string,
  Values extends string,
  Value,
> =
  IsOnlyLists<NonNullable<Value>> extends true
    ? PathProblem<`This key holds a list. To test its items, write [${Keys extends "" ? "*" : `${Keys}.*`}${Sign}${Values}]`>
    : Sign extends Order
      ? PathProblem<
          [
            "An unquoted number is compared with numbers, and any other value with strings. This key holds",
            Value,
          ]
        >
      : ValueChoices<`${Start}${Keys}${Sign}`, Value, SplitValues<Values>>;

type IsOnlyLists<Value> = [Value] extends [never]
  ? false
  : Kind<Value> extends "array" | "set"
    ? true
    : false;

/** Keeps the good values that were typed, and offers a replacement for the first bad value or else the last value. */
type ValueChoices<Start extends string, Value, Input, Listed = never> = Input extends [
  infer First extends string,
  ...infer Rest,
]
  ? [IsGoodValue<Value, ParseOperand<Trim<First>>>, Rest] extends [true, [unknown, ...unknown[]]]
    ? ValueChoices<`${Start}${First}|`, Value, Rest, Listed | Trim<First>>
    :
        | `${Start}${First extends ` ${string}` ? " " : ""}${Unlisted<ValueText<Value>, Listed>}]`
        | ([Value] extends [WithValueText<Value>] ? never : PathProblem<["This key holds", Known<Value>]>)
  : never;

type IsGoodValue<Value, Parsed> = Parsed extends Malformed ? false : CanMeet<Value, "=", Parsed>;

/** If every value is listed already, all are offered, so that the error is never empty. */
type Unlisted<Texts extends string, Listed> = [Texts] extends [Listed] ? Texts : Exclude<Texts, Listed>;

/** The members of `Value` that the editor can offer. */
type WithValueText<Value> = Value extends unknown
  ? [ValueText<Value>] extends [never]
    ? never
    : Value
  : never;

/** How a literal type is written in a filter. A wide type such as `string` gives `never`. */
type ValueText<Value> = Value extends null | undefined
  ? "null"
  : Value extends string | number | bigint | boolean
    ? IsPattern<`${Value}`> extends true
      ? never
      : QuoteIfNeeded<`${Value}`, Value>
    : never;

/** Text that would need a backslash is not offered. */
type QuoteIfNeeded<Text extends string, Value> = Text extends `${string}${"'" | "\\"}${string}`
  ? never
  : [Text, Value] extends [
        "" | "null" | ` ${string}` | `${string}${" " | `${ReservedInFilter}${string}`}`,
        string,
      ]
    ? `'${Text}'`
    : Text;

/** Explains why a `where` does not fit the items. */
export type WhereProblem<Items, Given> = Given extends (item: never) => unknown
  ? PathProblem<["The function must take every item of the list. The items have the type", Items]>
  : [keyof Given] extends [never]
    ? PathProblem<"where takes a function, or an object with at least one field">
    : FieldProblem<Items, `${BadFields<Items, Given> & (string | number)}`>;

type FieldProblem<Items, Name extends string> = Name extends unknown
  ? [ValueAt<Items, [Name]>] extends [never]
    ? PathProblem<[`No item has the field '${Name}'. They have`, NearKeys<KeyChoices<Items>, Name>]>
    : PathProblem<[`The field '${Name}' holds`, ValueAt<Items, [Name]>]>
  : never;
