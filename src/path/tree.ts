// Several paths as one tree of steps, so that `pick` and `omit` meet each container once.
import type { Route } from "./route.js";
import type { Step } from "./step.js";

/** What is left of the paths at one node. */
export interface Tree {
  readonly id: number;
  /** The first path that came this way, and one that ends here. */
  readonly route: Route;
  end: Route | undefined;
  readonly branches: Branch[];
  /** Whether all its branches are named keys, no two of which find the same child. */
  hasNamesOnly: boolean;
  /** Once it has many branches, those by the keys of their steps. */
  byKey: Map<string | symbol, Branch[]> | undefined;
  /** Its unions with other trees, by their ids. */
  unions: Map<string, Tree> | undefined;
  /** What the operation has made of each container that it met here. */
  results: Map<unknown, unknown> | undefined;
}

export interface Branch {
  readonly step: Step;
  readonly before: Step | undefined;
  readonly next: Tree;
}

let lastId = 0;

function createTree(route: Route, end?: Route, branches: Branch[] = []): Tree {
  return {
    id: ++lastId,
    route,
    end,
    branches,
    hasNamesOnly: branches.length === 0,
    byKey: undefined,
    unions: undefined,
    results: undefined,
  };
}

/** The routes have no `**`. */
export function treeOf(routes: Route[]): Tree {
  const root = createTree(routes[0] as Route);
  for (const route of routes) {
    let tree = root;
    let before: Step | undefined;
    for (const step of route.steps) {
      tree = grow(tree, step, before, route);
      before = step;
    }
    tree.end ??= route;
  }
  return root;
}

/** Up to this many branches, looking through them is quicker than a Map. */
const FEW = 8;

/** The tree that the step leads on to. Steps that are spelled alike share one. */
function grow(tree: Tree, step: Step, before: Step | undefined, route: Route): Tree {
  const { branches, byKey } = tree;
  for (const branch of byKey ? (byKey.get(step.key) ?? []) : branches) {
    if (areAlike(branch.step, step)) return branch.next;
  }
  const next = createTree(route);
  branches.push({ step, before, next });
  tree.hasNamesOnly &&= step.wildcard === undefined && step.index === undefined;
  if (branches.length > FEW) {
    tree.byKey ??= new Map();
    for (const branch of byKey ? branches.slice(-1) : branches) {
      if (!tree.byKey.get(branch.step.key)?.push(branch)) tree.byKey.set(branch.step.key, [branch]);
    }
  }
  return next;
}

/** How a key was written matters only for an integer. The text of a `where` tells nothing. */
function areAlike(left: Step, right: Step): boolean {
  if (left.key !== right.key || left.wildcard !== right.wildcard) return false;
  if (left.choice) return left === right || left.choice.kind !== "where";
  return left.index === undefined || left.form === right.form;
}

/** The same trees give the same union, by which a shared container is known again. */
export function unite(trees: Tree[]): Tree {
  const first = trees[0] as Tree;
  if (trees.length === 1) return first;
  const ids = trees.map(({ id }) => id).join();
  first.unions ??= new Map();
  const union =
    first.unions.get(ids) ??
    createTree(
      first.route,
      trees.find(({ end }) => end)?.end,
      trees.flatMap(({ branches }) => branches),
    );
  first.unions.set(ids, union);
  return union;
}
