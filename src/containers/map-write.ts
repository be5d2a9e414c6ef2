// Calls a Map's `set` or `delete`, and checks the result. A read-only Map may ignore the call without throwing.
import type { AnyMap } from "./map.js";
import { isMultimap } from "./multimap.js";
import { deleteValues, setValues } from "./multimap-write.js";

/** Calls `methods.delete` on the Map, and returns whether the entry is gone. */
export function deleteEntry(map: AnyMap, key: unknown, methods: AnyMap): boolean {
  if (isMultimap(map)) return deleteValues(map, key);
  const { size } = map;
  methods.delete.call(map, key);
  return map.size < size || !map.has(key);
}

/** Calls `methods.set` on the Map. Returns `true` if the Map has changed, or if the key now holds the value. */
export function setEntry(map: AnyMap, key: unknown, value: unknown, methods: AnyMap): boolean {
  if (isMultimap(map)) return setValues(map, key, value);
  const oldValue = map.get(key);
  const { size } = map;
  const oldValues = mayRenameKeys(methods) && !map.has(key) ? [...map.values()] : undefined;
  methods.set.call(map, key, value);
  const newValue = map.get(key);
  if (map.size !== size || !Object.is(newValue, oldValue)) return true;
  if (map.has(key)) return Object.is(newValue, value) || isProxyOf(newValue, value);
  return !!oldValues && [...map.values()].some((each, index) => !Object.is(each, oldValues[index]));
}

/**
 * A subclass that overrides `set` but not `get` may store under another key, such as the key in lower case.
 * `get` cannot show such a change, so all the values have to be compared.
 */
function mayRenameKeys(map: AnyMap): boolean {
  let owner: object | null = map;
  while (owner && !Object.hasOwn(owner, "set")) owner = Object.getPrototypeOf(owner);
  return !!owner && !Object.hasOwn(owner, "get");
}

/**
 * The Maps of Vue and Valtio return a Proxy of the object that they hold. A property that is added to the object
 * for a moment shows through its Proxy, and does not show on an object that merely looks the same.
 */
function isProxyOf(candidate: unknown, target: unknown): boolean {
  if (typeof target !== "object" || target === null) return false;
  const marker = Symbol();
  Reflect.defineProperty(target, marker, { configurable: true });
  try {
    return Object.hasOwn(Object(candidate), marker);
  } finally {
    Reflect.deleteProperty(target, marker);
  }
}
