// Decides where an insert puts its item, whether it works in place or on a copy.

import type { Route } from "../path/route.js";
import type { Place } from "../walk/place.js";
import { blockedError, describe } from "../walk/report.js";
import { isAbsent } from "./destination.js";

/** Whether the match gets the item. A path with `**` never creates a missing array. */
export function takesItem(route: Route, match: Place): boolean {
  return !route.hasDeep || !isAbsent(match.value);
}

/** Returns the index at which the item goes into the match's array. A missing array, or `null`, counts as empty. */
export function indexFor(route: Route, match: Place, index: unknown): number {
  const array = match.value ?? [];
  if (!Array.isArray(array))
    throw blockedError(route, match, `it is ${describe(array)}, not an array`, "insert into");
  const { length } = array;
  if (index === undefined) return length;
  if (typeof index === "number" && Number.isInteger(index) && Math.abs(index) <= length) {
    return index < 0 ? length + index : index;
  }
  const reason = `it is ${describe(array)}, so the index must be an integer from ${-length} to ${length}`;
  throw blockedError(route, match, reason, "insert into");
}
