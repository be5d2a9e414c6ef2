// A write through `**`. It changes a container by every route, so it needs the data as a graph.

import type { Route } from "../../path/route.js";
import { isFilter } from "../../path/step.js";
import { holderOf, type Place, rootPlace } from "../../walk/place.js";
import { search } from "../../walk/search.js";
import { rewrite, type Writer } from "../rewrite.js";
import { KEEP } from "../rules.js";
import { distinct, groupBy } from "./order.js";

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
    match(place) {
      if (!accepts(place)) return KEEP;
      matches.push(place);
      places.push(place);
      return place;
    },
    store(child, replacement) {
      if (replacement !== child) places.push(child);
      return true;
    },
    search(origin, position) {
      const visit = (value: unknown, place: Place): void => {
        if (place !== origin && typeof value === "object") places.push(place);
        const isMatch = rewrite(writer, place, position + 1, true) === place;
        if (isMatch && isFilter(route.steps.at(-1)?.choice)) passed.add(value);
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
