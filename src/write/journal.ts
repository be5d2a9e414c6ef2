// How to take back each change, for what no check can foresee: a setter or a Proxy that throws.

import { assign, discard, hasSetter, holds } from "../walk/mutate.js";
import type { Place } from "../walk/place.js";

/** A place knows its old value, which is all that most changes need. The others bring their own undoing. */
export type Journal = (Place | (() => void))[];

/** Notes a slot as it is, before it is assigned or removed. */
export function note(journal: Journal, slot: Place): void {
  const container = slot.parent?.value;
  const { key } = slot;
  if (holds(container, key) || hasSetter(container, key)) journal.push(slot);
  else if (Array.isArray(container)) {
    const { length } = container;
    journal.push(() => {
      delete container[key as number];
      container.length = length;
    });
  } else journal.push(() => discard(container, [key]));
}

/** Notes an array's items, before a removal shifts them. */
export function noteItems(journal: Journal, list: unknown[]): void {
  const items = list.slice();
  journal.push(() => {
    items.forEach((item, index) => {
      if (!Object.is(list[index], item)) list[index] = item;
    });
    list.length = items.length;
  });
}

export function rollBack(journal: Journal): void {
  for (const entry of journal.reverse()) {
    try {
      if (typeof entry === "function") entry();
      else assign(entry.parent?.value, entry.key, entry.value);
    } catch {
      // The change that failed may refuse its undoing too. The others must still be undone.
    }
  }
}
