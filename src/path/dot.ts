// Parses the dot spelling, such as `posts[0].tags.*`, at run time and in the types.
import type { DotTokens } from "./dot-tokens.js";
import { type BadBracket, type ParseFilter, parseFilter, type SplitFilter, type Trim } from "./filter.js";
import {
  type ComparisonStep,
  type HasTextVariable,
  type IsInteger,
  type IsPattern,
  type KeyStep,
  keyStep,
  type Malformed,
  type Slice,
  type Step,
  type ValueVariable,
  type Variable,
  type VariableIn,
  type Wildcard,
  wildcardStep,
} from "./step.js";
import {
  type Fail,
  QUOTED_TEXT,
  type Split,
  startsWithQuote,
  syntaxError,
  type TakeMatch,
  type WithoutEscapes,
  withoutEscapes,
} from "./syntax.js";

/** An integer with no leading zero. `-0` is not one. */
const INTEGER = /0|-?[1-9]\d*/.source;
/** A key outside brackets. It ends at a dot or a bracket that has no backslash before it. */
const BARE_KEY = /(?:[^.[\]\\]|\\.)+/sy;
/** Captures the inside of `[]`, `[*]`, `[0]` or `["key"]`. */
const SIMPLE_BRACKET = new RegExp(`\\[(\\*?|${INTEGER}|${QUOTED_TEXT})]`, "sy");
/** Captures the two optional bounds of a slice such as `[1:3]`. */
const SLICE = new RegExp(`\\[ *(?:(${INTEGER}) *)?: *(?:(${INTEGER}) *)?]`, "y");

export function parseDot(path: string): Step[] {
  const steps: Step[] = [];
  let position = 0;
  const take: TakeMatch = (pattern) => {
    pattern.lastIndex = position;
    const match = pattern.exec(path);
    if (match) position = pattern.lastIndex;
    return match;
  };
  const fail: Fail = (expected) => {
    throw syntaxError(path, position, expected);
  };

  function takeBracket(): Step {
    const start = position + 1;
    const inside = take(SIMPLE_BRACKET)?.[1];
    if (inside !== undefined) return bracketStep(inside);
    const bounds = take(SLICE);
    const slice = bounds ? { from: Number(bounds[1] ?? 0), to: Number(bounds[2] ?? Infinity) } : undefined;
    const filter = slice ? undefined : parseFilter(take, fail, parseDot);
    return keyStep(path.slice(start, position - 1), "bare", "flat", filter, slice);
  }

  while (position < path.length) {
    if (path[position] === "[") steps.push(takeBracket());
    else {
      if (position > 0) {
        if (path[position] !== ".") fail(path[position] === "\\" ? "a character after \\" : ". or [");
        position++;
      }
      steps.push(bareStep(take(BARE_KEY)?.[0] ?? fail("a key")));
    }
  }
  return steps;
}

function bareStep(token: string): Step {
  if (token === "*") return wildcardStep("each");
  if (token === "**") return wildcardStep("deep");
  return token.includes("\\") ? keyStep(withoutEscapes(token), "literal") : keyStep(token, "bare");
}

function bracketStep(inside: string): Step {
  if (inside === "") return wildcardStep("flat");
  if (inside === "*") return wildcardStep("each");
  return startsWithQuote(inside)
    ? keyStep(withoutEscapes(inside.slice(1, -1)), "literal")
    : keyStep(inside, "bracket");
}

/** The twin of `parseDot`. Most paths hold only bare keys, and splitting such a path at its dots gives its steps. */
export type ParseDot<Path extends string> =
  `.${Path}.` extends `${string}${".." | "*" | "[" | "]" | "\\"}${string}`
    ? DotSteps<DotTokens<Path>>
    : IsPattern<Path> extends true
      ? DotSteps<DotTokens<Path>>
      : Split<Path, ".">;

interface FixedTokens {
  "": Malformed<"a key">;
  "*": Wildcard<"each">;
  "[*]": Wildcard<"each">;
  "[]": Wildcard<"flat">;
  "**": Wildcard<"deep">;
}

type DotSteps<Tokens> = { [Position in keyof Tokens]: DotStep<Tokens[Position]> };

/** A token that is not a string is a `Malformed` or a `Variable` already. */
type DotStep<Token> = Token extends keyof FixedTokens
  ? FixedTokens[Token]
  : Token extends string
    ? HasTextVariable<Token> extends true
      ? VariableStep<Token>
      : Token extends `[${infer Inside}]`
        ? BracketStep<Inside>
        : Token extends `${string}\\${string}`
          ? KeyStep<WithoutEscapes<Token>, "literal">
          : Token
    : Token;

type BracketStep<Inside extends string> = Inside extends `"${infer Escaped}"` | `'${infer Escaped}'`
  ? KeyStep<WithoutEscapes<Escaped>, "literal">
  : IsInteger<Inside> extends true
    ? KeyStep<Inside, "bracket">
    : IsSlice<Inside> extends true
      ? Slice<Inside>
      : FilterStep<Inside, ParseFilter<Inside>>;

type IsSlice<Inside> = Inside extends `${infer From}:${infer To}`
  ? IsBound<Trim<From>> | IsBound<Trim<To>> extends true
    ? true
    : false
  : false;

type IsBound<Text extends string> = Text extends "" ? true : IsInteger<Text>;

type FilterStep<Inside extends string, Parts> = Parts extends [
  infer KeyText extends string,
  infer Sign,
  infer Operands,
]
  ? ParseDot<KeyText> extends infer Keys extends (string | { name: string } | Wildcard<"each">)[]
    ? ComparisonStep<Inside, Keys, Sign, Operands>
    : BadBracket
  : Parts;

/** The step for a token that contains a `${string}`. The kind of variable says how much a write can still check. */
type VariableStep<Token> = Token extends `["${infer Quoted}"]` | `['${infer Quoted}']`
  ? VariableIn<Quoted>
  : Token extends `[${infer Inside}]`
    ? SplitFilter<Inside> extends [infer KeyText extends string, string, string]
      ? HasTextVariable<KeyText> extends true
        ? Variable<"text">
        : ValueVariable
      : Variable<"text">
    : VariableIn<Token>;
