// How to take back each change, for what no check can foresee: a setter or a Proxy that throws.

import type { Fields } from "../../containers/kind.js";
import type { AnyMap } from "../../containers/map.js";
import { descriptorOf } from "../../containers/object.js";
import { restoreEntries } from "../../containers/restore.js";
import { holderOf, type Place } from "../../walk/place.js";

/** A place knows its old value, which is all that most changes need. The others bring their own undoing. */
type Undo = Place | (() => void);

export interface Journal {
  readonly undos: Undo[];
  /** The Maps whose entries have all been saved. */
  readonly saved: Set<unknown>;
}

/** Makes the changes, and undoes them if one throws. A lone change is all or nothing by itself, and gets no journal. */
export function allOrNothing(count: number, change: (journal: Journal | undefined) => void): void {
  const journal = count > 1 ? { undos: Array.of<Undo>(), saved: new Set() } : undefined;
  try {
    change(journal);
  } catch (error) {
    rollBack(journal?.undos ?? []);
    throw error;
  }
}

export function rollBack(undos: Undo[]): void {
  for (const undo of undos.reverse()) {
    try {
      if (typeof undo === "function") undo();
      else Reflect.set(holderOf(undo) as object, undo.key as string, undo.value);
    } catch {
      // One container may refuse its undoing too. The others must still be undone.
    }
  }
}

/** What undoes an assignment to an object or an array. It must be asked before the assignment. */
export function undoOf(slot: Place): Undo {
  const container = holderOf(slot) as Fields & unknown[];
  const key = slot.key as string;
  return Object.hasOwn(container, key) || descriptorOf(container, key)?.set
    ? slot
    : undoOfNew(container, slot);
}

function undoOfNew(container: Fields & unknown[], { within, key }: Place): Undo {
  const appends = within === "array" && key === container.length;
  return () => (appends ? container.splice(-1) : delete container[key as string]);
}

/** Saves a Map before a key is set. A built-in `set` changes that entry alone, and any other may change any. */
export function saveEntry(journal: Journal, map: AnyMap, key: unknown): void {
  if (map.set === Map.prototype.set) {
    const [had, value] = [map.has(key), map.get(key)];
    journal.undos.push(() => (had ? map.set(key, value) : map.delete(key)));
  } else saveEntries(journal, map);
}

export function saveEntries({ undos, saved }: Journal, map: AnyMap): void {
  if (saved.has(map)) return;
  saved.add(map);
  const entries = [...map];
  undos.push(() => restoreEntries(map, entries));
}
