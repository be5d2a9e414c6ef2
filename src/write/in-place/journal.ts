// Undoes a write in place that fails halfway.
//
// The survey refuses most bad writes before anything changes. But it cannot foresee a setter that throws, a Proxy that
// refuses, or a Map that ignores a write. So each change adds an undo to a journal. If a later change throws,
// `allOrNothing` runs the undos in reverse order and throws the error again.
//
// For example, `set(rows, "*.n", 0)` overwrites `n` in row 0, adds `n` to row 1, and then meets a setter in row 2 that
// throws. The journal then holds two undos. They delete `n` from row 1, and then give row 0 its old value.

import type { AnyMap } from "../../containers/map.js";
import { descriptorOf } from "../../containers/object.js";
import { restoreEntries } from "../../containers/restore.js";
import { isInArray, type PropertyPlace } from "../../walk/place.js";

/**
 * How to undo one change. A place means: assign the place's `value` again, which is the value from before the write.
 * That covers most changes without allocating anything. Every other change supplies a function.
 */
type Undo = PropertyPlace | (() => void);

export interface Journal {
  /** In the order in which the changes were made. */
  readonly undos: Undo[];
  /** The Maps whose entries have all been saved. */
  readonly savedMaps: Set<AnyMap>;
}

/**
 * Calls `change`, and undoes its changes if it throws. A single change has no earlier change to undo, so it gets no
 * journal.
 */
export function allOrNothing(changeCount: number, change: (journal: Journal | undefined) => void): void {
  // `Array.of` keeps the array out of V8's old heap. `survey.ts` explains why that matters.
  const journal = changeCount > 1 ? { undos: Array.of<Undo>(), savedMaps: new Set<AnyMap>() } : undefined;
  try {
    change(journal);
  } catch (error) {
    if (journal) rollBack(journal.undos);
    throw error;
  }
}

/** Runs the undos from the last to the first. */
export function rollBack(undos: Undo[]): void {
  for (const undo of undos.reverse()) {
    try {
      if (typeof undo === "function") undo();
      else Reflect.set(undo.parent.value, undo.key, undo.value);
    } catch {
      // A setter or a Proxy may refuse the old value too. The other changes must still be undone.
    }
  }
}

/** Returns the undo for an assignment to a property. Call it before the assignment, while a new key is still absent. */
export function undoOfAssignment(property: PropertyPlace): Undo {
  const { parent, key } = property;
  const exists = Object.hasOwn(parent.value, key) || descriptorOf(parent.value, key)?.set;
  return exists ? property : undoOfNewKey(property);
}

function undoOfNewKey(property: PropertyPlace): Undo {
  if (isInArray(property) && property.key === property.parent.value.length) {
    // Deleting an appended item would leave a hole.
    const array = property.parent.value;
    return () => array.splice(-1);
  }
  return () => delete property.parent.value[property.key];
}

/** Call this before setting a key. The built-in `set` changes only that entry, but any other `set` may change them all. */
export function saveEntry(journal: Journal, map: AnyMap, key: unknown): void {
  if (map.set === Map.prototype.set) {
    const existed = map.has(key);
    const oldValue = map.get(key);
    journal.undos.push(() => (existed ? map.set(key, oldValue) : map.delete(key)));
  } else saveEntries(journal, map);
}

/** Saves all the entries of a Map, in order. Only the first call for each Map does anything. */
export function saveEntries({ undos, savedMaps }: Journal, map: AnyMap): void {
  if (savedMaps.has(map)) return;
  savedMaps.add(map);
  const entries = [...map];
  undos.push(() => restoreEntries(map, entries));
}
