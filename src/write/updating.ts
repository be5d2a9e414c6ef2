// The edits that call the user's function for each match.

import { EntryWrite } from "../containers/map-write.js";
import { isRepeated, type Multimap, valuesOf } from "../containers/multimap.js";
import { replaceValues } from "../containers/multimap-entries.js";
import { type Route, routeError } from "../path/route.js";
import { isInMap, type Place } from "../walk/place.js";
import { checkKey, checkStorable } from "./checks.js";
import { innermostFirst } from "./deep/update-order.js";
import type { Edit, ValueMaker } from "./edit.js";
import { KEEP } from "./rewrite.js";

type UserFunction = (current: unknown) => unknown;

/** The edit of `update` and `updateIn`. A missing value stays missing if `fn` returns `undefined` for it. */
export function updating(route: Route, fn: unknown): Edit {
  if (typeof fn !== "function") {
    throw routeError(route, "blocked", "An update needs a function (to store a value, use set or setIn)");
  }
  const change = fn as UserFunction;
  const apply: ValueMaker = (current, match) => {
    if (isInMap(match) && isRepeated(match.parent.value, match.key)) {
      return updateRepeated(route, match, match.parent.value, change);
    }
    const value = change(current);
    return value === undefined && current === undefined ? KEEP : value;
  };
  return { apply, batchesOf: innermostFirst };
}

/** The edit of `mapIn`, which never calls `fn` for a missing value. */
export function updatingExisting(route: Route, fn: unknown): Edit {
  const { apply, batchesOf } = updating(route, fn);
  return {
    apply: (current, match) => (current === undefined ? KEEP : apply(current, match)),
    batchesOf,
  };
}

/** Calls `change` for each value of a repeated key. */
function updateRepeated(
  route: Route,
  match: Place,
  map: Multimap,
  change: UserFunction,
): EntryWrite | typeof KEEP {
  checkKey(route, match);
  const before = valuesOf(map, match.key);
  const after = before.map((value) => change(value));
  if (after.every((value, index) => value === before[index])) return KEEP;
  for (const value of after) checkStorable(route, match, value);
  // The target is either the same Map or a copy of it.
  return new EntryWrite((target) => replaceValues(target as Multimap, match.key, after));
}
