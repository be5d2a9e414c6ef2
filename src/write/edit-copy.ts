// The copying writes, which take the way of `**` only if a path has one.

import type { Route } from "../path/route.js";
import { rewriteGraphCopy } from "./deep/copy-graph.js";
import { omitWithDeep } from "./deep/omit-deep.js";
import { omitByTree } from "./omitting.js";
import { rewriteCopy } from "./rewrite.js";
import { checkRoute, type Edit } from "./rules.js";

export function editCopy(data: unknown, route: Route, edit: Edit): unknown {
  checkRoute(route);
  return route.hasDeep ? rewriteGraphCopy(data, route, edit) : rewriteCopy(data, route, edit);
}

export function removeFromCopy(data: unknown, routes: Route[]): unknown {
  for (const route of routes) checkRoute(route);
  return routes.some((route) => route.hasDeep) ? omitWithDeep(data, routes) : omitByTree(data, routes);
}
