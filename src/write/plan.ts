import type { Route } from "../path/route.js";
import { type Place, rootPlace } from "../walk/place.js";
import { blockedError } from "../walk/report.js";
import { walk } from "../walk/walk.js";
import { checkRoute, isRemovable, slotFor } from "./rules.js";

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
  slots: Slot[];
  state: "new" | "open" | "done";
  copy: object | undefined;
  /** Keys to remove. They go together, since each removal would shift an array's other indexes. */
  removed: unknown[] | undefined;
}

export interface Mode {
  readonly removing: boolean;
  readonly copying: boolean;
  /** Refuses a slot that cannot be written, before anything is. */
  readonly check?: (slot: Place) => void;
}

/**
 * Walks the route and lists the slots of a write, each once and in the data's order, except that a
 * slot comes after those inside its value. The root comes last.
 */
export function plan(data: unknown, route: Route, { removing, copying, check }: Mode): Slot[] {
  checkRoute(route);
  // Without `**` a copy follows the path, which may pass one container twice: each pass gets a draft.
  const byStep = copying && !route.hasDeep;
  const drafts: Map<unknown, Draft>[] = [];

  function link(place: Slot): void {
    for (let slot = place; slot.parent && !slot.holder; slot = slot.parent) {
      const { parent } = slot;
      const pass = byStep ? slot.position : 0;
      drafts[pass] ??= new Map();
      const known = drafts[pass];
      parent.inner ??= known.get(parent.value);
      if (parent.inner) parent.inner.slots.push(slot);
      else {
        parent.inner = { slots: [slot], state: "new", copy: undefined, removed: undefined };
        known.set(parent.value, parent.inner);
      }
      slot.holder = parent.inner;
    }
  }

  function match(value: unknown, place: Place): void {
    if (removing ? !isRemovable(route, place) : route.hasDeep && value === undefined) return;
    const slot: Slot = removing ? place : slotFor(route, place);
    check?.(slot);
    slot.match = place;
    link(slot);
  }

  const root: Slot = rootPlace(data);
  walk(data, route.steps, 0, { match, meet: link }, root);
  return innermostFirst(route, root, copying, byStep ? undefined : drafts[0]);
}

export function markRemoved({ holder, key }: Slot): void {
  if (holder?.removed) holder.removed.push(key);
  else (holder as Draft).removed = [key];
}

function innermostFirst(route: Route, root: Slot, copying: boolean, shared?: Map<unknown, Draft>): Slot[] {
  const ordered: Slot[] = [];
  // A slot whose container is open waits under that container's slots, behind an `undefined`.
  const stack: (Slot | undefined)[] = [root];
  while (stack.length > 0) {
    const next = stack.pop();
    const slot = next ?? (stack.pop() as Slot);
    slot.inner ??= shared?.get(slot.value);
    const { inner } = slot;
    if (inner?.state === "new") {
      inner.state = "open";
      stack.push(slot, undefined);
      for (const child of distinct(inner.slots).reverse()) stack.push(child);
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
