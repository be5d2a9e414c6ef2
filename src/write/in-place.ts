import type { Route } from "../path/route.js";
import { kindOf } from "../walk/containers.js";
import { assign, discard, hasSetter } from "../walk/mutate.js";
import { firstGap, type Place, rootPlace } from "../walk/place.js";
import { blockedError } from "../walk/report.js";
import { placeAfter } from "../walk/walk.js";
import { checkReach, checkUnlocked, LOCKED } from "./guards.js";
import { type Journal, note, noteItems, rollBack } from "./journal.js";
import { forEachMatch, onceEach } from "./matches.js";
import { innermostFirst } from "./order.js";
import { checkRoute, type Edit, KEEP, slotFor, withParents } from "./rules.js";

/** Changes the data at every match, or at none. Without an `edit`, it removes the matches. */
export function writeInPlace(data: unknown, route: Route, edit?: Edit): void {
  if (edit && !route.hasWildcard) writeOne(route, placeAfter(rootPlace(data), route.steps), edit);
  else writeAll(data, route, edit);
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

function writeAll(data: unknown, route: Route, edit: Edit | undefined): void {
  const matches: Place[] = [];
  const isNew = onceEach();
  forEachMatch(rootPlace(data), route, !edit, (slot, match) => {
    checkReach(route, slot);
    checkUnlocked(route, slot, !edit);
    if (isNew(slot)) matches.push(match);
  });

  const journal: Journal = [];
  try {
    if (!edit) removeAll(route, matches, journal);
    else if (!route.hasDeep || matches.every((match) => kindOf(match.value) === "leaf"))
      editAll(route, matches, edit, journal);
    else {
      // Matches of `**` can nest. An edit that copies its value must see the changes inside, or lose them.
      for (const { match } of innermostFirst(data, route, false, false))
        if (match) editAll(route, [match], edit, journal);
    }
  } catch (error) {
    rollBack(journal);
    throw error;
  }
}

/** Works out every value from the old data, and then stores them. */
function editAll(route: Route, matches: Place[], edit: Edit, journal: Journal): void {
  const values = matches.map((match) => {
    const value = edit(match.value);
    return value === KEEP ? KEEP : withParents(route, firstGap(match, true), match, value);
  });
  matches.forEach((match, position) => {
    if (values[position] === KEEP) return;
    const slot = firstGap(match, true);
    note(journal, slot);
    store(route, slot, values[position]);
  });
}

function removeAll(route: Route, matches: Place[], journal: Journal): void {
  // An array's items go together, since each removal would shift the other indexes.
  const byArray = new Map<unknown[], Place[]>();
  const others: Place[] = [];
  for (const match of matches) {
    const container = match.parent?.value;
    if (!Array.isArray(container)) others.push(match);
    else if (byArray.has(container)) byArray.get(container)?.push(match);
    else byArray.set(container, [match]);
  }
  for (const [array, items] of byArray) {
    noteItems(journal, array);
    drop(route, items);
  }
  // Keys go last, because one that is put back comes at the end of its object.
  for (const match of others) {
    note(journal, match);
    drop(route, [match]);
  }
}

function drop(route: Route, siblings: Place[]): void {
  const first = siblings[0] as Place;
  try {
    discard(
      first.parent?.value,
      siblings.map((place) => place.key),
    );
  } catch (cause) {
    throw blockedError(route, first, LOCKED, { cause });
  }
}

function store(route: Route, slot: Place, value: unknown): void {
  const container = slot.parent?.value;
  try {
    assign(container, slot.key, value);
  } catch (cause) {
    // What a setter throws is the user's own error, as what `fn` throws is.
    if (hasSetter(container, slot.key)) throw cause;
    throw blockedError(route, slot, LOCKED, { cause });
  }
}
