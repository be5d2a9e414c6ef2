// Removal in place.

import { type Fields, isClassless, isObject } from "../../containers/kind.js";
import { ascending, removeItems, spliceOf } from "../../containers/list.js";
import type { AnyMap } from "../../containers/map.js";
import { deleteEntry } from "../../containers/map-write.js";
import { descriptorOf } from "../../containers/object.js";
import { saveView } from "../../containers/restore.js";
import type { Route } from "../../path/route.js";
import { holderOf, type Place } from "../../walk/place.js";
import { blockedError } from "../../walk/report.js";
import { groupBy } from "../deep/order.js";
import { isRemovable, LOCKED } from "../rules.js";
import { assign, checkUnlocked, splicing } from "./assign.js";
import { allOrNothing, type Journal, rollBack, saveEntries } from "./journal.js";
import { noteField, type RemovedFields, undosOf } from "./removed-fields.js";
import { checkReach, survey, type Verdict } from "./survey.js";

export function removeInPlace(data: unknown, route: Route): void {
  const { matches } = survey(data, route, (match): Verdict => {
    const isCleared = hasSetter(route, match);
    if (isCleared ? match.value === undefined : !isRemovable(route, match)) return "will not";
    checkReach(route, match);
    if (!isCleared) checkUnlocked(route, match, true);
    return "will";
  });
  allOrNothing(matches.length, (journal) => {
    // What is not extensible cannot be given a key back, so it goes last.
    const isOpen = (match: Place): boolean => Object.isExtensible(holderOf(match));
    const rounds = matches.every(isOpen)
      ? [matches]
      : [matches.filter(isOpen), matches.filter((match) => !isOpen(match))];
    for (const slots of rounds) discard(route, slots, journal);
  });
}

/** The owner of such a key hears only of an assignment. `**` passes over an inherited one, as over any. */
function hasSetter(route: Route, match: Place): boolean {
  const holder = holderOf(match) as Fields;
  if (!isObject(match.within) || isClassless(holder)) return false;
  return (
    !!descriptorOf(holder, match.key)?.set && (!route.hasDeep || Object.hasOwn(holder, match.key as string))
  );
}

function discard(route: Route, slots: Place[], journal: Journal | undefined): void {
  const fields: RemovedFields = { slots: [], orders: new Map(), order: [], descriptors: new Map() };
  journal?.undos.push(() => rollBack(undosOf(fields)));
  const items: Place[] = [];
  for (const slot of slots) {
    const container = holderOf(slot) as Fields & AnyMap;
    if (slot.within === "array") items.push(slot);
    else if (slot.within === "map") {
      if (journal) saveEntries(journal, container);
      if (!deleteEntry(container, slot.key, container)) throw blockedError(route, slot, LOCKED);
    } else if (hasSetter(route, slot)) clear(route, slot, journal);
    else {
      if (journal) noteField(fields, slot);
      if (!Reflect.deleteProperty(container, slot.key as string)) throw blockedError(route, slot, LOCKED);
    }
  }
  // An array's items go together, since each removal would shift the other indexes.
  for (const [list, group] of groupBy(items, holderOf)) {
    const array = list as unknown[];
    const indexes = ascending(group.map((slot) => slot.key));
    splicing(route, group[0] as Place, array, indexes[0] as number, journal, () =>
      removeItems(array, indexes, spliceOf(array)),
    );
  }
}

function clear(route: Route, slot: Place, journal: Journal | undefined): void {
  const undos = [saveView(slot.value), slot];
  assign(route, slot, undefined, undefined);
  if ((holderOf(slot) as Fields)[slot.key as string] === undefined) journal?.undos.push(...undos);
  else {
    rollBack(undos);
    throw blockedError(route, slot, "its setter does not let it go");
  }
}
