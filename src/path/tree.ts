// Merges several paths into one tree of steps, so that `pick` and `omit` visit each container once.
import type { Route } from "./route.js";
import { isPredicate, type Step } from "./step.js";

/** What remains of the paths after the steps that they share. */
export interface Tree {
  readonly id: number;
  /** The first path that reached this tree. Errors name it. */
  readonly route: Route;
  /** The first path that ends here, if any does. */
  end: Route | undefined;
  readonly branches: Branch[];
  /** Whether every branch is a key that is not an integer. Two such branches never find the same child. */
  hasNamesOnly: boolean;
  /** The branches, grouped by their step's key. Only a tree with many branches has this index. */
  byKey: BranchesByKey | undefined;
  /** The results of `unite` that start with this tree, keyed by the ids of their parts. */
  unions: Map<string, Tree> | undefined;
  /** The result for each container that `omit` has visited with this tree. */
  results: Map<unknown, unknown> | undefined;
}

export interface Branch {
  readonly step: Step;
  /** The step before `step`. A filter or a slice behaves differently after `**` or after a filter. */
  readonly before: Step | undefined;
  readonly next: Tree;
}

type BranchesByKey = Map<string | symbol, Branch[]>;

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

/** No route may contain `**`. An empty list gives a tree with no branches, whose `route` is never read. */
export function treeOf(routes: Route[]): Tree {
  const root = createTree(routes[0] as Route);
  for (const route of routes) {
    let tree = root;
    let before: Step | undefined;
    for (const step of route.steps) {
      tree = findOrAddBranch(tree, step, before, route);
      before = step;
    }
    tree.end ??= route;
  }
  return root;
}

/** Up to this many branches, a linear search is quicker than a Map. */
const MAX_UNINDEXED_BRANCHES = 8;

/** Returns the tree that follows the step. Steps that mean the same share one branch. */
function findOrAddBranch(tree: Tree, step: Step, before: Step | undefined, route: Route): Tree {
  const { branches, byKey } = tree;
  const candidates = byKey ? (byKey.get(step.key) ?? []) : branches;
  for (const candidate of candidates) {
    if (isSameStep(candidate.step, step)) return candidate.next;
  }
  const branch: Branch = { step, before, next: createTree(route) };
  branches.push(branch);
  tree.hasNamesOnly &&= step.wildcard === undefined && step.index === undefined;
  if (byKey) addToIndex(byKey, branch);
  else if (branches.length > MAX_UNINDEXED_BRANCHES) {
    tree.byKey = new Map();
    for (const each of branches) addToIndex(tree.byKey, each);
  }
  return branch.next;
}

function addToIndex(byKey: BranchesByKey, branch: Branch): void {
  const group = byKey.get(branch.step.key);
  if (group) group.push(branch);
  else byKey.set(branch.step.key, [branch]);
}

function isSameStep(left: Step, right: Step): boolean {
  if (left.key !== right.key || left.wildcard !== right.wildcard) return false;
  // Every `where` has the same key, so only its identity tells it from another.
  if (isPredicate(left.filter)) return left === right;
  // The form of a key matters only if the key is an integer.
  return left.index === undefined || left.form === right.form;
}

/**
 * Combines the trees that reach the same child. The same trees always give the same object, so that `results`
 * recognises a container that is reached twice.
 */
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
