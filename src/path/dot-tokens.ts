// Cuts a dot path into tokens, in the types: `posts[0].title` gives `["posts", "[0]", "title"]`.
// `dot.ts` turns the tokens into steps, and error messages join them again to show the valid start of a path.
import type { BadBracket, SplitFilter, Trim } from "./filter.js";
import type { HasTextVariable, Malformed, Variable } from "./step.js";
import type { QuoteMark, Split } from "./syntax.js";

/** The text of each step, as it was written. If the path has a syntax error, the last token is a `Malformed`. */
export type DotTokens<Path extends string> = Path extends ""
  ? []
  : Path extends `[${infer Rest}`
    ? ScanBracket<Rest, []>
    : SplitBare<Path, []>;

/** Splitting at dots is cheap. Only text with a backslash or a stray `]` is scanned one character at a time. */
type SplitBare<Text extends string, Done extends unknown[]> = Text extends `${infer Head}[${infer Rest}`
  ? Head extends `${string}${"]" | "\\"}${string}`
    ? ScanBare<Text, "", Done>
    : ScanBracket<Rest, [...Done, ...Split<Head, ".">]>
  : Text extends `${string}${"]" | "\\"}${string}`
    ? ScanBare<Text, "", Done>
    : [...Done, ...Split<Text, ".">];

type ScanBare<
  Text extends string,
  Token extends string,
  Done extends unknown[],
> = Text extends `${infer Char}${infer Rest}`
  ? Char extends "."
    ? ScanBare<Rest, "", [...Done, Token]>
    : Char extends "["
      ? ScanBracket<Rest, [...Done, Token]>
      : Char extends "]"
        ? [...Done, Token, Malformed<". or [">]
        : Char extends "\\"
          ? Rest extends `${infer Escaped}${infer After}`
            ? ScanBare<After, `${Token}\\${Escaped}`, Done>
            : [...Done, Malformed<"a character after the backslash">]
          : ScanBare<Rest, `${Token}${Char}`, Done>
  : [...Done, `${Token}${Text}`];

/** `Text` starts after a `[`. The first `]` closes the bracket, unless a quote or a backslash comes before it. */
type ScanBracket<
  Text extends string,
  Done extends unknown[],
> = Text extends `${infer Quote extends QuoteMark}${infer Rest}`
  ? ScanQuoted<Rest, Quote, `[${Quote}`, Done>
  : Text extends `${infer Inside}]${infer Rest}`
    ? Inside extends `${string}${QuoteMark | "\\"}${string}`
      ? ScanFilter<Text, "", "[", Done>
      : AfterBracket<Rest, [...Done, `[${Inside}]`]>
    : [...Done, Unclosed<Text>];

/** Finds the first `]` that is neither escaped nor quoted. `Quote` is the open quote mark, or `""` outside quotes. */
type ScanFilter<
  Text extends string,
  Quote,
  Token extends string,
  Done extends unknown[],
> = Text extends `\\${infer Escaped}${infer Rest}`
  ? ScanFilter<Rest, Quote, `${Token}\\${Escaped}`, Done>
  : Text extends `${infer Char}${infer Rest}`
    ? [Char, Quote] extends ["]", ""]
      ? AfterBracket<Rest, [...Done, `${Token}]`]>
      : ScanFilter<
          Rest,
          Char extends Quote ? "" : [Char, Quote] extends [QuoteMark, ""] ? Char : Quote,
          `${Token}${Char}`,
          Done
        >
    : [...Done, Malformed<"] to end the filter">];

/** The error for a bracket that is never closed. */
type Unclosed<Text extends string> =
  SplitFilter<Text> extends [string, string, infer Values extends string]
    ? Malformed<Trim<Values> extends "" ? "a value" : "] to end the filter">
    : BadBracket;

/** Scans a quoted key, such as `["a.b"]`. The `]` must directly follow the closing quote. */
type ScanQuoted<
  Text extends string,
  Quote extends string,
  Token extends string,
  Done extends unknown[],
> = Text extends `${Quote}]${infer Rest}`
  ? AfterBracket<Rest, [...Done, `${Token}${Quote}]`]>
  : Text extends `\\${infer Escaped}${infer Rest}`
    ? ScanQuoted<Rest, Quote, `${Token}\\${Escaped}`, Done>
    : Text extends `${infer Char}${infer Rest}`
      ? Char extends Quote
        ? [...Done, BadBracket]
        : ScanQuoted<Rest, Quote, `${Token}${Char}`, Done>
      : [...Done, BadBracket];

/** Only a dot, another bracket or a `${string}` can follow a bracket. */
type AfterBracket<Text extends string, Done extends unknown[]> = Text extends ""
  ? Done
  : Text extends `.${infer Rest}`
    ? SplitBare<Rest, Done>
    : Text extends `[${infer Rest}`
      ? ScanBracket<Rest, Done>
      : [...Done, HasTextVariable<Text> extends true ? Variable<"text"> : Malformed<". or [">];
