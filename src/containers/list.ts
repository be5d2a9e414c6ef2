// Arrays, and Sets, which read like arrays and are never changed.
import { toInteger } from "../path/step.js";
import { copyFields, descriptorOf, isFieldLocked } from "./object.js";

export type List = unknown[] | ReadonlySet<unknown>;

/** Each argument takes room on the call stack, once for each wrapper that a framework puts round `splice`. */
const MAX_ARGUMENTS = 10_000;

export function lengthOf(list: unknown): number {
  return Array.isArray(list) ? list.length : (list as ReadonlySet<unknown>).size;
}

/** An index counted from the start, or the key itself if that is before the start. */
export function indexIn(list: List, index: number, key: PropertyKey): PropertyKey {
  const fromStart = index < 0 ? index + lengthOf(list) : index;
  return fromStart < 0 ? key : fromStart;
}

export function itemOf(list: List, key: unknown): unknown {
  if (typeof key !== "number") return key === "length" ? lengthOf(list) : undefined;
  if (Array.isArray(list)) return list[key];
  let position = 0;
  for (const item of list) if (position++ === key) return item;
  return undefined;
}

/** The indexes in use, if the array may be so sparse that counting through it would not do. */
export function sparseIndexes(array: unknown[]): number[] | undefined {
  return array.length > 1000 && array.includes(undefined)
    ? (Object.keys(array).map(toInteger) as number[]).filter((index) => index >= 0)
    : undefined;
}

export function isLengthLocked(array: unknown[]): boolean {
  return !descriptorOf(array, "length")?.writable;
}

/** Whether an index from `first` on, or the one after the end, refuses to be assigned or deleted. */
export function hasLockedItem(array: unknown[], first: number): boolean {
  for (let index = first; index <= array.length; index++) {
    if (isFieldLocked(array, index, false) || isFieldLocked(array, index, true)) return true;
  }
  return false;
}

/** The array's own `splice`, which a framework may have wrapped. An array without a prototype has none. */
export function spliceOf(array: unknown[]): unknown[]["splice"] {
  return array.splice ?? Array.prototype.splice;
}

/** `slice` would make a subclass anew. Only `Array.prototype`, of any realm, is itself an array. */
export function copyArray(array: unknown[]): unknown[] {
  return Array.isArray(Object.getPrototypeOf(array)) ? array.slice() : copyFields(array, []);
}

export function ascending(indexes: Iterable<unknown>): number[] {
  return [...(indexes as Iterable<number>)].sort((left, right) => left - right);
}

/** Removes the items at these ascending indexes in linear time, by one `splice` where one can do it. */
export function removeItems(array: unknown[], indexes: number[], splice: unknown[]["splice"]): void {
  const first = indexes[0] as number;
  let end = (indexes.at(-1) as number) + 1;
  // Too many to put back at once. Taking the tail off too saves shifting it for each part.
  if (end - first - indexes.length > MAX_ARGUMENTS) end = array.length;
  const kept: unknown[] = [];
  const holes: number[] = [];
  for (let index = first, gone = 0; index < end; index++) {
    if (index === indexes[gone]) gone++;
    else {
      if (!(index in array)) holes.push(index - gone);
      kept.push(array[index]);
    }
  }
  let done = 0;
  do {
    splice.call(array, first + done, done ? 0 : end - first, ...kept.slice(done, done + MAX_ARGUMENTS));
    done += MAX_ARGUMENTS;
  } while (done < kept.length);
  for (const hole of holes) delete array[hole];
}
