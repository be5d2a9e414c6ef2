import { PathError } from "../error.js";

export function syntaxError(path: string, position: number, expected: string): PathError {
  const message = `Malformed path "${path}": expected ${expected} at position ${position}`;
  return new PathError("syntax", message, { path });
}

/** Cuts the text at every separator. */
export type Split<
  Text extends string,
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
