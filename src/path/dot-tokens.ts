// The types cut a dot path into the text of each step, which errors need too. `dot.ts` makes steps of them.
import type { BadBracket, SplitFilter, Trim } from "./filter.js";
import type { HasTextHole, Hole, Malformed } from "./step.js";
import type { QuoteMark, Split } from "./syntax.js";

/** The text of each step, as written. A plain split is cheap, so only the parts that need it are scanned. */
export type DotTokens<Path extends string> = Path extends ""
  ? []
  : Path extends `[${infer Rest}`
    ? ScanBracket<Rest, []>
    : SplitBare<Path, []>;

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

/** Finds the `]` that is neither escaped nor inside an open `Quote`. */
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

type Unclosed<Text extends string> =
  SplitFilter<Text> extends [string, string, infer Values extends string]
    ? Malformed<Trim<Values> extends "" ? "a value" : "] to end the filter">
    : BadBracket;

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

type AfterBracket<Text extends string, Done extends unknown[]> = Text extends ""
  ? Done
  : Text extends `.${infer Rest}`
    ? SplitBare<Rest, Done>
    : Text extends `[${infer Rest}`
      ? ScanBracket<Rest, Done>
      : [...Done, HasTextHole<Text> extends true ? Hole<"text"> : Malformed<". or [">];
