import { PathError } from "../error.js";

export function syntaxError(path: string, position: number, expected: string): PathError {
  const message = `Malformed path "${path}": expected ${expected} at position ${position}`;
  return new PathError("syntax", message, { path });
}

export type ReplaceAll<
  Text extends string,
  From extends string,
  To extends string,
  Done extends string = "",
> = Text extends `${infer Head}${From}${infer Rest}`
  ? ReplaceAll<Rest, From, To, `${Done}${Head}${To}`>
  : `${Done}${Text}`;
