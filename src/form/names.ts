// The fields of a form, grouped by the parts of their names. No name is refused here, since the shape may not ask for it.

import { withoutEscapes } from "../path/dot.js";
import { MAX_CHARACTERS } from "../path/route.js";
import { isIndex } from "../path/step.js";

export const MAX_NESTING = 100;

/** What the fields say of one name, and of the names below it. */
export interface Group {
  readonly values: unknown[];
  /** It ends in `[]`, or a record gave it a list. */
  isList: boolean;
  below: Map<string, Group> | undefined;
  /** The names that go on after a `[]`, which do not say what row they are of. */
  unnumbered: Group | undefined;
  isTooDeep: boolean;
}

export function groupsOf(fields: Iterable<[unknown, unknown]>): Group {
  const root = createGroup();
  for (const [name, given] of fields) {
    const values = (Array.isArray(given) ? given : [given]).filter(isSubmitted);
    if (typeof name === "string" && (values.length > 0 || Array.isArray(given)))
      add(root, name, values, Array.isArray(given));
  }
  return root;
}

function createGroup(): Group {
  return { values: [], isList: false, below: undefined, unnumbered: undefined, isTooDeep: false };
}

/** A file input that was left alone sends an empty file with no name. */
function isSubmitted(value: unknown): boolean {
  if (value === undefined || value === null) return false;
  const { name, size, arrayBuffer } = value as Record<string, unknown>;
  return !(typeof arrayBuffer === "function" && size === 0 && !name);
}

function add(root: Group, name: string, values: unknown[], isList: boolean): void {
  const parts = partsOf(name);
  const appends = parts.at(-1) === APPEND;
  let group = root;
  for (const part of parts.slice(0, appends ? -1 : undefined).slice(0, MAX_NESTING)) {
    const next = (part === APPEND ? group.unnumbered : group.below?.get(part)) ?? createGroup();
    if (part === APPEND) group.unnumbered = next;
    else group.below = (group.below ?? new Map()).set(part, next);
    group = next;
  }
  if (parts.length - Number(appends) > MAX_NESTING) group.isTooDeep = true;
  else {
    for (const value of values) group.values.push(value);
    group.isList ||= isList || appends;
  }
}

/** The part that `[]` stands for. */
const APPEND: unique symbol = Symbol();

const PART = /\[(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([^[\]]*))]|(?:^|(?!^)\.)((?:[^.[\]\\]|\\.)+)/sy;

/** `rows[0][qty]`, `rows[0].qty` and `rows.0.qty` have the same parts. A name that is spelled no such way is one part. */
function partsOf(name: string): (string | typeof APPEND)[] {
  // Only its start is looked at, which bounds the pattern's stack.
  const text = name.slice(0, MAX_CHARACTERS);
  const parts: (string | typeof APPEND)[] = [];
  PART.lastIndex = 0;
  while (PART.lastIndex < name.length && parts.length <= MAX_NESTING + 1) {
    const [, double, single, bracketed, bare] = PART.exec(text) ?? [];
    const escaped = double ?? single ?? bare;
    if (escaped === undefined && bracketed === undefined) return [name];
    parts.push(escaped === undefined ? bracketed || APPEND : withoutEscapes(escaped));
  }
  return parts.length > 0 ? parts : [name];
}

/** The rows of a group, in numeric order. */
export function rowsOf({ below }: Group): [key: string, row: Group][] {
  const rows = [...(below ?? [])].filter(([key]) => isIndex(key));
  return rows.sort(([left], [right]) => Number(left) - Number(right));
}

/** A shape's key is one part of a name, or several. */
export function groupAt(group: Group | undefined, key: string): Group | undefined {
  const parts: (string | typeof APPEND)[] = group?.below?.has(key) ? [key] : partsOf(key);
  return parts.reduce((found, part) => (part === APPEND ? found : found?.below?.get(part)), group);
}

/** The group of one value of a repeated name. */
export function groupOf(value: unknown): Group {
  return { ...createGroup(), values: [value] };
}

export function withoutRows(group: Group): Group {
  return { ...createGroup(), below: new Map([...(group.below ?? [])].filter(([key]) => !isIndex(key))) };
}
