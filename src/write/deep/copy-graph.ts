// A write to a copy, by a path with `**`. Shared objects stay shared in the copy, and cycles stay cycles.

import type { Route } from "../../path/route.js";
import { holderOf, type Place } from "../../walk/place.js";
import { copyHolder, putInCopy } from "../copied-container.js";
import type { Edit } from "../edit.js";
import { KEEP } from "../rewrite.js";
import { newValue } from "../rewrite-copy.js";
import { type Graph, graphOf } from "./graph.js";

/**
 * Returns the copy of the child's holder. It copies the holder and all its ancestors if that has not been done, and links
 * each copy into every place that held its original. `copies` maps each original to its copy.
 */
export function copyFor({ route, waysTo }: Graph, child: Place, copies: Map<unknown, unknown>): unknown {
  for (const way of waysTo(child)) {
    const holder = holderOf(way);
    if (!copies.has(holder)) copies.set(holder, copyHolder(route, way));
    if (way !== child) putInCopy(route, way, copies.get(way.value), copies.get(holder));
  }
  return copies.get(holderOf(child));
}

export function rewriteGraphCopy(data: unknown, route: Route, edit: Edit): unknown {
  const graph = graphOf(data, route, (match) => match.value !== undefined);
  const copies = new Map<unknown, unknown>();
  for (const batch of edit.batchesOf?.(graph, true) ?? [graph.matches]) {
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
