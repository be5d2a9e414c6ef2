// Adding an item to each array that a path finds: what both kinds of write refuse, and the copying one.

import { copyArray } from "../containers/list.js";
import type { Route } from "../path/route.js";
import { numberStep } from "../path/step.js";
import type { Place } from "../walk/place.js";
import { blockedError, describe } from "../walk/report.js";
import { copyFor } from "./deep/copy-graph.js";
import { graphOf } from "./deep/graph.js";
import { rewriteCopy } from "./rewrite.js";
import { checkRoute } from "./rules.js";

/** Whether the match gets the item. `**` finds values, and creates nothing. */
export function takesItem(route: Route, { value }: Place): boolean {
  return !route.hasDeep || (value !== undefined && value !== null);
}

/** Where the item goes in the match's array, which is an empty one if it is missing or `null`. */
export function indexFor(route: Route, match: Place, index: unknown): number {
  const list = match.value ?? [];
  if (!Array.isArray(list))
    throw blockedError(route, match, `it is ${describe(list)}, and only an array takes an item`);
  if (index === undefined) return list.length;
  if (Number.isInteger(index) && Math.abs(index as number) <= list.length) {
    return (index as number) < 0 ? list.length + (index as number) : (index as number);
  }
  throw blockedError(
    route,
    match,
    `it is ${describe(list)}, and takes an integer index up to that, from either end`,
  );
}

export function insertIntoCopy(data: unknown, route: Route, item: unknown, index: unknown): unknown {
  checkRoute(route);
  if (route.hasDeep) return insertIntoGraph(data, route, item, index);
  // An array that several keys share stays shared.
  const copies = new Map<unknown, unknown[]>();
  const apply = (list: unknown, match: Place): unknown[] => {
    const at = indexFor(route, match, index);
    if (!list) return [item];
    const copy = copies.get(list) ?? withItem(copyArray(list as unknown[]), at, item);
    copies.set(list, copy);
    return copy;
  };
  return rewriteCopy(data, route, { apply, reads: true });
}

/** Every route to a shared array shows the item. The items go in last, so that no index shifts. */
function insertIntoGraph(data: unknown, route: Route, item: unknown, index: unknown): unknown {
  const graph = graphOf(data, route, (match) => takesItem(route, match));
  const copies = new Map<unknown, unknown>();
  const targets = new Map<unknown, number>();
  for (const match of graph.matches) {
    const at = indexFor(route, match, index);
    targets.set(copyFor(route, graph, match.follow(numberStep(at)), copies), at);
  }
  for (const [copy, at] of targets) withItem(copy as unknown[], at, item);
  return copies.get(data) ?? data;
}

/** A subclass's own `splice` could reach the input. */
function withItem(copy: unknown[], at: number, item: unknown): unknown[] {
  Array.prototype.splice.call(copy, at, 0, item);
  return copy;
}
