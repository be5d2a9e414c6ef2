// `insertIn`. It adds an item to a copy of each array that the path finds.

import { copyArray } from "../../containers/list.js";
import type { Route } from "../../path/route.js";
import { numberStep } from "../../path/step.js";
import { checkRoute } from "../checks.js";
import { graphOf } from "../deep/graph.js";
import { indexFor, takesItem } from "../insertion.js";
import { copyFor } from "./copied-container.js";
import { rewriteCopy } from "./edit-copy.js";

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
