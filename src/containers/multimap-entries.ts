// Writes all the entries of a multimap again. Its `set` keeps only one value of a key, and `append` adds only at the end.
import { deleteEntry, unlessRejected } from "./map-write.js";
import type { Multimap } from "./multimap.js";

export type MapEntries = readonly (readonly [key: unknown, value: unknown])[];

/** Gives each value of a repeated key a new value, in the same position. If the Map rejects one, nothing changes. */
export function replaceValues(map: Multimap, key: unknown, values: readonly unknown[]): boolean {
  const before = [...map];
  if (!deleteEntry(map, key, map)) return false;
  // `Headers` ignores letter case, so several names may mean this key. They are the names that the deletion has
  // removed.
  const others = new Set(map.keys());
  let next = 0;
  const after: MapEntries = before.map(([name, old]) => [name, others.has(name) ? old : values[next++]]);
  let isStored = false;
  try {
    isStored = unlessRejected(map, () => {
      replaceEntries(map, after);
      return true;
    });
    return isStored;
  } finally {
    if (!isStored) replaceEntries(map, before);
  }
}

export function replaceEntries(map: Multimap, entries: MapEntries): void {
  for (const key of new Set(map.keys())) map.delete(key);
  for (const [key, value] of entries) map.append(key, value);
}
