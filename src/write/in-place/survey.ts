// The first phase of a write in place. It finds the matches and refuses what is sure to fail, and it changes nothing.

import type { Route } from "../../path/route.js";
import { type Place, rootPlace } from "../../walk/place.js";
import { checkRoute } from "../checks.js";
import { type Graph, graphOf } from "../deep/graph.js";
import { KEEP, type MatchSignal, rewrite, type Writer } from "../descent.js";
import { distinct } from "../destination.js";
import { checkPassage } from "./guards.js";

/**
 * What a write will do with a match. `undecided` is for a miss that an update may leave missing. The survey does not
 * check the way to such a match, so the update must check it if it stores a value there.
 */
export type MatchPlan = "change" | "undecided" | "skip";

/** Decides what happens to a match, or throws if the match cannot be changed. */
type Judge = (match: Place, route: Route) => MatchPlan;

interface Survey {
  /** The matches that were not skipped, with one for each destination. */
  readonly matches: Place[];
  /** Present if the path has `**`. */
  readonly graph: Graph | undefined;
}

export function survey(data: unknown, route: Route, judge: Judge): Survey {
  checkRoute(route);
  if (!route.hasDeep) return { matches: findMatches(data, route, judge), graph: undefined };
  const graph = graphOf(data, route, (match) => judge(match, route) !== "skip");
  const matches = distinct(graph.matches);
  for (const match of matches) {
    // The first of the ways is the match itself, which the judge has checked.
    for (const way of graph.waysTo(match).slice(1)) checkPassage(route, way);
  }
  return { matches, graph: { ...graph, matches } };
}

function findMatches(data: unknown, route: Route, judge: Judge): Place[] {
  // V8 may allocate an array literal in its old heap, where the array would keep the places alive long after the write.
  const matches: Place[] = Array.of();
  const writer: Writer<MatchSignal> = {
    route,
    match(place) {
      const plan = judge(place, route);
      if (plan !== "skip") matches.push(place);
      return plan === "change" ? "match" : KEEP;
    },
    // A shared object can be reached in several ways. This runs for each, so that a way through a prototype is always
    // refused.
    store(child, signal, soFar) {
      // A wildcard finds only own children, so checking the first of them is enough.
      const isFirstChild = soFar === KEEP;
      if (signal === "parent" && isFirstChild) checkPassage(route, child);
      return "parent";
    },
    search: undefined,
    results: [],
  };
  rewrite(writer, rootPlace(data), 0, false);
  return distinct(matches);
}
