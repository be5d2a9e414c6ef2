// Maps, and whatever behaves as one. Only its methods are used, never its fields.
import type { Step } from "../path/step.js";
import { tagOf } from "./kind.js";
import { copyMultimap, isMultimap, valuesOf } from "./multimap.js";
import { copyFields, descriptorOf, isTypeError } from "./object.js";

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

/** Calls `methods.delete` on the Map, and tells whether it took. */
export function deleteEntry(map: AnyMap, key: unknown, methods: AnyMap): boolean {
  const drop = (): unknown => methods.delete.call(map, key);
  if (isMultimap(map)) return isAllowed(drop);
  const { size } = map;
  drop();
  return map.size < size || !map.has(key);
}

/** Calls `methods.set` on the Map, and tells whether it is sure to have taken it. A read-only Map does not say. */
export function setEntry(map: AnyMap, key: unknown, value: unknown, methods: AnyMap): boolean {
  const store = (): unknown => methods.set.call(map, key, value);
  if (isMultimap(map)) return isAllowed(store);
  const { size } = map;
  const before = map.get(key);
  store();
  const after = map.get(key);
  if (map.size !== size || !Object.is(after, before) || (Object.is(after, value) && map.has(key)))
    return true;
  // A subclass may have changed the key or the value, to one that it had. An empty one shows whether it stores at all.
  const empty = isAllowed(() => Map.prototype.has.call(map, key)) && copyAs(map, new Map());
  return empty && (!isAllowed(() => methodsFor(empty).set.call(empty, key, value)) || empty.size > 0);
}

/** The platform's own refuse with a `TypeError`: a bad name or value, or the headers of a response. */
export function isAllowed(change: () => unknown): boolean {
  try {
    change();
    return true;
  } catch (error) {
    if (isTypeError(error)) return false;
    throw error;
  }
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
