// How to take back each change, for what no check can foresee: a setter or a Proxy that throws.
import { holds } from "../containers/access.js";
import type { Fields } from "../containers/kind.js";
import type { AnyMap } from "../containers/map.js";
import { descriptorOf } from "../containers/object.js";
import type { Place } from "../walk/place.js";

/** A place knows its old value, which is all that most changes need. The others bring their own undoing. */
export type Journal = (Place | (() => void))[];

export function rollBack(journal: Journal): void {
  for (const undo of journal.reverse()) {
    try {
      if (typeof undo === "function") undo();
      else Reflect.set(undo.holder as object, undo.key as string, undo.value);
    } catch {
      // One container may refuse its undoing too. The others must still be undone.
    }
  }
}

/** What undoes an assignment to the slot. It must be asked before the assignment. */
export function undoOf(slot: Place): Journal[number] {
  return slot.within !== "map" && Object.hasOwn(slot.holder as Fields, slot.key as string)
    ? slot
    : undoOfOther(slot);
}

function undoOfOther({ holder, within, key, value }: Place): () => void {
  const container = holder as Fields & AnyMap & unknown[];
  const had = holds(container, within, key);
  if (within === "map") return () => (had ? container.set(key, value) : container.delete(key));
  if (descriptorOf(container, key)?.set) return () => Reflect.set(container, key as string, value);
  const appends = within === "array" && key === container.length;
  return () => (appends ? container.splice(-1) : delete container[key as string]);
}
