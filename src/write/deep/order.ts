// Which matches a write changes together, and which must wait for others.

import { kindOf } from "../../containers/kind.js";
import { holderOf, type Place } from "../../walk/place.js";
import { type Edit, slotOf } from "../rules.js";
import type { Graph } from "./graph.js";

/** One match for each slot. A step goes into a container once, so only two steps can clash. */
export function distinct(matches: Place[]): Place[] {
  const step = matches[0] && slotOf(matches[0]).step;
  let alike = 0;
  while (alike < matches.length && slotOf(matches[alike] as Place).step === step) alike++;
  if (alike === matches.length) return matches;
  const seen = new Map<unknown, Set<unknown>>();
  return matches.filter((match) => {
    const slot = slotOf(match);
    const keys = seen.get(holderOf(slot)) ?? new Set();
    seen.set(holderOf(slot), keys);
    return keys.size < keys.add(slot.key).size;
  });
}

export function groupBy(places: Place[], keyOf: (place: Place) => unknown): Map<unknown, Place[]> {
  const groups = new Map<unknown, Place[]>();
  for (const place of places) if (!groups.get(keyOf(place))?.push(place)) groups.set(keyOf(place), [place]);
  return groups;
}

/**
 * All the matches as one batch, unless those of an update may lie inside one another. Then each is a batch,
 * after those inside its value: a function that copies its value must see the changes there, or lose them.
 */
export function batchesOf(
  { matches, places }: Graph,
  edit: Edit,
  onCycle?: (match: Place) => void,
): Place[][] {
  if (!edit.reads || matches.every((match) => kindOf(match.value) === "leaf")) return [matches];
  const waiting = new Set(matches);
  const batches: Place[][] = [];
  innermostFirst(places, (place, isOnCycle) => {
    if (!waiting.delete(place)) return;
    if (isOnCycle) onCycle?.(place);
    batches.push([place]);
  });
  return batches;
}

/** Visits each place after those inside its value, and finds the cycles by Gabow's path-based method. */
function innermostFirst(places: Place[], visit: (place: Place, isOnCycle: boolean) => void): void {
  const inside = groupBy(
    places.filter((place) => place.parent),
    holderOf,
  );

  // A container is open until all that leads back to it is visited. Its rank is its position among the open.
  const open: unknown[] = [];
  const ranks = new Map<unknown, number>();
  const cycleStarts: number[] = [];
  // A place waits under the places inside it, behind an `undefined`.
  const stack: (Place | undefined)[] = [places[0]];
  while (stack.length > 0) {
    const arriving = stack.pop();
    const place = arriving ?? (stack.pop() as Place);
    const children = inside.get(place.value);
    const rank = ranks.get(place.value) ?? Infinity;
    if (children && !ranks.has(place.value)) {
      ranks.set(place.value, open.length);
      cycleStarts.push(open.push(place.value) - 1);
      stack.push(place, undefined);
      for (const child of children.reverse()) stack.push(child);
      continue;
    }
    if (arriving) while ((cycleStarts.at(-1) as number) > rank) cycleStarts.pop();
    else if (cycleStarts.at(-1) === rank) {
      for (const closed of open.splice(cycleStarts.pop() as number)) ranks.set(closed, Infinity);
    }
    visit(place, rank < open.length);
  }
}
