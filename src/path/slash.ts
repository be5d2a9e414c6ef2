// Parses the slash spelling, such as `/posts/./likes`, at run time and in the types.
import {
  type HasTextVariable,
  keyStep,
  type Malformed,
  type Step,
  type VariableIn,
  type Wildcard,
  wildcardStep,
} from "./step.js";
import { type ReplaceAll, type Split, syntaxError } from "./syntax.js";

/** Both `.` and `*` visit every child. After a `*`, the next wildcard adds its results to the same array. */
export function parseSlash(path: string): Step[] {
  const steps: Step[] = [];
  if (path === "/") return steps;
  let isAfterStar = false;
  let position = 0;
  for (const token of path.slice(1).split("/")) {
    position++;
    if (token === "") throw syntaxError(path, position, "a key");
    if (token === "." || token === "*") {
      steps.push(wildcardStep(isAfterStar ? "merge" : "each"));
      isAfterStar = token === "*";
    } else steps.push(keyStep(unescapeTildes(token), "bare"));
    position += token.length;
  }
  if (isAfterStar) throw syntaxError(path, position, "/. to end the *");
  return steps;
}

/** As in a JSON Pointer, `~1` stands for `/` and `~0` stands for `~`. */
export function unescapeTildes(token: string): string {
  return token.replaceAll("~1", "/").replaceAll("~0", "~");
}

export function escapeTildes(key: string): string {
  return key.replaceAll("~", "~0").replaceAll("/", "~1");
}

/** The twin of `parseSlash`. */
export type ParseSlash<Path extends string> = SlashSteps<SlashTokens<Path>>;

export type SlashTokens<Path extends string> = Path extends "/"
  ? []
  : Path extends `/${infer Rest}`
    ? Split<Rest, "/">
    : never;

type SlashSteps<Tokens, IsAfterStar = false, Done extends unknown[] = []> = Tokens extends [
  infer Token extends string,
  ...infer Rest,
]
  ? Token extends "." | "*"
    ? SlashSteps<
        Rest,
        Token extends "*" ? true : false,
        [...Done, Wildcard<IsAfterStar extends true ? "merge" : "each">]
      >
    : SlashSteps<Rest, IsAfterStar, [...Done, SlashKeyStep<Token>]>
  : IsAfterStar extends true
    ? [...Done, Malformed<"/. to end the *">]
    : Done;

type SlashKeyStep<Token extends string> = Token extends ""
  ? Malformed<"a key">
  : HasTextVariable<Token> extends true
    ? VariableIn<Token>
    : UnescapeTildes<Token>;

type UnescapeTildes<Token extends string> = ReplaceAll<ReplaceAll<Token, "~1", "/">, "~0", "~">;

export type EscapeTildes<Name extends string> = ReplaceAll<ReplaceAll<Name, "~", "~0">, "/", "~1">;
