// What `diff` and the `test` operation treat as equal. Only plain objects and arrays are compared part by part.
import { type Fields, isPlainObject } from "../containers/kind.js";
import { isSparse } from "../containers/sparse.js";
import { isSameValue } from "../containers/value-object.js";
import { usedIndexes } from "./sparse-items.js";

export function ownValue(record: Fields, key: string): unknown {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Small values are compared without remembering anything. Larger ones may hold cycles or shared branches. */
const CONTAINERS_BEFORE_REMEMBERING = 1000;

/** For each container on the left, the containers on the right that it is paired with. */
export type PairSet = Map<unknown, Set<unknown>>;

/**
 * Compares by content. The order of keys does not matter, and a key that holds `undefined` counts as missing.
 * The pairs in `known` count as equal. Each pair that is compared is added, so `known` is useless after a `false`.
 */
export function isEqual(first: unknown, second: unknown, known?: PairSet): boolean {
  if (first === second) return true;
  // Data may be deeper than the call stack, so the values that wait to be compared are kept here, two by two.
  const stack = [first, second];
  const met: PairSet = known ?? new Map();
  let containers = 0;

  function isNewPair(left: unknown, right: unknown): boolean {
    if (!known && ++containers <= CONTAINERS_BEFORE_REMEMBERING) return true;
    const partners = met.get(left) ?? new Set();
    if (partners.has(right)) return false;
    met.set(left, partners.add(right));
    return true;
  }

  while (stack.length > 0) {
    const right = stack.pop();
    const left = stack.pop();
    if (left === right) continue;
    if (Array.isArray(left) && Array.isArray(right)) {
      if (left.length !== right.length) return false;
      if (isNewPair(left, right)) pushItems(stack, left, right);
    } else if (isPlainObject(left) && isPlainObject(right)) {
      if (isNewPair(left, right)) pushFields(stack, left, right);
    } else if (!isSameValue(left, right)) return false;
  }
  return true;
}

function pushItems(stack: unknown[], left: unknown[], right: unknown[]): void {
  for (const index of isSparse(left) ? usedIndexes(left, right) : left.keys())
    if (left[index] !== right[index]) stack.push(left[index], right[index]);
}

function pushFields(stack: unknown[], left: Fields, right: Fields): void {
  for (const key of Object.keys(left)) stack.push(left[key], ownValue(right, key));
  for (const key of Object.keys(right)) if (!Object.hasOwn(left, key)) stack.push(undefined, right[key]);
}
