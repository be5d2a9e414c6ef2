import type { IsInteger, IsPattern, Key, Step, Wildcard, WildcardKind } from "./step.js";
import type { ReplaceAll } from "./syntax.js";

/** The steps in the dot spelling. That has no `merge`, so it prints as `[]`, its equal on lists. */
export function printSteps(steps: readonly Step[]): string {
  return steps.reduce(appendStep, "");
}

function appendStep(path: string, { wildcard, key, form, index }: Step): string {
  if (typeof key === "symbol") return path + printSymbol(key);
  if (wildcard === "each") return appendBare(path, "*");
  if (wildcard === "deep") return appendBare(path, "**");
  if (wildcard || form === "bracket") return `${path}[${key}]`;
  return appendKey(path, key, form === "literal" && index !== undefined);
}

/** A symbol as errors show it, such as `[Symbol(db)]`. No parser accepts this text, so it never names another key. */
export function printSymbol(key: symbol): string {
  return `[${String(key)}]`;
}

/** Keys that may each be an index or a name, as a JSON Pointer's are, so digits get no quotes. */
export function printKeys(keys: readonly string[]): string {
  return keys.reduce((path, key) => appendKey(path, key), "");
}

/** Adds a key to a dot path, in quotes where it would otherwise mean something else. */
export function appendKey(path: string, key: string, quoted?: boolean): string {
  return quoted || /^\*{0,2}$|[.[\]\\]/.test(key) || (!path && key[0] === "/")
    ? `${path}["${key.replace(/["\\]/g, "\\$&")}"]`
    : appendBare(path, key);
}

function appendBare(path: string, token: string): string {
  return path ? `${path}.${token}` : token;
}

/** A literal type while every key is plain, and `string` from the first that is not. */
export type PrintSteps<Steps, Path extends string = ""> = Steps extends [infer First, ...infer Rest]
  ? AppendStep<Path, First> extends infer Longer extends string
    ? string extends Longer
      ? string
      : PrintSteps<Rest, Longer>
    : never
  : Path;

type AppendStep<Path extends string, Step> = Step extends string
  ? AppendPlain<Path, Step>
  : Step extends { text: infer Inside extends string }
    ? `${Path}[${Inside}]`
    : Step extends { test: unknown } | { name: symbol }
      ? never
      : Step extends Wildcard<infer Fan>
        ? AppendWildcard<Path>[Fan]
        : Step extends Key<infer Name extends string, infer Form>
          ? Form extends "bracket"
            ? `${Path}[${Name}]`
            : [Form, IsInteger<Name>] extends ["literal", true]
              ? string
              : AppendPlain<Path, Name>
          : string;

interface AppendWildcard<Path extends string> extends Record<WildcardKind, string> {
  each: AppendToken<Path, "*">;
  deep: AppendToken<Path, "**">;
  flat: `${Path}[]`;
}

type AppendPlain<Path extends string, Name extends string> =
  Name extends NeedsEscape<Path>
    ? string
    : [IsPattern<Name>, Name] extends [false, string] | [true, `${number}`]
      ? AppendToken<Path, Name>
      : string;

type NeedsEscape<Path> =
  "" | "*" | "**" | `${string}${"." | "[" | "]" | "\\"}${string}` | (Path extends "" ? `/${string}` : never);

export type AppendToken<Path extends string, Token extends string> = Path extends ""
  ? Token
  : Token extends `[${string}`
    ? `${Path}${Token}`
    : `${Path}.${Token}`;

/** A key as a token. Backslashes keep the dot before it, by which an editor filters its suggestions. */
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
