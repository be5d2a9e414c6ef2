// Tells which branches of a tree of paths stay on a node, and which go into it.

import type { NodeKind } from "../containers/kind.js";
import { type Tree, unite } from "../path/tree.js";
import { isLone, keepsLone } from "./select.js";

/**
 * Takes the steps that stay on this node, and returns the tree of the steps that remain.
 * For example, `tags[].name` stays on `tags` if `tags` is one object and not a list, so `name` remains.
 */
export function skipLoneSteps(tree: Tree, node: unknown, kind: NodeKind): Tree {
  if (tree.hasNamesOnly) return tree;
  const trees = tree.end || enters(tree, node, kind) ? [tree] : [];
  for (const { step, before, next } of tree.branches) {
    if (isLone(node, kind, step, before) && keepsLone(node, step, before)) {
      trees.push(skipLoneSteps(next, node, kind));
    }
  }
  return trees.length > 0 ? unite(trees) : tree;
}

/** Whether some step of the tree goes into the node. */
export function enters(tree: Tree, node: unknown, kind: NodeKind): boolean {
  if (tree.hasNamesOnly) return tree.branches.length > 0;
  return tree.branches.some(({ step, before }) => !isLone(node, kind, step, before));
}
