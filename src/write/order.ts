// Puts a write's slots in order, for a copy and for matches that lie inside one another.
import type { Route } from "../path/route.js";
import { type Place, rootPlace } from "../walk/place.js";
import { blockedError } from "../walk/report.js";
import { forEachMatch } from "./matches.js";

/** A place that a write changes or passes through. */
export interface Slot extends Place {
  readonly parent: Slot | undefined;
  /** The match that this slot is written for, if it is written. */
  match?: Place;
  /** The container that holds this slot. */
  holder?: Draft;
  /** The container that this slot holds, if the write goes on into it. */
  inner?: Draft | undefined;
}

/** A container on the way of a write. Every route to a shared container leads to one draft. */
export interface Draft {
  readonly slots: Slot[];
  state: "new" | "open" | "done";
  copy: object | undefined;
  /** Keys to remove. They go together, since each removal would shift an array's other indexes. */
  removed: unknown[] | undefined;
}

/**
 * Lists the slots of a write, each once and in the data's order, except that a slot comes after those
 * inside its value. The root comes last.
 */
export function innermostFirst(data: unknown, route: Route, removing: boolean, copying: boolean): Slot[] {
  const drafts: Map<unknown, Draft>[] = [];
  let repeats = route.hasDeep;

  function link(place: Slot): void {
    for (let slot = place; slot.parent && !slot.holder; slot = slot.parent) {
      const { parent } = slot;
      // Without `**` a copy follows the path, which may pass one container twice: each pass gets a draft.
      const pass = route.hasDeep ? 0 : slot.position;
      drafts[pass] ??= new Map();
      if (!parent.inner) {
        parent.inner = drafts[pass].get(parent.value);
        if (parent.inner) repeats = true;
      }
      if (parent.inner) parent.inner.slots.push(slot);
      else {
        parent.inner = { slots: [slot], state: "new", copy: undefined, removed: undefined };
        drafts[pass].set(parent.value, parent.inner);
      }
      slot.holder = parent.inner;
    }
  }

  function linkMatch(slot: Slot, match: Place): void {
    slot.match = match;
    link(slot);
  }

  const root: Slot = rootPlace(data);
  forEachMatch(root, route, removing, linkMatch, link);

  const ordered: Slot[] = [];
  // A slot whose container is open waits under that container's slots, behind an `undefined`.
  const stack: (Slot | undefined)[] = [root];
  while (stack.length > 0) {
    const next = stack.pop();
    const slot = next ?? (stack.pop() as Slot);
    if (route.hasDeep) slot.inner ??= drafts[0]?.get(slot.value);
    const { inner } = slot;
    if (inner?.state === "new") {
      inner.state = "open";
      stack.push(slot, undefined);
      for (const child of (repeats ? distinct(inner.slots) : inner.slots).reverse()) stack.push(child);
      continue;
    }
    if (inner && !next) inner.state = "done";
    if (copying && inner?.state === "open") throw blockedError(route, slot, "** cannot copy a cycle");
    ordered.push(slot);
  }
  return ordered;
}

/** One slot for each key, however many routes led to it. */
function distinct(slots: Slot[]): Slot[] {
  if (slots.length === 1) return slots;
  const byKey = new Map<unknown, Slot>();
  for (const slot of slots) if (!byKey.get(slot.key)?.match) byKey.set(slot.key, slot);
  return [...byKey.values()];
}
