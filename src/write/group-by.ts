import type { Place } from "../walk/place.js";

/** Does what `Map.groupBy` does, which Node 20 lacks. */
export function groupBy(places: Place[], keyOf: (place: Place) => unknown): Map<unknown, Place[]> {
  const groups = new Map<unknown, Place[]>();
  for (const place of places) {
    const key = keyOf(place);
    const group = groups.get(key);
    if (group) group.push(place);
    else groups.set(key, [place]);
  }
  return groups;
}
