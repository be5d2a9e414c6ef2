// Adds an item to each array that a path finds, in a copy. `in-place/insert.ts` also uses `takesItem` and `indexFor`.

import { copyArray } from "../containers/list.js";
import type { Route } from "../path/route.js";
import { numberStep } from "../path/step.js";
import type { Place } from "../walk/place.js";
import { blockedError, describe } from "../walk/report.js";
import { checkRoute } from "./checks.js";
import { copyFor } from "./deep/copy-graph.js";
import { graphOf } from "./deep/graph.js";
import { isAbsent } from "./destination.js";
import { rewriteCopy } from "./rewrite-copy.js";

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

export function insertIntoCopy(data: unknown, route: Route, item: unknown, index: unknown): unknown {
  checkRoute(route);
  if (route.hasDeep) return insertIntoGraph(data, route, item, index);
  // An array that several keys share is copied once, so it stays shared.
  const copies = new Map<unknown, unknown[]>();
  return rewriteCopy(data, route, (array, match) => {
    const at = indexFor(route, match, index);
    if (!Array.isArray(array)) return [item];
    const copy = copies.get(array) ?? withItem(copyArray(array), at, item);
    copies.set(array, copy);
    return copy;
  });
}

/** All the copies are made and linked before any item goes in, because an item shifts the indexes that the links use. */
function insertIntoGraph(data: unknown, route: Route, item: unknown, index: unknown): unknown {
  const graph = graphOf(data, route, (match) => takesItem(route, match));
  const copies = new Map<unknown, unknown>();
  const indexByCopy = new Map<unknown, number>();
  for (const match of graph.matches) {
    const at = indexFor(route, match, index);
    indexByCopy.set(copyFor(graph, match.follow(numberStep(at)), copies), at);
  }
  for (const [copy, at] of indexByCopy) withItem(copy as unknown[], at, item);
  return copies.get(data) ?? data;
}

/** Uses the built-in `splice`, because the `splice` of a subclass could change state that the original shares. */
function withItem(copy: unknown[], at: number, item: unknown): unknown[] {
  Array.prototype.splice.call(copy, at, 0, item);
  return copy;
}
