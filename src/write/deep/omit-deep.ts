// Removal from a copy where some path has a `**`.

import type { Route } from "../../path/route.js";
import { choiceStep } from "../../path/step.js";
import { holderOf, type Place } from "../../walk/place.js";
import { dropFromCopy } from "../copied-container.js";
import { omitByTree } from "../omitting.js";
import { isRemovable } from "../rules.js";
import { copyFor } from "./copy-graph.js";
import { graphOf } from "./graph.js";

/** A copy that a `**` has made. Its keys stay until the last path has run, so that no index shifts. */
interface Pending {
  readonly original: unknown;
  readonly keys: unknown[];
  /** One of the removals, for an error to name. */
  first: [Route, Place] | undefined;
}

type Copies = Map<unknown, Pending>;

/** Each `**` copies the result of the one before, and the other paths go last. */
export function omitWithDeep(data: unknown, routes: Route[]): unknown {
  const pending: Copies = new Map();
  const tested = routes.map((route) => testingOriginals(route, pending));
  const others = tested.filter(({ hasDeep }) => !hasDeep);
  let result = data;
  for (const route of tested) if (route.hasDeep) result = markInCopy(result, route, pending);
  result = omitByTree(result, others, (node) => pending.get(node)?.keys);
  for (const [copy, { keys, first }] of pending) if (first) dropFromCopy(...first, keys, copy);
  return result;
}

function markInCopy(data: unknown, route: Route, pending: Copies): unknown {
  const graph = graphOf(data, route, (match) => isRemovable(route, match));
  const copies = new Map<unknown, unknown>();
  for (const match of graph.matches) copyFor(route, graph, match, copies);
  for (const [source, copy] of copies) {
    const { original = source, keys = [], first } = pending.get(source) ?? {};
    pending.set(copy, { original, keys: [...keys], first });
  }
  for (const match of graph.matches) {
    const marked = pending.get(copies.get(holderOf(match))) as Pending;
    marked.keys.push(match.key);
    marked.first ??= [route, match];
  }
  return copies.get(data) ?? data;
}

/** A `where` can tell a copy from its original. */
function testingOriginals(route: Route, pending: Copies): Route {
  const steps = route.steps.map((step) => {
    const { choice } = step;
    if (choice?.kind !== "where") return step;
    return choiceStep("where", {
      ...choice,
      test: (item) => choice.test(pending.get(item)?.original ?? item),
    });
  });
  return { ...route, steps };
}
