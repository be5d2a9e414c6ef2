import type { BadBracket, DotTokens, SplitDots } from "./dot-tokens.js";
import { type IsSlice, operandOf, type ParseValue, type SplitFilter, type Unescape } from "./filter.js";
import {
  type Comparison,
  choiceStep,
  type HasTextHole,
  type Hole,
  type HoleIn,
  type IsInteger,
  type IsPattern,
  type Key,
  keyStep,
  type Malformed,
  type Slice,
  type Step,
  type Test,
  type ValueHole,
  type Wildcard,
  wildcardStep,
} from "./step.js";
import { syntaxError } from "./syntax.js";

const INTEGER = "0|-?[1-9]\\d*";
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
/** In a filter: neither reserved, nor a dot or a space, unless escaped. */
const CHAR = String.raw`(?:[^[\]\\"'=!<>|&,()*. ]|\\.)`;
const KEYS = `(?!\\?|@[ .=!<>])${CHAR}+(?:(?:\\.| +)${CHAR}+)*`;

const BARE = /(?:[^.[\]\\]|\\.)+/sy;
const BRACKET = new RegExp(`\\[(\\*?|${INTEGER}|${QUOTED})]`, "sy");
const SLICE = new RegExp(`\\[( *(?:(${INTEGER}) *)?: *(?:(${INTEGER}) *)?)]`, "y");
/** From its operator on, it takes as much as is well formed, which tells where a fault is. */
const FILTER = new RegExp(`\\[ *(?:(${KEYS}) *)?([=!<>]=|[=<>]) *(${QUOTED}|(?: *(?:\\.|${CHAR}))*) *`, "sy");

/** Parses `posts[0].tags.*`. */
export function parseDot(path: string): Step[] {
  const steps: Step[] = [];
  let position = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    const token = pattern.exec(path);
    if (token) position = pattern.lastIndex;
    return token;
  };
  const fail = (expected: string): never => {
    throw syntaxError(path, position, expected);
  };

  function bracketed(): Step {
    const start = position + 1;
    const inside = take(BRACKET)?.[1];
    if (inside !== undefined) return bracketStep(inside);
    const slice = take(SLICE);
    if (slice)
      return choiceStep(slice[1] as string, {
        kind: "slice",
        from: Number(slice[2] ?? 0),
        to: Number(slice[3] ?? Infinity),
      });
    const [, keys = "", operator = "", value] =
      take(FILTER) ?? fail('[0], [*], [], ["key"], [1:3] or a filter such as [x=1]');
    if (!value) return fail("a value");
    const operand = operandOf(withoutEscapes(isQuoted(value) ? value.slice(1, -1) : value), isQuoted(value));
    if (!operand.isQuoted && operand.text === "null" && /[<>]/.test(operator))
      fail("a number or text to order by");
    if (path[position] !== "]") fail("] or a quoted value (for and, write [a][b]; for or, use where)");
    return choiceStep(path.slice(start, position++), {
      kind: "comparison",
      keys: parseDot(keys),
      hasWildcard: false,
      operator: (operator === "==" ? "=" : operator) as Comparison["operator"],
      operands: [operand],
    });
  }

  while (position < path.length) {
    if (path[position] === "[") steps.push(bracketed());
    else {
      if (position > 0) {
        if (path[position] !== ".") fail(path[position] === "\\" ? "a character after \\" : ". or [");
        position++;
      }
      steps.push(bareStep((take(BARE) ?? fail("a key"))[0]));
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
  return isQuoted(inside)
    ? keyStep(withoutEscapes(inside.slice(1, -1)), "literal")
    : keyStep(inside, "bracket");
}

function isQuoted(text: string): boolean {
  return /^["']/.test(text);
}

export function withoutEscapes(text: string): string {
  return text.replace(/\\(.)/gs, "$1");
}

/** Where every token is a bare key, the tokens are the steps. */
export type ParseDot<Path extends string> =
  `.${Path}.` extends `${string}${".." | "*" | "[" | "]" | "\\"}${string}`
    ? DotSteps<DotTokens<Path>>
    : IsPattern<Path> extends true
      ? DotSteps<DotTokens<Path>>
      : SplitDots<Path>;

interface FixedTokens {
  "": Malformed<"a key">;
  "*": Wildcard<"each">;
  "[*]": Wildcard<"each">;
  "[]": Wildcard<"flat">;
  "**": Wildcard<"deep">;
}

type DotSteps<Tokens> = { [Position in keyof Tokens]: DotStep<Tokens[Position]> };

type DotStep<Token> = Token extends keyof FixedTokens
  ? FixedTokens[Token]
  : Token extends string
    ? HasTextHole<Token> extends true
      ? HoleStep<Token>
      : Token extends `[${infer Inside}]`
        ? BracketStep<Inside>
        : Token extends `${string}\\${string}`
          ? Key<Unescape<Token>, "literal">
          : Token
    : Token;

type BracketStep<Inside extends string> = Inside extends `"${infer Escaped}"` | `'${infer Escaped}'`
  ? Key<Unescape<Escaped>, "literal">
  : IsInteger<Inside> extends true
    ? Key<Inside, "bracket">
    : IsSlice<Inside> extends true
      ? Slice<Inside>
      : FilterStep<Inside, SplitFilter<Inside>>;

type FilterStep<Inside extends string, Parts> = Parts extends [
  infer Names extends string,
  infer Sign,
  infer Spelling extends string,
]
  ? Names extends `?${string}` | "@" | `@${"." | " "}${string}` | `${string}${". " | " ."}${string}`
    ? BadBracket
    : ParseValue<Spelling, Sign> extends [infer Value extends string, infer IsBare]
      ? ParseDot<Names> extends infer Steps extends (string | { name: string })[]
        ? Test<Inside, Steps, Sign, Value, IsBare>
        : BadBracket
      : ParseValue<Spelling, Sign>
  : BadBracket;

type HoleStep<Token> = Token extends `["${infer Quoted}"]` | `['${infer Quoted}']`
  ? HoleIn<Quoted>
  : Token extends `[${infer Inside}]`
    ? SplitFilter<Inside> extends [infer Names extends string, string, string]
      ? HasTextHole<Names> extends true
        ? Hole<"text">
        : ValueHole
      : Hole<"text">
    : HoleIn<Token>;
