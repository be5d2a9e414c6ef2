// The entry points of the writes that return a copy. Only a path with `**` needs the slower code in `deep/`.

import type { Route } from "../path/route.js";
import { checkRoute } from "./checks.js";
import { rewriteGraphCopy } from "./deep/copy-graph.js";
import { omitWithDeep } from "./deep/omit-deep.js";
import type { Edit } from "./edit.js";
import { omitByTree } from "./omit-by-tree.js";
import { rewriteCopy } from "./rewrite-copy.js";

export function editCopy(data: unknown, route: Route, edit: Edit): unknown {
  checkRoute(route);
  return route.hasDeep ? rewriteGraphCopy(data, route, edit) : rewriteCopy(data, route, edit.apply);
}

export function removeFromCopy(data: unknown, routes: Route[]): unknown {
  for (const route of routes) checkRoute(route);
  return routes.some((route) => route.hasDeep) ? omitWithDeep(data, routes) : omitByTree(data, routes);
}
