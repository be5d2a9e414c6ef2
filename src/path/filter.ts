// What stands in the brackets of a filter or a slice. The keys of a filter are parsed by `dot.ts`.
import type { IsInteger, IsPattern, Malformed, Operand } from "./step.js";

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

export function operandOf(text: string, isQuoted: boolean): Operand {
  return { text, isQuoted, number: !isQuoted && JSON_NUMBER.test(text) ? Number(text) : undefined };
}

export type Operator = "=" | "==" | "!=" | Order;
export type Order = "<" | "<=" | ">" | ">=";

export type Reserved =
  "[" | "]" | "\\" | '"' | "'" | "=" | "!" | "<" | ">" | "|" | "&" | "," | "(" | ")" | "*";

export type IsSlice<Inside> = Inside extends `${infer From}:${infer To}`
  ? IsBound<Trim<From>> | IsBound<Trim<To>> extends true
    ? true
    : false
  : false;

type IsBound<Text extends string> = Text extends "" ? true : IsInteger<Text>;

/** The key, the operator and what follows it. Without an operator, the text up to what cannot be in a key. */
export type SplitFilter<Text, Key extends string = ""> = Text extends `${infer Char}${infer Rest}`
  ? Char extends Reserved
    ? Text extends `\\${infer Escaped}${infer After}`
      ? SplitFilter<After, `${Key}\\${Escaped}`>
      : [Char, Rest] extends ["=" | "!" | "<" | ">", `=${infer Value}`]
        ? [Trim<Key>, `${Char}=`, Trim<Value>]
        : Char extends Operator
          ? [Trim<Key>, Char, Trim<Rest>]
          : [Trim<Key>]
    : SplitFilter<Rest, `${Key}${Char}`>
  : [Trim<Key>];

/** The value as `[text, isBare]`, or what was expected in its place. */
export type ParseValue<
  Written extends string,
  Sign,
> = Written extends `${infer Quote extends '"' | "'"}${infer Rest}`
  ? Rest extends `${infer Quoted}${Quote}`
    ? Unescaped<Quoted> extends `${string}${Quote | "\\"}${string}`
      ? Malformed<"] to end the filter">
      : [Unescape<Quoted>, false]
    : Malformed<"] to end the filter">
  : Written extends ""
    ? Malformed<"a value">
    : Unescaped<Written> extends `${string}${Reserved}${string}`
      ? Malformed<"] or a quoted value">
      : [Unescape<Written>, Sign] extends ["null", Order]
        ? Malformed<"a number or text to order by">
        : [Unescape<Written>, true];

/** The text without its escaped characters. */
type Unescaped<Text> = Text extends `${infer Head}\\${infer _Char}${infer Rest}`
  ? `${Head}${Unescaped<Rest>}`
  : Text & string;

export type Unescape<
  Text extends string,
  Done extends string = "",
> = Text extends `${infer Head}\\${infer Char}${infer Rest}`
  ? Unescape<Rest, `${Done}${Head}${Char}`>
  : `${Done}${Text}`;

type Trim<Text extends string> = Text extends ` ${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest} `
    ? Unescaped<Rest> extends `${string}\\`
      ? Text
      : Trim<Rest>
    : Text;

/** The number that bare text spells as JSON: `number` if the compiler prints it another way, or `never`. */
export type NumberIn<Text extends string> = Text extends `${infer Spelled extends number}`
  ? number extends Spelled
    ? IsPattern<Text> extends true
      ? number
      : Lowercase<Text> extends NotJson
        ? never
        : number
    : Spelled
  : never;

type NotJson =
  | `${"" | "-"}${"." | "+" | `0${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | "x" | "o" | "b"}`}${string}`
  | `${string}.${"" | `e${string}`}`;
