// A write through `**`. It changes a container by every route, so it needs the data as a graph.

import type { Route } from "../../path/route.js";
import { holderOf, type Place, rootPlace } from "../../walk/place.js";
import { blockedError } from "../../walk/report.js";
import { search } from "../../walk/search.js";
import { copyHolder, putInCopy } from "../copied-container.js";
import { rewrite, type Writer } from "../rewrite.js";
import { type Edit, KEEP, newValue } from "../rules.js";
import { batchesOf, distinct, groupBy } from "./order.js";

export interface Graph {
  readonly matches: Place[];
  /** The root, and then the places of the matches and of the containers that were met, in the walk's order. */
  readonly places: Place[];
  /** Gives the slot, and each place that leads to it, except for those that it has given before. */
  waysTo(slot: Place): Place[];
}

export function graphOf(data: unknown, route: Route, accepts: (match: Place) => boolean): Graph {
  const matches: Place[] = [];
  const places = [rootPlace(data)];
  const seen = new Set<unknown>();
  /** What the filters that end the path have passed. They test a shared object once, for all its places. */
  const passed = new Set<unknown>();
  const writer: Writer = {
    route,
    match: (place) => (accepts(place) && matches.push(place) && places.push(place) ? place : KEEP),
    store: (child, replacement) => replacement === child || places.push(child),
    search(origin, position) {
      const visit = (_value: unknown, place: Place): void => {
        if (place !== origin && typeof place.value === "object") places.push(place);
        if (rewrite(writer, place, position + 1, true) === place && route.steps.at(-1)?.filter?.test)
          passed.add(place.value);
      };
      search(origin.value, origin, route.steps, position, seen, visit, (place) => {
        places.push(place);
        if (place !== origin && passed.has(place.value)) writer.match(place);
      });
      return true;
    },
    met: [],
  };
  rewrite(writer, places[0] as Place, 0, false);

  const holding = groupBy(places, (place) => place.value);
  function waysTo(slot: Place): Place[] {
    const ways = [slot];
    for (const way of ways) {
      const holder = holderOf(way);
      for (const place of holding.get(holder) ?? []) if (place.parent) ways.push(place);
      holding.delete(holder);
    }
    return ways;
  }
  return { matches: distinct(matches), places, waysTo };
}

export function isFound(match: Place): boolean {
  return match.value !== undefined;
}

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
  const graph = graphOf(data, route, isFound);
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
