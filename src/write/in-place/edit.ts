// The write in place: survey, work out the new values, then store them all or none.

import type { Route } from "../../path/route.js";
import type { Place } from "../../walk/place.js";
import type { Graph } from "../deep/graph.js";
import { batchesOf } from "../deep/order.js";
import { checkKey, type Edit, KEEP, newParent, slotOf } from "../rules.js";
import { assign, checkUnlocked } from "./assign.js";
import { allOrNothing, type Journal } from "./journal.js";
import { checkReach, checkWay, survey, type Verdict } from "./survey.js";

export function editInPlace(data: unknown, route: Route, edit: Edit): void {
  const found = survey(data, route, edit.reads ? judgeUpdate : judgeStore);
  allOrNothing(found.matches.length, (journal) => {
    if (!route.hasDeep) storeAll(route, found.matches, edit, journal);
    else for (const batch of batchesOf(found as Graph, edit)) storeAll(route, batch, edit, journal);
  });
}

/** `**` finds values, and creates nothing. */
function judgeStore(match: Place, route: Route): Verdict {
  if (route.hasDeep && match.value === undefined) return "will not";
  checkSlot(route, slotOf(match));
  return "will";
}

/** An update may leave a miss as it is, and then nothing is in its way. */
function judgeUpdate(match: Place, route: Route): Verdict {
  return match.value === undefined && !route.hasDeep ? "may" : judgeStore(match, route);
}

function storeAll(route: Route, matches: Place[], edit: Edit, journal: Journal | undefined): void {
  const values = new Array<unknown>(matches.length);
  for (let index = 0; index < matches.length; index++) {
    const match = matches[index] as Place;
    const value = edit.apply(match.value, match);
    values[index] =
      value === KEEP || match.value !== undefined ? value : valueForMiss(route, match, value, edit);
  }
  for (let index = 0; index < matches.length; index++) {
    if (values[index] !== KEEP) assign(route, slotOf(matches[index] as Place), values[index], journal);
  }
}

function valueForMiss(route: Route, match: Place, value: unknown, edit: Edit): unknown {
  if (edit.reads) {
    checkSlot(route, slotOf(match));
    checkWay(route, match.parent);
  }
  return withParents(route, match, value);
}

export function checkSlot(route: Route, slot: Place): void {
  checkKey(route, slot);
  checkReach(route, slot);
  checkUnlocked(route, slot, false);
}

/** The value for a match's slot: its new value, inside any parents that were missing. */
export function withParents(route: Route, match: Place, value: unknown): unknown {
  const slot = slotOf(match);
  let built = value;
  for (let place = match; place !== slot; place = place.parent as Place)
    built = newParent(route, place, built);
  return built;
}
