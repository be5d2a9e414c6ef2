// `setIn`, `updateIn` and `mapIn`. They copy each container between a changed match and the root, and share the rest.

import { holds } from "../../containers/access.js";
import { isRepeated } from "../../containers/multimap.js";
import type { Route } from "../../path/route.js";
import { holderOf, isInMap, type Place, rootPlace } from "../../walk/place.js";
import { checkKey, checkRoute } from "../checks.js";
import { graphOf } from "../deep/graph.js";
import { KEEP, rewrite, type Writer } from "../descent.js";
import { destinationOf } from "../destination.js";
import type { Edit, ValueMaker } from "../edit.js";
import { copyFor, copyWith, putInCopy } from "./copied-container.js";

export function editCopy(data: unknown, route: Route, edit: Edit): unknown {
  checkRoute(route);
  return route.hasDeep ? rewriteGraphCopy(data, route, edit) : rewriteCopy(data, route, edit.apply);
}

/** Returns the data with new values at the matches. The path must not have `**`. */
export function rewriteCopy(data: unknown, route: Route, apply: ValueMaker): unknown {
  const writer: Writer<unknown> = {
    route,
    match: (place) => newValue(route, place, place.value, apply),
    store: (child, value, copy) =>
      copy === KEEP ? copyWith(route, child, value) : putInCopy(route, child, value, copy),
    search: undefined,
    results: [],
  };
  const result = rewrite(writer, rootPlace(data), 0, false);
  return result === KEEP ? data : result;
}

/** Does the work of `rewriteCopy` for a path with `**`. Shared objects stay shared in the copy, and cycles stay cycles. */
function rewriteGraphCopy(data: unknown, route: Route, edit: Edit): unknown {
  const graph = graphOf(data, route, (match) => match.value !== undefined);
  const copies = new Map<unknown, unknown>();
  for (const batch of edit.batchesOf(graph, true)) {
    // If an earlier batch has changed something inside a match, the edit gets the changed copy.
    const changes = new Map<Place, unknown>();
    for (const match of batch) {
      const value = newValue(route, match, copies.get(match.value) ?? match.value, edit.apply);
      if (value !== KEEP) changes.set(match, value);
    }
    // A new value for the root is the whole result.
    for (const [match, value] of changes) if (!match.parent) return value;
    for (const [match] of changes) copyFor(graph, match, copies);
    // The values are stored after all the copying, because linking a copy could overwrite a new value.
    for (const [match, value] of changes) putInCopy(route, match, value, copies.get(holderOf(match)));
  }
  return copies.get(data) ?? data;
}

/** Returns the value that a copy gets at a match, or `KEEP` if storing that value would change nothing. */
function newValue(route: Route, match: Place, current: unknown, apply: ValueMaker): unknown {
  const value = apply(current, match);
  if (value === KEEP) return KEEP;
  checkKey(route, destinationOf(match));
  if (!Object.is(value, match.value)) return value;
  // Storing the same value is still a change if it replaces the several values of a repeated key, or if it adds a key.
  if (isInMap(match) && isRepeated(match.parent.value, match.key)) return value;
  const { parent, within, key } = match;
  const addsKey = value === undefined && parent && (within === "leaf" || !holds(parent.value, within, key));
  return addsKey ? value : KEEP;
}
