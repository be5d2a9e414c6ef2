// Removes what several paths find, in a copy. All the paths are followed in the original, so no index shifts.

import { kindOf } from "../../containers/kind.js";
import type { Route } from "../../path/route.js";
import { type Tree, treeOf } from "../../path/tree.js";
import { skipLoneSteps } from "../../walk/branches.js";
import { childrenIn } from "../../walk/child-cursor.js";
import { type Place, rootPlace } from "../../walk/place.js";
import { isRemovable } from "../checks.js";
import { KEEP } from "../descent.js";
import { copyWith, copyWithout, putInCopy } from "./copied-container.js";

/** The result for a value that is left out of the copy. */
const OMIT: unique symbol = Symbol();

/** Returns the keys that `remove-from-copy.ts` has marked for removal in a container. A new copy of it must lose them too. */
type MarkedKeys = (container: unknown) => unknown[] | undefined;

export function omitByTree(data: unknown, routes: Route[], markedKeys?: MarkedKeys): unknown {
  const result = omitFrom(rootPlace(data), treeOf(routes), markedKeys);
  return result === KEEP ? data : result;
}

/** Returns a changed copy of the value at a place, or `KEEP`, or `OMIT`. */
function omitFrom(place: Place, paths: Tree, markedKeys?: MarkedKeys): unknown {
  const node = place.value;
  const kind = kindOf(node);
  const tree = skipLoneSteps(paths, node, kind);
  if (tree.end) return isRemovable(tree.end, place) ? OMIT : KEEP;
  if (kind === "leaf") return KEEP;
  const known = tree.results?.get(node);
  if (known) return known;

  const { route } = tree;
  let copy: unknown;
  let omitted: unknown[] | undefined;
  let firstChanged: Place | undefined;
  const children = childrenIn(place, kind, tree);
  for (let child = children.next(); child; child = children.next()) {
    const value = omitFrom(child, children.rest, markedKeys);
    if (value === KEEP) continue;
    firstChanged ??= child;
    if (value !== OMIT) copy = copy ? putInCopy(route, child, value, copy) : copyWith(route, child, value);
    else if (omitted) omitted.push(child.key);
    else omitted = [child.key];
  }
  let result: unknown = KEEP;
  if (firstChanged) {
    const marked = markedKeys?.(node);
    if (marked?.length) omitted = [...(omitted ?? []), ...marked];
    result = omitted ? copyWithout(route, firstChanged, omitted, copy) : copy;
  }

  // A container that is reached several times is rewritten once, so it stays shared.
  tree.results ??= new Map();
  tree.results.set(node, result);
  return result;
}
