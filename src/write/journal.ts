import { assign, discard, holds } from "../walk/mutate.js";
import type { Place } from "../walk/place.js";

/** How to take back each change, for what no check can foresee: a setter or a Proxy that throws. */
export type Journal = (() => void)[];

/** Notes a slot as it is, before it is assigned or removed. */
export function note(journal: Journal, { parent, key, value }: Place): void {
  const container = parent?.value;
  const held = holds(container, key);
  const appends = Array.isArray(container) && key === container.length;
  journal.push(() => {
    if (!appends) assign(container, key, value);
    if (held || !holds(container, key)) return;
    // Discarding from an array would shift its items, and this was a hole.
    if (Array.isArray(container) && !appends) delete container[key as number];
    else discard(container, [key]);
  });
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
  for (const undo of journal.reverse()) {
    try {
      undo();
    } catch {
      // The change that failed may refuse its undoing too. The others must still be undone.
    }
  }
}
