// `update`, and `set` with a wildcard. They work in three phases:
// 1. `survey` finds the matches, and throws for those that are sure to fail. Nothing has changed yet.
// 2. All the new values are worked out, so an error from the user's function also comes before any change.
// 3. The values are stored. If one store throws, the journal undoes the earlier ones.
// An update through `**` repeats the last two phases for each batch of matches, with one journal for them all.

import type { Route } from "../../path/route.js";
import type { Place } from "../../walk/place.js";
import { KEEP } from "../descent.js";
import { destinationOf, withParents } from "../destination.js";
import type { Edit } from "../edit.js";
import { assign } from "./assign.js";
import { checkDestination, checkPassages } from "./guards.js";
import { allOrNothing, type Journal } from "./journal.js";
import { type MatchPlan, survey } from "./survey.js";

export function editInPlace(data: unknown, route: Route, edit: Edit): void {
  const { matches, graph } = survey(data, route, edit.readsOldValue ? judgeUpdate : judgeSet);
  allOrNothing(matches.length, (journal) => {
    const batches = graph ? edit.batchesOf(graph, false) : [matches];
    for (const batch of batches) storeAll(route, batch, edit, journal);
  });
}

function judgeSet(match: Place, route: Route): MatchPlan {
  // A path with `**` changes only values that exist.
  if (route.hasDeep && match.value === undefined) return "skip";
  checkDestination(route, destinationOf(match));
  return "change";
}

/** An update may leave a missing value missing. In that case it does not matter whether the place could be written. */
function judgeUpdate(match: Place, route: Route): MatchPlan {
  return match.value === undefined && !route.hasDeep ? "undecided" : judgeSet(match, route);
}

function storeAll(route: Route, matches: Place[], edit: Edit, journal: Journal | undefined): void {
  const values = new Array<unknown>(matches.length);
  for (let index = 0; index < matches.length; index++) {
    const match = matches[index] as Place;
    const value = edit.apply(match.value, match);
    const fillsMiss = value !== KEEP && match.value === undefined;
    values[index] = fillsMiss ? valueForMiss(route, match, value, edit) : value;
  }
  for (let index = 0; index < matches.length; index++) {
    if (values[index] !== KEEP) assign(route, destinationOf(matches[index] as Place), values[index], journal);
  }
}

function valueForMiss(route: Route, match: Place, value: unknown, edit: Edit): unknown {
  if (edit.readsOldValue) {
    // The survey left this match undecided, so it has not been checked yet.
    checkDestination(route, destinationOf(match));
    checkPassages(route, match.parent);
  }
  return withParents(route, match, value);
}
