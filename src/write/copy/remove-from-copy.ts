// `removeIn` and `omit`. Paths without `**` need only `omit-by-tree.ts`, and the rest of this file is for those with it.

import { isPrivateAccessError } from "../../containers/object.js";
import { PathError } from "../../error.js";
import { type Route, routeText } from "../../path/route.js";
import { isPredicate, whereStep } from "../../path/step.js";
import { holderOf, type Place } from "../../walk/place.js";
import { checkRoute, isRemovable } from "../checks.js";
import { graphOf } from "../deep/graph.js";
import { copyFor, dropFromCopy } from "./copied-container.js";
import { omitByTree } from "./omit-by-tree.js";

/** What is known about one copied container. */
interface Marks {
  /** The container in the caller's data. */
  readonly original: unknown;
  /** The keys to remove. */
  readonly keys: unknown[];
  /** The first removal, which an error would name. It is `undefined` while there are no keys. */
  first: { readonly route: Route; readonly match: Place } | undefined;
}

type MarksByCopy = Map<unknown, Marks>;

export function removeFromCopy(data: unknown, routes: Route[]): unknown {
  for (const route of routes) checkRoute(route);
  if (!routes.some((route) => route.hasDeep)) return omitByTree(data, routes);
  try {
    return markAndDrop(data, routes);
  } catch (cause) {
    // A later path reads the copies of an earlier one, and so runs their getters and methods.
    if (routes.length === 1 || !isPrivateAccessError(cause)) throw cause;
    const message =
      "Cannot omit these paths from an object with #private fields. Convert it to a plain object first";
    throw new PathError("blocked", message, { path: routeText(routes[0] as Route), cause });
  }
}

/**
 * Each path with `**` copies the result of the one before it, and marks keys in the copies. The marked keys are removed
 * only at the end, so that every path sees the original indexes and values.
 */
function markAndDrop(data: unknown, givenRoutes: Route[]): unknown {
  const marks: MarksByCopy = new Map();
  const routes = givenRoutes.map((route) => testingOriginals(route, marks));
  let result = data;
  for (const route of routes) if (route.hasDeep) result = markInCopy(result, route, marks);
  const others = routes.filter((route) => !route.hasDeep);
  result = omitByTree(result, others, (container) => marks.get(container)?.keys);
  for (const [copy, { keys, first }] of marks) if (first) dropFromCopy(first.route, first.match, keys, copy);
  return result;
}

/** Copies the containers that lead to a match, and marks the key of each match. Returns the new root. */
function markInCopy(data: unknown, route: Route, marks: MarksByCopy): unknown {
  const graph = graphOf(data, route, (match) => isRemovable(route, match));
  const copies = new Map<unknown, unknown>();
  for (const match of graph.matches) copyFor(graph, match, copies);
  // A copy of an earlier copy takes over its marks.
  for (const [source, copy] of copies) {
    const { original = source, keys = [], first } = marks.get(source) ?? {};
    marks.set(copy, { original, keys: [...keys], first });
  }
  for (const match of graph.matches) {
    const holderMarks = marks.get(copies.get(holderOf(match))) as Marks;
    holderMarks.keys.push(match.key);
    holderMarks.first ??= { route, match };
  }
  return copies.get(data) ?? data;
}

/** Makes each `where` in the route test the caller's own objects and not their copies, since it may compare by identity. */
function testingOriginals(route: Route, marks: MarksByCopy): Route {
  const steps = route.steps.map((step) => {
    const { filter } = step;
    if (!isPredicate(filter)) return step;
    return whereStep({ ...filter, test: (item) => filter.test(marks.get(item)?.original ?? item) });
  });
  return { ...route, steps };
}
