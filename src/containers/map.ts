// Maps, and whatever behaves as one. Only its methods are used, never its fields.
import type { Step } from "../path/step.js";
import { tagOf } from "./kind.js";
import { copyMultimap, isMultimap, valuesOf } from "./multimap.js";
import { copyFields, descriptorOf } from "./object.js";

export type AnyMap = Map<unknown, unknown>;

/** An integer stands for the string key if there is one, and else for the number key if that can be meant. */
export function entryKey(map: AnyMap, { key, index, form }: Step): PropertyKey {
  if (index === undefined || form === "literal" || map.has(key)) return key;
  return form !== "bare" || map.has(index) || firstKeyType(map) === "number" ? index : key;
}

export function firstKeyType(map: AnyMap): string {
  return typeof map.keys().next().value;
}

export function entryOf(map: AnyMap, key: unknown): unknown {
  if (isMultimap(map)) return valuesOf(map, key)[0];
  const value = map.get(key);
  // Some give `null` for a missing key.
  return value === null && !map.has(key) ? undefined : value;
}

export function hasEntry(map: AnyMap, key: unknown): boolean {
  return isMultimap(map) ? valuesOf(map, key).length > 0 : map.has(key);
}

export function isMapLocked(map: AnyMap, removing: boolean): boolean {
  return Object.isFrozen(map) || typeof (removing ? map.delete : map.set) !== "function";
}

/** Gives `copy` the class and the fields of the Map. A method that immer froze onto a Map belongs to that one. */
function copyAs(map: AnyMap, copy: AnyMap): AnyMap {
  return copyFields(
    map,
    copy,
    Reflect.ownKeys(map).filter((key) => !(key in Map.prototype)),
  );
}

/** A Map with storage of its own, or `undefined` if this is neither a Map nor a stand-in for one. */
export function copyMap(map: AnyMap): AnyMap | undefined {
  const { entries, set, delete: drop } = Map.prototype;
  try {
    if (isMultimap(map)) return copyMultimap(map);
    const copy = copyAs(map, new Map(entries.call(map)));
    // A subclass sees a new entry. A draft, which keeps its entries elsewhere, does not.
    const isSubclass = set.call(copy, copy, 0).size > map.size;
    drop.call(copy, copy);
    if (isSubclass) return copy;
  } catch {
    // It has no built-in storage, or a constructor of its own.
  }
  return tagOf(map) === "Map" ? new Map(map) : undefined;
}

/** Where a copy's `set` and `delete` come from. A subclass's could change an object that the input shares. */
export function methodsFor(copy: AnyMap): AnyMap {
  const shares = Reflect.ownKeys(copy).some((key) => {
    const { value, get } = descriptorOf(copy, key) as PropertyDescriptor;
    return get || Object(value) === value;
  });
  return shares && !isMultimap(copy) ? Map.prototype : copy;
}
