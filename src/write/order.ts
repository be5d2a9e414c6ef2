// Which matches a write changes together, and which must wait for others.
import { kindOf } from "../containers/kind.js";
import type { Place } from "../walk/place.js";
import { type Plan, slotOf } from "./plan.js";

/** One match for each slot. The walk follows a container once for each step, so only two steps can clash. */
export function distinct({ matches, route }: Plan): Place[] {
  if (matches.length < 2) return matches;
  const { position } = slotOf(matches[0] as Place);
  if (!route.hasDeep && matches.every((match) => slotOf(match).position === position)) return matches;
  const seen = new Map<unknown, unknown[] | Set<unknown>>();
  return matches.filter((match) => {
    const { holder, key } = slotOf(match);
    const known = seen.get(holder);
    // Most containers have one slot to write, which is not worth a Set.
    if (!known) return seen.set(holder, [key]);
    const keys = known instanceof Set ? known : new Set(known);
    seen.set(holder, keys);
    return keys.size < keys.add(key).size;
  });
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/**
 * All the matches as one batch, unless those of an update may lie inside one another. Then each is a batch,
 * after those inside its value: a function that copies its value must see the changes there, or lose them.
 */
export function batchesOf(
  { trail, action }: Plan,
  matches: Place[],
  onCycle?: (match: Place) => void,
): Place[][] {
  if (!trail || action !== "update" || matches.every((match) => kindOf(match.value) === "leaf"))
    return [matches];
  const waiting = new Set(matches);
  const batches: Place[][] = [];
  innermostFirst(trail, (place, isOnCycle) => {
    if (!waiting.delete(place)) return;
    if (isOnCycle) onCycle?.(place);
    batches.push([place]);
  });
  return batches;
}

/** Visits each place after those inside its value, and finds the cycles by Gabow's path-based method. */
function innermostFirst(trail: Place[], visit: (place: Place, isOnCycle: boolean) => void): void {
  const inside = new Map<unknown, Place[]>();
  for (const place of trail) if (place.parent) addTo(inside, place.holder, place);

  // A container is open until all that leads back to it is visited. Its rank is its position among the open.
  const open: unknown[] = [];
  const ranks = new Map<unknown, number>();
  const cycleStarts: number[] = [];
  // A place waits under the places inside it, behind an `undefined`.
  const stack: (Place | undefined)[] = [trail[0]];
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
