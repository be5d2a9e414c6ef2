// Lists to compare, and short forms of their patches.
import assert from "node:assert/strict";
import { diff, patchIn } from "keytrail";

export const parse = (value) => JSON.parse(JSON.stringify(value));
export const list = (length, make) => Array.from({ length }, (_, n) => make(n));
export const numbers = (length) => list(length, (n) => n);
export const sparse = (items, length = 2 ** 32 - 1) => Object.assign([], items, { length });
export const user = (id) => ({
  id,
  name: `user ${id}`,
  mail: `${id}@example.com`,
  role: id % 3,
  team: "a",
  n: 0,
});
export const move = (rows, from, to) => rows.splice(to, 0, ...rows.splice(from, 1));
export const brief = (before, after) => diff(before, after).map(({ op, path }) => `${op} ${path}`);

/** The operations for a change to a parsed copy, after checking that they make that change. */
export function operationsFor(before, change) {
  const after = parse(before);
  change(after);
  assert.deepEqual(patchIn(before, diff(before, after)), after);
  return brief(before, after);
}

/** Counts how often `diff` lists the keys of the rows that `make` passes through `watch`. */
export function countVisits(make) {
  let count = 0;
  const ownKeys = (row) => {
    count++;
    return Reflect.ownKeys(row);
  };
  diff(...make((row) => new Proxy(row, { ownKeys })));
  return count;
}
