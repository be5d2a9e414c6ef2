// A write to a copy, by a path without `**`. It copies each container between a changed match and the root.

import { holds } from "../containers/access.js";
import { isRepeated } from "../containers/multimap.js";
import type { Route } from "../path/route.js";
import { isInMap, type Place, rootPlace } from "../walk/place.js";
import { checkKey } from "./checks.js";
import { copyWith, putInCopy } from "./copied-container.js";
import { destinationOf } from "./destination.js";
import type { ValueMaker } from "./edit.js";
import { KEEP, rewrite, type Writer } from "./rewrite.js";

/** Returns the data with new values at the matches. Everything that leads to no change is shared with the original. */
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

/** Returns the value that a copy gets at a match, or `KEEP` if storing that value would change nothing. */
export function newValue(route: Route, match: Place, current: unknown, apply: ValueMaker): unknown {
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
