// Removal from a copy, by any number of paths. Each is followed in the original.

import { kindOf } from "../containers/kind.js";
import type { Route } from "../path/route.js";
import { type Tree, treeOf } from "../path/tree.js";
import { skipLoneSteps } from "../walk/branches.js";
import { childrenIn } from "../walk/child-cursor.js";
import { type Place, rootPlace } from "../walk/place.js";
import { copyWith, copyWithout, putInCopy } from "./copied-container.js";
import { isRemovable, KEEP } from "./rules.js";

/** In place of a replacement: the value is left out. */
const GONE: unique symbol = Symbol();

/** The keys that a `**` has yet to take out of a container, which its replacement must lose too. */
type Doomed = (container: unknown) => unknown[] | undefined;

export function omitByTree(data: unknown, routes: Route[], doomed?: Doomed): unknown {
  const result = omitFrom(rootPlace(data), treeOf(routes), doomed);
  return result === KEEP ? data : result;
}

/** The replacement for the value at a place, or `KEEP`, or `GONE`. */
function omitFrom(place: Place, paths: Tree, doomed?: Doomed): unknown {
  const node = place.value;
  const kind = kindOf(node);
  const tree = skipLoneSteps(paths, node, kind);
  if (tree.end) return isRemovable(tree.end, place) ? GONE : KEEP;
  if (kind === "leaf") return KEEP;
  const known = tree.results?.get(node);
  if (known) return known;

  const { route } = tree;
  let copy: unknown;
  let gone: unknown[] | undefined;
  let changed: Place | undefined;
  const children = childrenIn(place, kind, tree);
  for (let child = children.next(); child; child = children.next()) {
    const replacement = omitFrom(child, children.rest, doomed);
    if (replacement === KEEP) continue;
    changed ??= child;
    if (replacement !== GONE)
      copy = copy ? putInCopy(route, child, replacement, copy) : copyWith(route, child, replacement);
    else if (gone) gone.push(child.key);
    else gone = [child.key];
  }
  const earlier = changed && doomed?.(node);
  if (earlier?.length) gone = [...(gone ?? []), ...earlier];
  const result = gone ? copyWithout(route, changed as Place, gone, copy) : (copy ?? KEEP);

  // A container that a wildcard reaches by several routes is rewritten once, and stays shared.
  tree.results ??= new Map();
  tree.results.set(node, result);
  return result;
}
