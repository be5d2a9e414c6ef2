// Calls the `set` or `delete` of a Map, and checks the result. A read-only Map may ignore the call without throwing.
import { type AnyMap, hasBuiltInStorage, hasEntry } from "./map.js";
import { isMultimap } from "./multimap.js";
import { isTypeError, type KeyAction } from "./object.js";
import { storesUnderAnyKey } from "./renamed-keys.js";

/** Takes the place of a new value when one call of `set` cannot store it, as with the values of a repeated key. */
export class EntryWrite {
  /** Makes the change, and returns whether the Map accepted it. */
  declare readonly storeIn: (map: AnyMap) => boolean;

  constructor(storeIn: (map: AnyMap) => boolean) {
    this.storeIn = storeIn;
  }
}

export function isMapLocked(map: AnyMap, action: KeyAction): boolean {
  return Object.isFrozen(map) || typeof (action === "remove" ? map.delete : map.set) !== "function";
}

/**
 * Calls `methods.delete` on the Map, and returns whether the entry is gone. `methods` is the Map itself, or
 * `Map.prototype` if the Map is a copy whose own methods could change the original. See `methodsFor`.
 */
export function deleteEntry(map: AnyMap, key: unknown, methods: AnyMap): boolean {
  return unlessRejected(map, () => {
    const { size } = map;
    methods.delete.call(map, key);
    return map.size < size || !hasEntry(map, key);
  });
}

/**
 * Calls `methods.set` on the Map. Returns `true` if the Map has changed, or if the key now holds the value.
 * `methods` is as in `deleteEntry`. `mayRename` says that `set` may store under another key.
 */
export function setEntry(
  map: AnyMap,
  key: unknown,
  value: unknown,
  methods: AnyMap,
  mayRename: boolean,
): boolean {
  if (value instanceof EntryWrite) return value.storeIn(map);
  return unlessRejected(map, () => {
    const store = (): unknown => methods.set.call(map, key, value);
    const oldValue = map.get(key);
    if (mayRename && !map.has(key)) return storesUnderAnyKey(map, key, value, store);
    const { size } = map;
    store();
    const newValue = map.get(key);
    if (map.size !== size || !Object.is(newValue, oldValue)) return true;
    if (!map.has(key)) return false;
    // `Headers`, `FormData` and `URLSearchParams` convert a value to a string, and `Headers` also trims it.
    return Object.is(newValue, value) || (isMultimap(map) && `${newValue}`.trim() === `${value}`.trim());
  });
}

/** `Headers` and the other multimaps throw a `TypeError` for an invalid name or value, or if they are read-only. */
export function unlessRejected(map: AnyMap, change: () => boolean): boolean {
  try {
    return change();
  } catch (error) {
    if (isMultimap(map) && isTypeError(error)) return false;
    throw error;
  }
}

/**
 * Whether the key holds a Proxy of the object, as it does in the Maps of Vue and Valtio. To find out, this adds a
 * marker property to the object for a moment. The marker shows through a Proxy, but not on a copy.
 */
export function holdsProxyOf(map: AnyMap, key: unknown, object: unknown): boolean {
  if (typeof object !== "object" || object === null || isMultimap(map)) return false;
  const marker = Symbol();
  Reflect.defineProperty(object, marker, { configurable: true });
  try {
    return Object.hasOwn(Object(map.get(key)), marker);
  } finally {
    Reflect.deleteProperty(object, marker);
  }
}

/**
 * Whether the `set` of a subclass converts the value to the one that the key already holds, as Mongoose converts `"1"` to
 * `1`. Such a write changes nothing, and looks like an ignored write. To tell them apart, this empties the entry in the
 * built-in storage for a moment, and calls `set` again.
 */
export function convertsToCurrent(map: AnyMap, key: unknown, value: unknown): boolean {
  const current = hasBuiltInStorage(map) ? Map.prototype.get.call(map, key) : undefined;
  if (current === undefined) return false;
  Map.prototype.set.call(map, key, undefined);
  try {
    map.set(key, value);
    return Object.is(Map.prototype.get.call(map, key), current);
  } finally {
    Map.prototype.set.call(map, key, current);
  }
}
