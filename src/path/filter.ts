// Parses a filter, such as `[status=live|archived]`. Its keys are a dot path, so `dot.ts` passes in its parser.
import type { Comparison, IsPattern, Malformed, Operand, Operator, Order, Step } from "./step.js";
import {
  type Fail,
  type MaskEscapes,
  QUOTED_TEXT,
  type QuoteMark,
  type Split,
  startsWithQuote,
  type TakeMatch,
  type WithoutEscapes,
  withoutEscapes,
} from "./syntax.js";

/** One character of a key or an unquoted value. A reserved character, a dot or a space needs a backslash here. */
const CHARACTER = /(?:[^[\]\\"'=!<>|&,()*. ]|\\.)/.source;
/** Either `*`, or words with spaces between them. */
const KEY = `(?:\\*|${CHARACTER}+(?: +${CHARACTER}+)*)`;
/** Refuses JSONPath's `[?(...)]` and `[@.x=1]`, which would otherwise test a key named `?` or `@`. */
const NOT_JSONPATH = "(?!\\?|@[ .=!<>])";
/**
 * Matches from the `[` to the first value. It captures the dotted keys, if there are any, and any operator but `=`
 * and `==`, which mean the same. An operator that orders is captured a second time.
 */
const KEYS_AND_OPERATOR = new RegExp(
  `\\[ *(?:${NOT_JSONPATH}(${KEY}(?:\\.${KEY})*) *)?(?:(([<>]=?)|!=)|==?) *`,
  "sy",
);
/** Captures one value, and skips the spaces after it. An unquoted value may contain dots and spaces. */
const VALUE = new RegExp(`(${QUOTED_TEXT}|(?: *(?:\\.|${CHARACTER}))+) *`, "sy");
/** The `|` between two values. `||` is left for the error that explains how to write "or". */
const SEPARATOR = /\|(?!\|) */y;
const JSON_LITERAL = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;

/** Reads a filter with its brackets. The caller has already tried every other kind of bracket. */
export function parseFilter(take: TakeMatch, fail: Fail, parseDot: (keys: string) => Step[]): Comparison {
  const [, keys = "", operator = "=", order] =
    take(KEYS_AND_OPERATOR) ?? fail('[0], [*], [], ["key"], [1:3] or a filter such as [x=1]');
  const takeOperand = (): Operand => operandOf(take(VALUE)?.[1] ?? fail("a value"));
  const first = takeOperand();
  const operands: [Operand, ...Operand[]] = [first];
  if (!order) {
    while (take(SEPARATOR)) operands.push(takeOperand());
  } else if (first.literal === null) {
    fail("a number or text to order by");
  }
  if (!take(/]/y)) fail('] or a quoted value (for "and", use [x=1][y=2]; for "or", use [x=1|2] or where)');
  return {
    keys: parseDot(keys),
    operator: operator as Operator,
    operands,
  };
}

function operandOf(written: string): Operand {
  const isQuoted = startsWithQuote(written);
  const text = withoutEscapes(isQuoted ? written.slice(1, -1) : written);
  return { text, literal: !isQuoted && JSON_LITERAL.test(text) ? JSON.parse(text) : text };
}

/** The characters that need a backslash in a key or an unquoted value. */
export type ReservedInFilter =
  "[" | "]" | "\\" | QuoteMark | "=" | "!" | "<" | ">" | "|" | "&" | "," | "(" | ")" | "*";

export type BadBracket = Malformed<
  "[0], [*], [] or ['key']",
  "Brackets can also hold a slice such as [1:3], or a filter such as [x=1] or [tags.*=a]"
>;

type BadFilterEnd = Malformed<
  "] or a quoted value",
  "For 'and', write [a=1][b=2]. For 'or', write [a=1|2] with = or !=, or use where"
>;

/** The twin of `parseFilter`. It takes the text between the brackets, and gives the three parts or a `Malformed`. */
export type ParseFilter<Inside> =
  SplitFilter<Inside> extends [infer Keys extends string, infer Sign, infer Values extends string]
    ? AreFilterKeys<MaskEscapes<Keys>> extends true
      ? ParseOperands<SplitValues<Values>, Sign> extends infer Parsed
        ? Parsed extends [infer Operands]
          ? [keys: Keys, operator: Sign extends "==" ? "=" : Sign, operands: Operands]
          : Parsed
        : never
      : BadBracket
    : BadBracket;

/** Gives `[keys, operator, values]` as they were written. If there is no operator, it gives `[keys]`. */
export type SplitFilter<Text, Keys extends string = ""> = Text extends `${infer Char}${infer Rest}`
  ? Char extends Exclude<ReservedInFilter, "*">
    ? Text extends `\\${infer Escaped}${infer After}`
      ? SplitFilter<After, `${Keys}\\${Escaped}`>
      : [Char, Rest] extends ["=" | "!" | "<" | ">", `=${infer Values}`]
        ? [Trim<Keys>, `${Char}=`, Values]
        : Char extends Operator
          ? [Trim<Keys>, Char, Rest]
          : [Trim<Keys>]
    : SplitFilter<Rest, `${Keys}${Char}`>
  : [Trim<Keys>];

/** Refuses JSONPath's `?` and `@`, a space beside a dot, and a `*` that is only a part of a key. */
type AreFilterKeys<Masked> = Masked extends
  | `?${string}`
  | "@"
  | `@${"." | " "}${string}`
  | `${string}${". " | " ."}${string}`
  ? false
  : Masked extends `${string}*${string}`
    ? [Extract<Exclude<Split<Masked, ".">[number], "*">, `${string}*${string}`>] extends [never]
      ? true
      : false
    : true;

/** Splits the values at each `|` that is neither escaped nor quoted. `Begun` is the start of the current value. */
export type SplitValues<
  Text extends string,
  Begun extends string = "",
  Done extends string[] = [],
> = Text extends `${infer Head}|${infer Rest}`
  ? EndsInQuoteOrEscape<Trim<MaskEscapes<`${Begun}${Head}|`>>> extends true
    ? SplitValues<Rest, `${Begun}${Head}|`, Done>
    : SplitValues<Rest, "", [...Done, `${Begun}${Head}`]>
  : [...Done, `${Begun}${Text}`];

/** Whether the `|` that ended the text belongs to the value: it was escaped, or a quote is still open. */
type EndsInQuoteOrEscape<Masked> = Masked extends `${string}|`
  ? Masked extends `${infer Quote extends QuoteMark}${infer Rest}`
    ? Rest extends `${string}${Quote}${string}`
      ? false
      : true
    : false
  : true;

/** Gives the union of the operands in a one-element tuple, or the `Malformed` of the first bad value. */
type ParseOperands<Values, Sign, Done = never> = Values extends [infer First extends string, ...infer Rest]
  ? ParseOperand<Trim<First>> extends infer Parsed
    ? Parsed extends Malformed
      ? // An empty value between two others comes from `||`.
        [First, Rest] extends ["", [unknown, ...unknown[]]]
        ? BadFilterEnd
        : Parsed
      : [Sign, Parsed] extends [Order, WrittenValue<"null", false>]
        ? Malformed<"a number or text to order by">
        : [Sign, Rest] extends [Order, [unknown, ...unknown[]]]
          ? BadFilterEnd
          : ParseOperands<Rest, Sign, Done | Parsed>
    : never
  : [Done];

/** The twin of `Operand`. */
export type WrittenValue<Text extends string, IsQuoted> = [text: Text, isQuoted: IsQuoted];

export type ParseOperand<Value extends string> = Value extends `${infer Quote extends QuoteMark}${infer Rest}`
  ? Rest extends `${infer Quoted}${Quote}`
    ? MaskEscapes<Quoted> extends `${string}${Quote | "\\"}${string}`
      ? BadFilterEnd
      : WrittenValue<WithoutEscapes<Quoted>, true>
    : BadFilterEnd
  : Value extends ""
    ? Malformed<"a value">
    : MaskEscapes<Value> extends `${string}${ReservedInFilter}${string}`
      ? BadFilterEnd
      : WrittenValue<WithoutEscapes<Value>, false>;

/** Removes the spaces at both ends, but keeps a last space that is escaped. */
export type Trim<Text extends string> = Text extends ` ${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest} `
    ? MaskEscapes<Rest> extends `${string}\\`
      ? Text
      : Trim<Rest>
    : Text;

/**
 * The twin of the numbers in `JSON_LITERAL`: the number that the text spells, or `never`. The compiler infers a
 * literal only from text that it would print the same way, so `1.50` gives `number`.
 */
export type NumberIn<Text extends string> = Text extends `${infer Spelled extends number}`
  ? number extends Spelled
    ? IsPattern<Text> extends true
      ? number
      : Lowercase<Text> extends NotJson
        ? never
        : number
    : Spelled
  : never;

/** Numbers that JavaScript reads and JSON does not, such as `.5`, `+1`, `07`, `0x1f` and `1.`. */
type NotJson =
  | `${"" | "-"}${"." | "+" | `0${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | "x" | "o" | "b"}`}${string}`
  | `${string}.${"" | `e${string}`}`;
