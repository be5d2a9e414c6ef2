// The `set` of a subclass may store a value under another key, such as the key in lower case. If the Map has that other
// key already, its size stays the same and the given key finds nothing, just as if the Map had ignored the write.
// Only a comparison of all the values, before and after, tells the two cases apart.
import { type AnyMap, hasBuiltInStorage } from "./map.js";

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
    if (size > FEW_ENTRIES && hasBuiltInStorage(map)) growing.add(map);
    return true;
  }
  if (oldValues) return [...map.values()].some((each, index) => !Object.is(each, oldValues[index]));
  return storesAgain(map, value, store);
}

/**
 * Serves a write that has ended a run of additions, and so has no old values to compare with. It empties every entry in
 * the built-in storage for a moment, and repeats the write. An entry that is filled again has taken the value.
 */
function storesAgain(map: AnyMap, value: unknown, store: () => void): boolean {
  const entries = [...Map.prototype.entries.call(map)];
  const empty = value === undefined ? null : undefined;
  for (const [key] of entries) Map.prototype.set.call(map, key, empty);
  try {
    store();
    return entries.some(([key]) => Map.prototype.get.call(map, key) !== empty);
  } finally {
    for (const [key, held] of entries) Map.prototype.set.call(map, key, held);
  }
}
