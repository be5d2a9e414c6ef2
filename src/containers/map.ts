// Maps, and whatever behaves as one. Only its methods are used, never its fields.
import type { Step } from "../path/step.js";
import { tagOf } from "./kind.js";
import { copyFields, descriptorOf } from "./object.js";

export type AnyMap = Map<unknown, unknown>;

/** An integer stands for the string key if there is one, and else for the number key if that can be meant. */
export function entryKey(map: AnyMap, { key, index, form }: Step): string | number {
  if (index === undefined || form === "literal" || map.has(key)) return key;
  return form !== "bare" || map.has(index) || firstKeyType(map) === "number" ? index : key;
}

export function firstKeyType(map: AnyMap): string {
  return typeof map.keys().next().value;
}

export function entryOf(map: AnyMap, key: unknown): unknown {
  const value = map.get(key);
  // `URLSearchParams` gives `null` for a missing key.
  return value === null && !map.has(key) ? undefined : value;
}

export function isMapLocked(map: AnyMap, removing: boolean): boolean {
  return Object.isFrozen(map) || typeof (removing ? map.delete : map.set) !== "function";
}

/** Calls `methods.delete` on the Map, and tells whether it took. */
export function deleteEntry(map: AnyMap, key: unknown, methods: AnyMap): boolean {
  methods.delete.call(map, key);
  return !map.has(key);
}

/** Gives a way to put an entry back as it is now, at the end of its Map. */
export function saveEntry(map: AnyMap, key: unknown): () => void {
  const value = map.get(key);
  return () => map.set(key, value);
}

/** A Map with storage of its own, or `undefined` if this is neither a Map nor a stand-in for one. */
export function copyMap(map: AnyMap): AnyMap | undefined {
  const { entries, set, delete: drop } = Map.prototype;
  try {
    // A method that is an own property, as on a Map that immer froze, belongs to that one Map.
    const fields = Reflect.ownKeys(map).filter((key) => !(key in Map.prototype));
    const copy = copyFields(map, new Map(entries.call(map)), fields);
    // A subclass sees a new entry. A draft, which keeps its entries elsewhere, does not.
    const isSubclass = set.call(copy, copy, 0).size > map.size;
    drop.call(copy, copy);
    if (isSubclass) return copy;
  } catch {
    // It has no built-in storage.
  }
  return tagOf(map) === "Map" ? new Map(map) : undefined;
}

/** Where a copy's `set` and `delete` come from. A subclass's could change an object that the input shares. */
export function methodsFor(copy: AnyMap): AnyMap {
  const shares = Reflect.ownKeys(copy).some((key) => {
    const { value, get } = descriptorOf(copy, key) as PropertyDescriptor;
    return get || Object(value) === value;
  });
  return shares ? Map.prototype : copy;
}
