// What the parsers share: their error, and the rules for quotes and backslashes.
import { PathError } from "../error.js";

export function syntaxError(path: string, position: number, expected: string): PathError {
  return new PathError("syntax", `Malformed path "${path}": expected ${expected} at position ${position}`, {
    path,
  });
}

/** Matches a sticky pattern at the parser's position, and moves past the match if there is one. */
export type TakeMatch = (pattern: RegExp) => RegExpExecArray | null;

/** Throws a `syntax` error for the parser's position. */
export type Fail = (expected: string) => never;

/** The source of a pattern for text in double or single quotes, in which a backslash escapes any character. */
export const QUOTED_TEXT: string = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/.source;

export function startsWithQuote(text: string): boolean {
  return /^["']/.test(text);
}

/** Removes each escaping backslash, and keeps the character after it. */
export function withoutEscapes(text: string): string {
  return text.replace(/\\(.)/gs, "$1");
}

/** The twin of `withoutEscapes`. */
export type WithoutEscapes<
  Text extends string,
  Done extends string = "",
> = Text extends `${infer Head}\\${infer Char}${infer Rest}`
  ? WithoutEscapes<Rest, `${Done}${Head}${Char}`>
  : `${Done}${Text}`;

/** Replaces each escaped character with `_`, so that a search finds only the characters that have a special meaning. */
export type MaskEscapes<
  Text extends string,
  Done extends string = "",
> = Text extends `${infer Head}\\${infer _Char}${infer Rest}`
  ? MaskEscapes<Rest, `${Done}${Head}_`>
  : `${Done}${Text}`;

export type QuoteMark = '"' | "'";

export type Split<
  Text,
  Separator extends string,
  Done extends string[] = [],
> = Text extends `${infer Head}${Separator}${infer Rest}`
  ? Split<Rest, Separator, [...Done, Head]>
  : [...Done, Text];

export type ReplaceAll<
  Text extends string,
  From extends string,
  To extends string,
  Done extends string = "",
> = Text extends `${infer Head}${From}${infer Rest}`
  ? ReplaceAll<Rest, From, To, `${Done}${Head}${To}`>
  : `${Done}${Text}`;
