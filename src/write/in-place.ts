import type { Route } from "../path/route.js";
import { kindOf } from "../walk/containers.js";
import { assign, descriptorOf, discard } from "../walk/mutate.js";
import { type Place, rootPlace } from "../walk/place.js";
import { blockedError } from "../walk/report.js";
import { placeAfter } from "../walk/walk.js";
import { checkReach, checkUnlocked, LOCKED } from "./guards.js";
import { type Journal, note, noteItems, rollBack } from "./journal.js";
import { markRemoved, plan, type Slot } from "./plan.js";
import { checkRoute, type Edit, KEEP, slotFor, withParents } from "./rules.js";

/** Changes the data at every match, or at none. Without an `edit`, it removes the matches. */
export function writeInPlace(data: unknown, route: Route, edit?: Edit): void {
  if (edit && !route.hasWildcard) {
    writeOne(route, placeAfter(rootPlace(data), route.steps), edit);
    return;
  }
  const check = (slot: Place): void => {
    checkReach(route, slot);
    checkUnlocked(route, slot, !edit);
  };
  const slots = plan(data, route, { removing: !edit, copying: false, check }).filter((slot) => slot.match);
  const journal: Journal = [];
  try {
    if (edit) editAll(route, slots, edit, journal);
    else removeAll(route, slots, journal);
  } catch (error) {
    rollBack(journal);
    throw error;
  }
}

/** One match takes one assignment, which is all or nothing by itself. */
export function writeOne(route: Route, match: Place, edit: Edit): void {
  checkRoute(route);
  const slot = slotFor(route, match);
  checkReach(route, slot);
  // A frozen Map is the one container that would not refuse by itself.
  if (slot.parent?.value instanceof Map) checkUnlocked(route, slot, false);
  const value = edit(match.value);
  if (value !== KEEP) store(route, slot, withParents(route, slot, match, value));
}

function editAll(route: Route, slots: Slot[], edit: Edit, journal: Journal): void {
  const pending: [Slot, unknown][] = [];
  const flush = (): void => {
    for (const [slot, value] of pending.splice(0)) {
      note(journal, slot);
      store(route, slot, value);
    }
  };
  for (const slot of slots) {
    const match = slot.match as Place;
    // Matches of `**` can nest. An edit that copies its value must see the changes inside, or lose them.
    if (route.hasDeep && kindOf(match.value) !== "leaf") flush();
    const value = edit(match.value);
    if (value !== KEEP) pending.push([slot, withParents(route, slot, match, value)]);
  }
  flush();
}

function removeAll(route: Route, slots: Slot[], journal: Journal): void {
  const firstOfHolder: Slot[] = [];
  for (const slot of slots) {
    if (!slot.holder?.removed) firstOfHolder.push(slot);
    markRemoved(slot);
    if (!Array.isArray(slot.parent?.value)) note(journal, slot);
  }
  for (const slot of firstOfHolder) {
    const container = slot.parent?.value;
    if (Array.isArray(container)) noteItems(journal, container);
    try {
      discard(container, slot.holder?.removed as unknown[]);
    } catch (cause) {
      throw blockedError(route, slot, LOCKED, { cause });
    }
  }
}

function store(route: Route, slot: Place, value: unknown): void {
  const container = slot.parent?.value;
  try {
    assign(container, slot.key, value);
  } catch (cause) {
    // What a setter throws is the user's own error, as what `fn` throws is.
    if (kindOf(container) === "object" && descriptorOf(container, slot.key)?.set) throw cause;
    throw blockedError(route, slot, LOCKED, { cause });
  }
}
