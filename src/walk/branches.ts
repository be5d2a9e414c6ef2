// What a tree of steps selects at one node.

import { isList, type Kind } from "../containers/kind.js";
import { ascending } from "../containers/list.js";
import { type Tree, unite } from "../path/tree.js";
import type { Place } from "./place.js";
import { isLone, keepsLone, select } from "./select.js";

/** With what goes on from the steps that take the node itself. */
export function settle(tree: Tree, node: unknown, kind: Kind): Tree {
  if (tree.hasNamesOnly) return tree;
  const trees = tree.end || enters(tree, node, kind) ? [tree] : [];
  for (const { step, before, next } of tree.branches) {
    if (isLone(node, kind, step, before) && keepsLone(node, step, before))
      trees.push(settle(next, node, kind));
  }
  return trees.length > 0 ? unite(trees) : tree;
}

/** Whether some step goes into the node. */
export function enters(tree: Tree, node: unknown, kind: Kind): boolean {
  if (tree.hasNamesOnly) return tree.branches.length > 0;
  return tree.branches.some(({ step, before }) => !isLone(node, kind, step, before));
}

type Visit = (child: Place, next: Tree) => void;

/** Calls `visit` once for each child that a step selects, with all that goes on from there. Items come in order. */
export function eachChild(place: Place, kind: Kind, tree: Tree, visit: Visit): void {
  if (tree.hasNamesOnly || tree.branches.length === 1) eachChoice(place, kind, tree, visit);
  else eachOverlap(place, kind, tree, visit);
}

function eachChoice(place: Place, kind: Kind, { branches }: Tree, visit: Visit): void {
  for (const { step, before, next } of branches) {
    if (step.wildcard === undefined) visit(place.follow(step, kind), next);
    else if (!isLone(place.value, kind, step, before)) {
      select(place.value, kind, step, (value, key) => visit(place.below(kind, step, key, value), next));
    }
  }
}

function eachOverlap(place: Place, kind: Kind, tree: Tree, visit: Visit): void {
  const chosen = new Map<unknown, [Place, Tree[]]>();
  eachChoice(place, kind, tree, (child, next) => {
    if (!chosen.get(child.key)?.[1].push(next)) chosen.set(child.key, [child, [next]]);
  });
  const keys = [...chosen.keys()];
  const isIndex = (key: unknown): boolean => typeof key === "number" && isList(kind);
  for (const key of [...ascending(keys.filter(isIndex)), ...keys.filter((each) => !isIndex(each))]) {
    const [child, trees] = chosen.get(key) as [Place, Tree[]];
    visit(child, unite(trees));
  }
}
