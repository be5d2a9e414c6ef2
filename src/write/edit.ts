// An edit says which value each match gets. `set` and `update` differ only in their edit, and so do `setIn` and `updateIn`.

import { EntryWrite } from "../containers/map-write.js";
import { isRepeated, type Multimap, valuesOfKey } from "../containers/multimap.js";
import { replaceValues } from "../containers/multimap-entries.js";
import { type Route, routeError } from "../path/route.js";
import { isInMap, type Place } from "../walk/place.js";
import { checkKey, checkStorable } from "./checks.js";
import type { Graph } from "./deep/graph.js";
import { innermostFirst } from "./deep/update-order.js";
import { KEEP } from "./descent.js";

/** Returns the new value for a match, or `KEEP` to leave the match as it is. */
export type ValueMaker = (current: unknown, match: Place) => unknown;

export interface Edit {
  readonly apply: ValueMaker;
  /** Whether the new value depends on the old one. Such an edit may decide to leave a missing value missing. */
  readonly readsOldValue: boolean;
  /** Splits the matches of a path with `**` into batches. Each batch is stored before the next one is worked out. */
  readonly batchesOf: (graph: Graph, isCopy: boolean) => Place[][];
}

type UserFunction = (current: unknown) => unknown;

/** The edit of `set` and `setIn`. */
export function storing(value: unknown): Edit {
  return { apply: () => value, readsOldValue: false, batchesOf: allAtOnce };
}

function allAtOnce({ matches }: Graph): Place[][] {
  return [matches];
}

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
  return { apply, readsOldValue: true, batchesOf: innermostFirst };
}

/** The edit of `mapIn`, which never calls `fn` for a missing value. */
export function updatingExisting(route: Route, fn: unknown): Edit {
  const edit = updating(route, fn);
  return { ...edit, apply: (current, match) => (current === undefined ? KEEP : edit.apply(current, match)) };
}

/** Calls `change` for each value of a repeated key. */
function updateRepeated(
  route: Route,
  match: Place,
  map: Multimap,
  change: UserFunction,
): EntryWrite | typeof KEEP {
  checkKey(route, match);
  const before = valuesOfKey(map, match.key);
  const after = before.map((value) => change(value));
  if (after.every((value, index) => value === before[index])) return KEEP;
  for (const value of after) checkStorable(route, match, value);
  // The target is either the same Map or a copy of it.
  return new EntryWrite((target) => replaceValues(target as Multimap, match.key, after));
}
