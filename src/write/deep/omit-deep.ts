// Removal from a copy where some path has a `**`.

import type { Route } from "../../path/route.js";
import { filterStep } from "../../path/step.js";
import type { Place } from "../../walk/place.js";
import { dropFromCopy } from "../copied-container.js";
import { omitByTree } from "../omitting.js";
import { isRemovable } from "../rules.js";
import { copyFor, graphOf } from "./graph.js";

/** A copy that a `**` has made. Its keys stay until the last path has run, so that no index shifts. */
interface Pending {
  readonly original: unknown;
  readonly removals: { route: Route; slot: Place }[];
}

type Copies = Map<unknown, Pending>;

/** Each `**` copies the result of the one before, and the other paths go last. */
export function omitWithDeep(data: unknown, routes: Route[]): unknown {
  const pending: Copies = new Map();
  const tested = routes.map((route) => testingOriginals(route, pending));
  let result = data;
  for (const route of tested.filter(({ hasDeep }) => hasDeep)) {
    const graph = graphOf(result, route, (match) => isRemovable(route, match));
    const copies = new Map<unknown, unknown>();
    const holders = graph.matches.map((slot) => copyFor(route, graph, slot, copies));
    for (const [source, copy] of copies) {
      const { original = source, removals = [] } = pending.get(source) ?? {};
      pending.set(copy, { original, removals: [...removals] });
    }
    for (const [index, slot] of graph.matches.entries())
      pending.get(holders[index])?.removals.push({ route, slot });
    result = copies.get(result) ?? result;
  }
  result = omitByTree(
    result,
    tested.filter(({ hasDeep }) => !hasDeep),
    (node) => pending.get(node)?.removals.map(({ slot }) => slot.key),
  );
  for (const [copy, { removals }] of pending) {
    if (removals[0])
      dropFromCopy(
        removals[0].route,
        removals[0].slot,
        removals.map(({ slot }) => slot.key),
        copy,
      );
  }
  return result;
}

/** A `where` can tell a copy from its original. */
function testingOriginals(route: Route, pending: Copies): Route {
  const steps = route.steps.map((step) => {
    const test = step.filter?.test;
    if (typeof test !== "function") return step;
    return filterStep(step.key, {
      ...step.filter,
      test: (item) => test(pending.get(item)?.original ?? item),
    });
  });
  return { ...route, steps };
}
