// The write in place: survey, work out the new values, then store them all or none.

import type { Route } from "../../path/route.js";
import type { Place } from "../../walk/place.js";
import type { Graph } from "../deep/graph.js";
import { batchesOf } from "../deep/order.js";
import { checkKey, type Edit, KEEP, newParent, slotOf } from "../rules.js";
import { assign, checkUnlocked } from "./assign.js";
import { allOrNothing } from "./journal.js";
import { checkReach, checkWay, survey, type Verdict } from "./survey.js";

export function editInPlace(data: unknown, route: Route, edit: Edit): void {
  const mayStayMissing = (match: Place): boolean => edit.reads && match.value === undefined;
  const found = survey(data, route, (match): Verdict => {
    if (route.hasDeep && match.value === undefined) return "will not";
    if (mayStayMissing(match)) return "may";
    checkSlot(route, slotOf(match));
    return "will";
  });

  function valueFor(match: Place): unknown {
    const value = edit.apply(match.value, match);
    if (value === KEEP) return KEEP;
    if (mayStayMissing(match)) {
      checkSlot(route, slotOf(match));
      checkWay(route, match.parent);
    }
    return withParents(route, match, value);
  }

  allOrNothing(found.matches.length, (journal) => {
    for (const batch of route.hasDeep ? batchesOf(found as Graph, edit) : [found.matches]) {
      const values = batch.map(valueFor);
      for (let index = 0; index < batch.length; index++) {
        if (values[index] !== KEEP) assign(route, slotOf(batch[index] as Place), values[index], journal);
      }
    }
  });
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
