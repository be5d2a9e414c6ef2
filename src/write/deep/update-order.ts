// Orders the matches of an update through `**`. One match can lie inside another, as with `**.child`.
// The inner match must change first. Otherwise a function that copies the outer value would lose the inner change.

import { kindOf } from "../../containers/kind.js";
import { holderOf, Place } from "../../walk/place.js";
import { blockedError } from "../../walk/report.js";
import { distinct } from "../destination.js";
import { groupBy } from "../group-by.js";
import type { Graph } from "./graph.js";

const ON_CYCLE = "the value leads back to its own parent, so its copy would depend on itself. Use update";

/** Returns one batch for each match, with inner matches first. Leaves cannot nest, so they can all share one batch. */
export function innermostFirst(graph: Graph, isCopy: boolean): Place[][] {
  const { route, places } = graph;
  const matches = distinct(graph.matches);
  if (matches.every((match) => kindOf(match.value) === "leaf")) return [matches];
  const waiting = new Set(matches);
  const batches: Place[][] = [];
  visitInsideOut(places, (place, isOnCycle) => {
    if (!waiting.has(place)) return;
    waiting.delete(place);
    if (isOnCycle && isCopy) throw blockedError(route, place, ON_CYCLE);
    batches.push([place]);
  });
  return batches;
}

/**
 * Visits each place after the places inside its value, and says whether the value leads back to the place's holder.
 * The cycles are found by Gabow's path-based algorithm for strongly connected components.
 */
function visitInsideOut(places: Place[], visit: (place: Place, isOnCycle: boolean) => void): void {
  const childrenByHolder = groupBy(
    places.filter((place) => place.parent),
    holderOf,
  );
  // A container is open from when it is entered until every container on a cycle with it has been left.
  const open: unknown[] = [];
  // The index of each container in `open`, or `Infinity` once the container is closed.
  const ranks = new Map<unknown, number>();
  // The open containers form groups that are known to lie on one cycle. This holds the rank at which each group starts.
  const groupStarts: number[] = [];

  // A `Place` on the stack has yet to be entered. A `leaving` task comes off the stack after all the children of its
  // place.
  const stack: (Place | { readonly leaving: Place })[] = places.slice(0, 1);
  for (let task = stack.pop(); task; task = stack.pop()) {
    const place = task instanceof Place ? task : task.leaving;
    const children = childrenByHolder.get(place.value);
    if (children && !ranks.has(place.value)) {
      ranks.set(place.value, open.length);
      groupStarts.push(open.length);
      open.push(place.value);
      stack.push({ leaving: place });
      for (const child of children.reverse()) stack.push(child);
      continue;
    }
    const rank = ranks.get(place.value) ?? Infinity;
    if (task instanceof Place) {
      // Meeting an open container again closes a cycle, so all the groups opened since then join its group.
      while ((groupStarts.at(-1) ?? -1) > rank) groupStarts.pop();
    } else if (groupStarts.at(-1) === rank) {
      // The first container of a group is being left, so the whole group is complete.
      groupStarts.pop();
      for (const container of open.splice(rank)) ranks.set(container, Infinity);
    }
    const isStillOpen = rank < open.length;
    visit(place, isStillOpen);
  }
}
