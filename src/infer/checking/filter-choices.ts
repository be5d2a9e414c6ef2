// The errors and suggestions inside a filter's brackets, and for `where`.
import type { ParseDot } from "../../path/dot.js";
import type { DotTokens } from "../../path/dot-tokens.js";
import type { Order, Reserved, SplitFilter } from "../../path/filter.js";
import type { EscapeKey } from "../../path/print.js";
import type { IsPattern } from "../../path/step.js";
import type { Known } from "../nodes/kind.js";
import type { BadFields, ValueAt } from "../reading/filters.js";
import type { KeyChoices } from "./choices.js";
import type { NearKeys } from "./near-keys.js";
import type { PathProblem } from "./problem.js";

/** What can follow `Prefix` and a bracket, for someone who has typed `Typed` after it. */
export type FilterChoices<Prefix extends string, Items, Typed> =
  SplitFilter<Typed> extends [infer Keys extends string, ...infer Rest]
    ? [ValueAt<Items, ParseDot<Keys>>, Rest] extends [infer Value, [infer Sign extends string, string]]
      ? [Value] extends [never]
        ? KeysAfter<`${Prefix}[`, Items, DotTokens<Keys>>
        : ValueChoices<`${Prefix}[${Keys}${Sign}`, Value, Sign>
      : KeysAfter<`${Prefix}[`, Items, DotTokens<Keys>>
    : never;

/** Follows the good keys but the last, and offers the keys there. */
type KeysAfter<Start extends string, Node, Tokens> = Tokens extends [
  infer First extends string,
  ...infer Rest,
]
  ? [ValueAt<Node, ParseDot<First>>] extends [never]
    ? KeysHere<Start, Node, First>
    : Rest extends []
      ? KeysHere<Start, Node, First>
      : KeysAfter<`${Start}${First}.`, ValueAt<Node, ParseDot<First>>, Rest>
  : KeysHere<Start, Node, "">;

type KeysHere<Start extends string, Node, Typed extends string> = Typed extends unknown
  ? `${Start}${Writable<`${NearKeys<KeyChoices<Node>, Typed> & (string | number)}`>}=`
  : never;

/** A key that has a reserved character is left to be typed. */
type Writable<Name extends string> = Name extends "" | `${string}${Reserved}${string}`
  ? never
  : EscapeKey<".", Name>;

type ValueChoices<Start extends string, Value, Sign> = Sign extends Order
  ? PathProblem<["A bare number orders numbers, and other text orders strings, but this key holds", Value]>
  :
      | `${Start}${Spelled<Value>}]`
      | ([Value] extends [Literal<Value>] ? never : PathProblem<["This key holds", Known<Value>]>);

type Literal<Value> = Value extends unknown ? ([Spelled<Value>] extends [never] ? never : Value) : never;

type Spelled<Value> = Value extends null | undefined
  ? "null"
  : Value extends string | number | bigint | boolean
    ? IsPattern<`${Value}`> extends true
      ? never
      : Quoted<`${Value}`, Value>
    : never;

type Quoted<Text extends string, Value> = Text extends `${string}${"'" | "\\"}${string}`
  ? never
  : [Text, Value] extends ["" | "null" | ` ${string}` | `${string}${" " | `${Reserved}${string}`}`, string]
    ? `'${Text}'`
    : Text;

export type WhereProblem<Items, Given> = Given extends (item: never) => unknown
  ? PathProblem<["The function must take every item, which is", Items]>
  : [keyof Given] extends [never]
    ? PathProblem<"where takes a function, or at least one field">
    : FieldProblem<Items, `${BadFields<Items, Given> & (string | number)}`>;

type FieldProblem<Items, Name extends string> = Name extends unknown
  ? [ValueAt<Items, [Name]>] extends [never]
    ? PathProblem<[`No item has the field '${Name}'. They have`, NearKeys<KeyChoices<Items>, Name>]>
    : PathProblem<[`The field '${Name}' holds`, ValueAt<Items, [Name]>]>
  : never;
