// Changes `URLSearchParams`, `FormData` and `Headers`. Each function returns `false` if the change is refused.
import { tagOf } from "./kind.js";
import { isMultimap, keyMatcher, type Multimap, valuesOf } from "./multimap.js";
import { isTypeError } from "./object.js";

/** A new value for each value of a repeated key, in order. An update stores this where `set` stores one value. */
export class RepeatedValues {
  declare readonly values: readonly unknown[];

  constructor(values: readonly unknown[]) {
    this.values = values;
  }
}

export function deleteValues(map: Multimap, key: unknown): boolean {
  return isAllowed(() => map.delete(key)) && valuesOf(map, key).length === 0;
}

export function setValues(map: Multimap, key: unknown, value: unknown): boolean {
  if (value instanceof RepeatedValues) return replaceEach(map, key, value.values);
  const before = valuesOf(map, key);
  if (!isAllowed(() => map.set(key, value))) return false;
  const after = valuesOf(map, key);
  if (after.length !== before.length || after[0] !== before[0]) return true;
  // These Maps convert a value to a string, and `Headers` also trims it.
  return after.length === 1 && (after[0] === value || String(after[0]).trim() === String(value).trim());
}

/** `set` would keep only one value of the key, and `append` adds at the end. So all the entries are written again. */
function replaceEach(map: Multimap, key: unknown, values: readonly unknown[]): boolean {
  const isKey = keyMatcher(map, key);
  const before = [...map];
  let next = 0;
  const after = before.map(([name, old]): [unknown, unknown] => [name, isKey(name) ? values[next++] : old]);
  return deleteValues(map, key) && isAllowed(() => refill(map, after));
}

/** Replaces all the entries. */
export function refill(map: Multimap, entries: readonly [unknown, unknown][]): void {
  for (const key of new Set(map.keys())) map.delete(key);
  for (const [key, value] of entries) map.append(key, value);
}

/** Whether the Map would turn the value into text such as `[object Object]`. Only `FormData` can hold a file. */
export function wouldGarble(map: Map<unknown, unknown>, value: unknown): boolean {
  if (!isMultimap(map)) return false;
  if (value instanceof RepeatedValues) return value.values.some((each) => wouldGarble(map, each));
  if (typeof value !== "object" || value === null) return false;
  // Some polyfills have no tag. A multimap of any other class may well hold objects.
  const names = `${tagOf(map)} ${map.constructor?.name}`;
  const isFile = "size" in value && "slice" in value;
  if (!/Headers|URLSearchParams/.test(names) && (isFile || !names.includes("FormData"))) return false;
  return !("toString" in value) || /\[object \w+\]/.test(String(value));
}

/** The built-in classes throw a `TypeError` for an invalid name or value, and for the headers of a response. */
function isAllowed(change: () => unknown): boolean {
  try {
    change();
    return true;
  } catch (error) {
    if (isTypeError(error)) return false;
    throw error;
  }
}
