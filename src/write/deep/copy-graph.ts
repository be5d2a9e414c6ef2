// A copying write through `**`.

import type { Route } from "../../path/route.js";
import { holderOf, type Place } from "../../walk/place.js";
import { blockedError } from "../../walk/report.js";
import { copyHolder, putInCopy } from "../copied-container.js";
import { type Edit, KEEP, newValue } from "../rules.js";
import { type Graph, graphOf } from "./graph.js";
import { batchesOf } from "./order.js";

/** Gives the copy of the slot's container. A new copy is stored wherever the original is, so cycles stay cycles. */
export function copyFor(route: Route, graph: Graph, slot: Place, copies: Map<unknown, unknown>): unknown {
  for (const way of graph.waysTo(slot)) {
    const holder = holderOf(way);
    if (!copies.has(holder)) copies.set(holder, copyHolder(route, way));
    if (way !== slot) putInCopy(route, way, copies.get(way.value), copies.get(holder));
  }
  return copies.get(holderOf(slot));
}

export function rewriteGraphCopy(data: unknown, route: Route, edit: Edit): unknown {
  const graph = graphOf(data, route, (match) => match.value !== undefined);
  const copies = new Map<unknown, unknown>();
  const refuseCycle = (match: Place): never => {
    throw blockedError(route, match, "it lies on a cycle, so its new value would depend on itself");
  };
  for (const batch of batchesOf(graph, edit, refuseCycle)) {
    // A function gets its value with the changes inside it.
    const values = batch.map((match) => newValue(route, match, copies.get(match.value) ?? match.value, edit));
    const root = batch.findIndex((match) => !match.parent);
    if (root >= 0 && values[root] !== KEEP) return values[root];
    // All the copies come first, since each is stored in the slots of its original, where a new value may belong.
    for (const [index, match] of batch.entries())
      if (values[index] !== KEEP) copyFor(route, graph, match, copies);
    for (const [index, match] of batch.entries()) {
      if (values[index] !== KEEP) putInCopy(route, match, values[index], copies.get(holderOf(match)));
    }
  }
  return copies.get(data) ?? data;
}
