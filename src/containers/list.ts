// Lists are arrays and Sets. A Set is read like an array, and is never changed.
import type { Step } from "../path/step.js";
import { descriptorOf, isFieldLocked } from "./object.js";
import { copyFields } from "./object-copy.js";

export type List = unknown[] | ReadonlySet<unknown>;

/** The most items that one call of `splice` gets. Each argument takes room on the call stack. */
const MAX_ARGUMENTS = 10_000;

export function lengthOf(list: unknown): number {
  return Array.isArray(list) ? list.length : (list as ReadonlySet<unknown>).size;
}

/** Counts a negative index from the end. An index before the start gives `key`, which finds nothing in a list. */
export function indexIn(list: List, { key, index }: Step): PropertyKey {
  if (index === undefined) return key;
  const fromStart = index < 0 ? index + lengthOf(list) : index;
  return fromStart < 0 ? key : fromStart;
}

export function itemOf(list: List, key: unknown): unknown {
  if (typeof key !== "number") return key === "length" ? lengthOf(list) : undefined;
  if (Array.isArray(list)) return list[key];
  let position = 0;
  for (const item of list) {
    if (position === key) return item;
    position++;
  }
  return undefined;
}

export function isLengthLocked(array: unknown[]): boolean {
  return !descriptorOf(array, "length")?.writable;
}

/** Whether an index from `first` on, or the one after the end, refuses to be assigned or deleted. */
export function hasLockedItem(array: unknown[], first: number): boolean {
  for (let index = first; index <= array.length; index++) {
    if (isFieldLocked(array, index, "write") || isFieldLocked(array, index, "remove")) return true;
  }
  return false;
}

/** The array's own `splice`, which a framework may have wrapped. An array without a prototype has none. */
export function spliceOf(array: unknown[]): unknown[]["splice"] {
  return array.splice ?? Array.prototype.splice;
}

/** Copies an array. For a subclass, `slice` would run the constructor and lose the fields. */
export function copyArray(array: unknown[]): unknown[] {
  // `Array.prototype` is itself an array, in every realm. The prototype of a subclass is not.
  return Array.isArray(Object.getPrototypeOf(array)) ? array.slice() : copyFields(array, []);
}

/** Sorts keys that are known to be indexes. */
export function ascending(indexes: Iterable<unknown>): number[] {
  return [...(indexes as Iterable<number>)].sort((left, right) => left - right);
}

/**
 * Removes the items at the given indexes, which must be ascending, in linear time. One call of `splice` replaces the
 * whole affected range with the items that stay, so a framework sees a single change.
 */
export function removeItems(array: unknown[], indexes: number[], splice: unknown[]["splice"]): void {
  const first = indexes[0] as number;
  let end = (indexes.at(-1) as number) + 1;
  // If too many items stay for one call, the range runs to the end. Further calls then append, and shift nothing.
  if (end - first - indexes.length > MAX_ARGUMENTS) end = array.length;
  const kept: unknown[] = [];
  const holes: number[] = [];
  for (let index = first, removed = 0; index < end; index++) {
    if (index === indexes[removed]) removed++;
    else {
      if (!(index in array)) holes.push(index - removed);
      kept.push(array[index]);
    }
  }
  splice.call(array, first, end - first, ...kept.slice(0, MAX_ARGUMENTS));
  for (let done = MAX_ARGUMENTS; done < kept.length; done += MAX_ARGUMENTS) {
    splice.call(array, first + done, 0, ...kept.slice(done, done + MAX_ARGUMENTS));
  }
  // `splice` has filled the holes with `undefined`.
  for (const hole of holes) delete array[hole];
}
