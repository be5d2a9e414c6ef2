// A multimap is a Map in which a key may repeat: `URLSearchParams`, `FormData` or `Headers`.
import { tagOf } from "./kind.js";
import { isTypeError } from "./object.js";

export interface Multimap extends Map<unknown, unknown> {
  append(key: unknown, value: unknown): void;
  getAll?(key: unknown): unknown[];
}

export function isMultimap(map: Map<unknown, unknown>): map is Multimap {
  return map.size === undefined || ("getAll" in map && tagOf(map) !== "Map");
}

/** Returns every value of the key, in order. */
export function valuesOfKey(map: Multimap, key: unknown): unknown[] {
  // A multimap has only string keys, and its methods throw for a symbol.
  if (typeof key === "symbol") return [];
  // The standard `Headers` has no `getAll`. Bun's has one, which throws for every name but `set-cookie`.
  if (map.getAll && tagOf(map) !== "Headers") return map.getAll(key);
  // The `get` of `Headers` would join cookies, and would throw for an invalid name.
  const name = `${key}`.toLowerCase();
  return [...map].flatMap(([each, value]) => (`${each}`.toLowerCase() === name ? value : []));
}

export function isRepeated(map: Map<unknown, unknown>, key: unknown): map is Multimap {
  return isMultimap(map) && valuesOfKey(map, key).length > 1;
}

/** Whether the Map would turn the value into text such as `[object Object]`. */
export function wouldGarble(map: Map<unknown, unknown>, value: unknown): boolean {
  if (typeof value !== "object" || value === null || !isMultimap(map)) return false;
  // Some polyfills have no tag. A multimap of any other class may be able to hold objects.
  const names = tagOf(map) + map.constructor?.name;
  const isFile = "size" in value && "slice" in value;
  const makesText = /Headers|URLSearchParams/.test(names) || (/FormData/.test(names) && !isFile);
  return makesText && !hasOwnText(value);
}

function hasOwnText(value: object): boolean {
  try {
    return !!value.toString && !`${value}`.includes("[object ");
  } catch (error) {
    // The engine throws a `TypeError` for what it cannot convert, such as an array that holds `Object.create(null)`.
    if (isTypeError(error)) return false;
    throw error;
  }
}
