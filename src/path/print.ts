// Prints steps in the dot spelling, at run time and in the types.
import type { IsInteger, IsPattern, KeyStep, Step, Wildcard, WildcardKind } from "./step.js";
import type { ReplaceAll } from "./syntax.js";

/** The dot spelling has no `merge` step. It is printed as `[]`, which does the same on a list. */
export function printSteps(steps: readonly Step[]): string {
  return steps.reduce(appendStep, "");
}

function appendStep(path: string, { wildcard, key, form, index }: Step): string {
  if (wildcard === "each") return appendBare(path, "*");
  if (wildcard === "deep") return appendBare(path, "**");
  if (wildcard || form === "bracket" || typeof key === "symbol") return path + inBrackets(key);
  return appendKey(path, key, form === "literal" && index !== undefined);
}

/** Errors show a symbol as `[Symbol(db)]`. No parser accepts that text, so it never names another key. */
export function inBrackets(key: string | symbol): string {
  return `[${String(key)}]`;
}

/** Prints the keys of a JSON Pointer. Digits there may be an index or a name, so they are not quoted. */
export function printKeys(keys: readonly string[]): string {
  return keys.reduce((path, key) => appendKey(path, key), "");
}

/** Matches an empty key, `*`, `**`, and a key that contains a dot, a bracket or a backslash. */
const NEEDS_QUOTES = /^\*{0,2}$|[.[\]\\]/;

/** Adds a key to a dot path, and quotes it if necessary. A first key needs quotes if it starts with `/`. */
export function appendKey(path: string, key: string, forceQuotes?: boolean): string {
  return forceQuotes || NEEDS_QUOTES.test(key) || (!path && key[0] === "/")
    ? `${path}["${key.replace(/["\\]/g, "\\$&")}"]`
    : appendBare(path, key);
}

function appendBare(path: string, token: string): string {
  return path ? `${path}.${token}` : token;
}

/** The twin of `printSteps`. It gives `string` if a key needs quotes, and `never` for a `where` or a symbol. */
export type PrintSteps<Steps, Path extends string = ""> = Steps extends [infer First, ...infer Rest]
  ? AppendStep<Path, First> extends infer Longer extends string
    ? string extends Longer
      ? string
      : PrintSteps<Rest, Longer>
    : never
  : Path;

type AppendStep<Path extends string, Step> = Step extends string
  ? AppendBare<Path, Step>
  : // A key of type `any` would pass for a symbol.
    unknown extends Step["name" & keyof Step]
    ? string
    : Step extends { text: infer Inside extends string }
      ? `${Path}[${Inside}]`
      : Step extends { test: unknown } | { name: symbol }
        ? never
        : Step extends Wildcard<infer StepKind>
          ? AppendWildcard<Path>[StepKind]
          : Step extends KeyStep<infer Name extends string, infer KeyForm>
            ? KeyForm extends "bracket"
              ? `${Path}[${Name}]`
              : [KeyForm, IsInteger<Name>] extends ["literal", true]
                ? string
                : AppendBare<Path, Name>
            : string;

interface AppendWildcard<Path extends string> extends Record<WildcardKind, string> {
  each: AppendToken<Path, "*">;
  deep: AppendToken<Path, "**">;
  flat: `${Path}[]`;
}

type AppendBare<Path extends string, Name extends string> =
  Name extends NeedsEscape<Path>
    ? string
    : [IsPattern<Name>, Name] extends [false, string] | [true, `${number}`]
      ? AppendToken<Path, Name>
      : string;

/** The twin of `NEEDS_QUOTES`, for a key that follows `Path`. */
type NeedsEscape<Path> =
  "" | "*" | "**" | `${string}${"." | "[" | "]" | "\\"}${string}` | (Path extends "" ? `/${string}` : never);

export type AppendToken<Path extends string, Token extends string> = Path extends ""
  ? Token
  : Token extends `[${string}`
    ? `${Path}${Token}`
    : `${Path}.${Token}`;

/**
 * Writes a key for a completion. It uses backslashes instead of `["quotes"]`, because an editor hides a completion
 * that lacks the dot that the user has just typed.
 */
export type EscapeKey<Path, Name extends string> =
  Name extends NeedsEscape<Path>
    ? Name extends ""
      ? "['']"
      : Name extends "*" | "**" | `/${string}`
        ? `\\${EscapeMarks<Name>}`
        : EscapeMarks<Name>
    : Name;

type EscapeMarks<Name extends string> = ReplaceAll<
  ReplaceAll<ReplaceAll<ReplaceAll<Name, "\\", "\\\\">, ".", "\\.">, "[", "\\[">,
  "]",
  "\\]"
>;
