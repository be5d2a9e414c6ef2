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
  /** The trees that its branches lead to, by their spelling. */
  names: Map<unknown, Tree> | undefined;
  others: Map<unknown, Tree> | undefined;
  /** Its unions with other trees, by their ids. */
  unions: Map<string, Tree> | undefined;
  /** What the operation has made of each container that it met here. */
  results: Map<unknown, unknown> | undefined;
}

interface Branch {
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
    names: undefined,
    others: undefined,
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

/** The tree that the step leads on to. Steps that are spelled alike share one. */
function grow(tree: Tree, step: Step, before: Step | undefined, route: Route): Tree {
  const isName = step.wildcard === undefined && step.index === undefined;
  const spelling =
    typeof step.filter?.test === "function"
      ? step
      : isName
        ? step.key
        : `${step.wildcard} ${step.form} ${step.key}`;
  // A name may be any text, so names are kept apart.
  const known = (isName ? tree.names : tree.others) ?? new Map<unknown, Tree>();
  if (isName) tree.names = known;
  else tree.others = known;
  let next = known.get(spelling);
  if (!next) {
    next = createTree(route);
    known.set(spelling, next);
    tree.branches.push({ step, before, next });
    tree.hasNamesOnly &&= isName;
  }
  return next;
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
