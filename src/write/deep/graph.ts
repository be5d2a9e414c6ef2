// Finds the matches of a write through `**`. An object can be held in several places, and can even contain itself.
// A change to that object must show in all those places, so the write first records the data as a graph.

import type { Route } from "../../path/route.js";
import { holderOf, type Place, rootPlace } from "../../walk/place.js";
import { search } from "../../walk/search.js";
import { KEEP, type MatchSignal, rewrite, type Writer } from "../descent.js";
import { groupBy } from "../group-by.js";

export interface Graph {
  readonly route: Route;
  /** An item of an array can be listed twice. A write that must not repeat itself calls `distinct`. */
  readonly matches: Place[];
  /** The root, followed by the places of the matches and of the containers that the descent met. */
  readonly places: Place[];
  /**
   * Returns the given place, followed by every place that holds one of its ancestors. Places that an earlier call has
   * returned as ancestors are left out, so all the calls together take linear time.
   */
  waysTo(place: Place): Place[];
}

/** `accepts` says whether a place at the end of the path counts as a match. */
export function graphOf(data: unknown, route: Route, accepts: (match: Place) => boolean): Graph {
  const root = rootPlace(data);
  const matches: Place[] = [];
  const places = [root];
  const seen = new Set<unknown>();
  // A filter at the end of the path tests a shared object once. If the object passes, its other places match too.
  const passed = new Set<unknown>();
  const lastFilter = route.steps.at(-1)?.filter;
  const writer: Writer<MatchSignal> = {
    route,
    match(place) {
      if (!accepts(place)) return KEEP;
      matches.push(place);
      places.push(place);
      return "match";
    },
    store(child, signal) {
      if (signal === "parent") places.push(child);
      return "parent";
    },
    search(origin, position) {
      const visit = (value: unknown, place: Place): void => {
        if (place !== origin && typeof value === "object") places.push(place);
        const signal = rewrite(writer, place, position + 1, true);
        if (signal === "match" && lastFilter) passed.add(value);
      };
      const onRepeat = (place: Place): void => {
        places.push(place);
        if (place !== origin && passed.has(place.value)) writer.match(place);
      };
      search(origin.value, origin, route.steps, position, seen, visit, onRepeat);
      // The way here is always recorded, because an object below may have matched in an earlier search.
      return "parent";
    },
    results: [],
  };
  rewrite(writer, root, 0, false);

  const placesByValue = groupBy(places, (place) => place.value);
  function waysTo(start: Place): Place[] {
    const ways = [start];
    // The loop also visits the places that it adds.
    for (const way of ways) {
      const holder = holderOf(way);
      for (const place of placesByValue.get(holder) ?? []) if (place.parent) ways.push(place);
      placesByValue.delete(holder);
    }
    return ways;
  }
  return { route, matches, places, waysTo };
}
