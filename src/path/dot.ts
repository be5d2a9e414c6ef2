import {
  type HasTextHole,
  type Hole,
  type HoleIn,
  type IsInteger,
  type IsPattern,
  type Key,
  keyStep,
  type Malformed,
  type Step,
  type Wildcard,
  wildcardStep,
} from "./step.js";
import { syntaxError } from "./syntax.js";

const BARE = /(?:[^.[\]\\]|\\.)+/sy;
const BRACKET = /\[(\*?|0|-?[1-9]\d*|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')]/sy;

/** Parses `posts[0].tags.*`. */
export function parseDot(path: string): Step[] {
  const steps: Step[] = [];
  for (let position = 0; position < path.length; ) {
    const bracketed = path[position] === "[";
    if (!bracketed && position > 0) {
      if (path[position] !== ".")
        throw syntaxError(path, position, path[position] === "\\" ? "a character after \\" : ". or [");
      position++;
    }
    const pattern = bracketed ? BRACKET : BARE;
    pattern.lastIndex = position;
    const token = pattern.exec(path);
    if (!token) throw syntaxError(path, position, bracketed ? '[0], [*], [] or ["key"]' : "a key");
    steps.push(bracketed ? bracketStep(token[1] as string) : bareStep(token[0]));
    position = pattern.lastIndex;
  }
  return steps;
}

function bareStep(token: string): Step {
  if (token === "*") return wildcardStep("each");
  if (token === "**") return wildcardStep("deep");
  return token.includes("\\") ? literalStep(token) : keyStep(token, "bare");
}

function bracketStep(inside: string): Step {
  if (inside === "") return wildcardStep("flat");
  if (inside === "*") return wildcardStep("each");
  return /^["']/.test(inside) ? literalStep(inside.slice(1, -1)) : keyStep(inside, "bracket");
}

function literalStep(escaped: string): Step {
  return keyStep(escaped.replace(/\\(.)/gs, "$1"), "literal");
}

/** Where every token is a bare key, the tokens are the steps. */
export type ParseDot<Path extends string> =
  `.${Path}.` extends `${string}${".." | "*" | "[" | "]" | "\\"}${string}`
    ? DotSteps<DotTokens<Path>>
    : IsPattern<Path> extends true
      ? DotSteps<DotTokens<Path>>
      : SplitDots<Path>;

type SplitDots<Text, Done extends string[] = []> = Text extends `${infer Head}.${infer Rest}`
  ? SplitDots<Rest, [...Done, Head]>
  : [...Done, Text];

/** The text of each step, as written. A plain split is cheap, so only paths that need it are scanned. */
export type DotTokens<Path extends string> = Path extends ""
  ? []
  : Path extends `${string}${"[" | "]" | "\\"}${string}`
    ? Path extends `[${infer Rest}`
      ? ScanBracket<Rest, []>
      : ScanBare<Path, "", []>
    : SplitDots<Path>;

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
> = Text extends `${infer Quote extends '"' | "'"}${infer Rest}`
  ? ScanQuoted<Rest, Quote, `[${Quote}`, Done>
  : Text extends `${infer Inside}]${infer Rest}`
    ? AfterBracket<Rest, [...Done, `[${Inside}]`]>
    : [...Done, BadBracket];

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
    ? ScanBare<Rest, "", Done>
    : Text extends `[${infer Rest}`
      ? ScanBracket<Rest, Done>
      : [...Done, HasTextHole<Text> extends true ? Hole<"text"> : Malformed<". or [">];

type BadBracket = Malformed<"[0], [*], [] or ['key']">;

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
      ? HoleIn<Token extends `["${infer Quoted}"]` | `['${infer Quoted}']` ? Quoted : Token>
      : Token extends `[${infer Inside}]`
        ? BracketStep<Inside>
        : Token extends `${string}\\${string}`
          ? LiteralStep<Token>
          : Token
    : Token;

type BracketStep<Inside extends string> = Inside extends `"${infer Escaped}"` | `'${infer Escaped}'`
  ? LiteralStep<Escaped>
  : IsInteger<Inside> extends true
    ? Key<Inside, "bracket">
    : BadBracket;

type LiteralStep<
  Escaped extends string,
  Done extends string = "",
> = Escaped extends `${infer Head}\\${infer Char}${infer Rest}`
  ? LiteralStep<Rest, `${Done}${Head}${Char}`>
  : Key<`${Done}${Escaped}`, "literal">;
