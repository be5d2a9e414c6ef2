// The syntax of a field's name. `rows[0][qty]`, `rows[0].qty`, `rows[0]qty` and `rows.0.qty` have the same three parts.

import { MAX_CHARACTERS } from "../path/route.js";
import { withoutEscapes } from "../path/syntax.js";

export const MAX_PARTS = 100;

/** The four forms of a part: `["key"]`, `['key']`, `[key]` and `.key`. The dot is optional after a bracket. */
const PART = /\[(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([^[\]]*))]|(?:(?!^)\.)?((?:[^.[\]\\]|\\.)+)/sy;

interface NamePart {
  /** This is `undefined` for `[]`. */
  readonly key: string | undefined;
  /** The offset in the name at which the next part starts. */
  readonly end: number;
}

/** Whether the name can be split into parts. Any other name, such as `a]b`, is used whole as one key. */
export function isWellFormed(name: string): boolean {
  // The regular expression uses more stack for a longer text, so it gets only the start of a very long name.
  const text = name.slice(0, MAX_CHARACTERS);
  PART.lastIndex = 0;
  // A reader takes at most the allowed parts, a `[]`, and one more part that shows that the name is too deep.
  for (let count = 0; count < MAX_PARTS + 2; count++) {
    if (!PART.test(text)) return false;
    if (PART.lastIndex === name.length) break;
  }
  return true;
}

/** Reads the part of a well-formed name that starts at `offset`. */
export function partAt(name: string, offset: number): NamePart {
  PART.lastIndex = offset;
  const match = PART.exec(name.slice(0, MAX_CHARACTERS));
  const end = PART.lastIndex;
  const doubleQuoted = match?.[1];
  const singleQuoted = match?.[2];
  const bracketed = match?.[3];
  const dotted = match?.[4];
  const escaped = doubleQuoted ?? singleQuoted ?? dotted;
  if (escaped === undefined) return { key: bracketed === "" ? undefined : bracketed, end };
  return { key: escaped.includes("\\") ? withoutEscapes(escaped) : escaped, end };
}

/** The keys of the parts of a name from `start` on, without any `[]`. */
export function keysOfName(name: string, start = 0): string[] {
  if (start < name.length && !isWellFormed(name)) return [name];
  const keys: string[] = [];
  for (let offset = start, count = 0; offset < name.length && count <= MAX_PARTS; count++) {
    const { key, end } = partAt(name, offset);
    if (key !== undefined) keys.push(key);
    offset = end;
  }
  return keys;
}
