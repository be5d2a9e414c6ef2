// Reads Maps, and objects that behave as Maps. Only their methods are used, never their fields.
import type { Step } from "../path/step.js";
import { isMultimap, valuesOfKey } from "./multimap.js";

export type AnyMap = Map<unknown, unknown>;

/**
 * Chooses between the keys `"7"` and `7`. A quoted step always means the string, and so does any step if the Map has
 * that string. Otherwise `[7]` means the number, and `.7` means the number if the Map has it or starts with a number key.
 */
export function entryKey(map: AnyMap, { key, index, form }: Step): PropertyKey {
  if (index === undefined || form === "literal" || map.has(key)) return key;
  return form !== "bare" || map.has(index) || firstKeyType(map) === "number" ? index : key;
}

export function firstKeyType(map: AnyMap): string {
  return typeof map.keys().next().value;
}

export function entryOf(map: AnyMap, key: unknown): unknown {
  if (isMultimap(map)) return valuesOfKey(map, key)[0];
  const value = map.get(key);
  // Some Map-like classes return `null` for a missing key.
  return value === null && !map.has(key) ? undefined : value;
}

export function hasEntry(map: AnyMap, key: unknown): boolean {
  return isMultimap(map) ? valuesOfKey(map, key).length > 0 : map.has(key);
}

/** A Proxy of a Map, or a Map-like object, has no built-in storage. */
export function hasBuiltInStorage(map: AnyMap): boolean {
  try {
    Map.prototype.has.call(map, undefined);
    return true;
  } catch {
    return false;
  }
}
