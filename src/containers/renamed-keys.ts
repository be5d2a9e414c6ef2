// The `set` of a subclass may store a value under another key, such as the key in lower case. If the Map has that other
// key already, its size stays the same and the given key finds nothing, just as if the Map had ignored the write.
// Only a comparison of all the values, before and after, tells the two cases apart.
import type { AnyMap } from "./map.js";

/** Saving this many values before each write takes a few microseconds. */
const FEW_ENTRIES = 1000;

/** The large Maps whose last write added a key. Saving their values each time would make filling them quadratic. */
const growing = new WeakSet<AnyMap>();

/** A subclass that overrides `get` as well finds a renamed key again, so it needs no comparison. */
export function mayRenameKeys(map: AnyMap): boolean {
  for (let owner = map; owner && !Object.hasOwn(owner, "get"); owner = Object.getPrototypeOf(owner)) {
    if (Object.hasOwn(owner, "set")) return true;
  }
  return false;
}

/** Calls `store`, which sets a key that the Map lacks. Returns whether the Map has taken the value under any key. */
export function storesUnderAnyKey(map: AnyMap, key: unknown, value: unknown, store: () => void): boolean {
  const { size } = map;
  const wasGrowing = growing.delete(map);
  const oldValues = wasGrowing ? undefined : [...map.values()];
  store();
  if (map.size !== size || map.has(key)) {
    if (size > FEW_ENTRIES) growing.add(map);
    return true;
  }
  if (oldValues) return [...map.values()].some((each, index) => !Object.is(each, oldValues[index]));
  // This write has ended a run of additions, so there is nothing to compare with. A matching entry must do as proof.
  return [...map].some(([name, each]) => Object.is(each, value) || looseKey(name) === looseKey(key));
}

/** Removes the differences that subclasses commonly ignore: letter case, outer spaces, and `7` against `"7"`. */
function looseKey(key: unknown): unknown {
  return typeof key === "string" || typeof key === "number" ? `${key}`.trim().toLowerCase() : key;
}
