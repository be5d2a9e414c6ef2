// A trail is a path that a proxy has recorded. All proxies share one tree of trails, so a chain of properties that
// runs a second time finds its steps and its route already built.
import { Route } from "../path/route.js";
import { keyStep, type Step, wildcardStep } from "../path/step.js";

/** The limit on `weight`, which is the length of all the names in the tree plus `BRANCH_WEIGHT` for each. */
const CAPACITY = 2 ** 18;
/** The memory that a branch needs besides its name, counted in characters. */
const BRANCH_WEIGHT = 64;

export interface Trail {
  readonly parent: Trail | undefined;
  /** The steps that this trail adds to those of its parent. */
  readonly steps: readonly Step[];
  /** The route of the whole trail, once it has been needed. */
  route: Route | undefined;
  /** The longer trails, by the name of the property that leads to each. */
  branches: Map<string, Trail> | undefined;
}

export const ROOT: Trail = { parent: undefined, steps: [], route: undefined, branches: undefined };

/** The trails that have branches. When the tree is full, all their branches are dropped. */
let forks: Trail[] = [];
let weight = 0;

/** A longer trail that the tree does not remember. */
export function extend(parent: Trail, steps: readonly Step[]): Trail {
  return { parent, steps, route: undefined, branches: undefined };
}

/** The trail that results from reading a property. */
export function follow(trail: Trail, name: string): Trail {
  return trail.branches?.get(name) ?? addBranch(trail, name);
}

function addBranch(trail: Trail, name: string): Trail {
  if (weight > CAPACITY) {
    for (const fork of forks) fork.branches = undefined;
    forks = [];
    weight = 0;
  }
  weight += name.length + BRANCH_WEIGHT;
  if (!trail.branches) {
    trail.branches = new Map();
    forks.push(trail);
  }
  const branch = extend(trail, [stepFor(name)]);
  trail.branches.set(name, branch);
  return branch;
}

function stepFor(name: string): Step {
  if (name === "$each") return wildcardStep("each");
  if (name === "$flat") return wildcardStep("flat");
  return name === "$deep" ? wildcardStep("deep") : keyStep(name, "bare");
}

export function routeOf(trail: Trail): Route {
  if (trail.route) return trail.route;
  const parts: (readonly Step[])[] = [];
  for (let part: Trail | undefined = trail; part; part = part.parent) parts.push(part.steps);
  trail.route = new Route(parts.reverse().flat());
  return trail.route;
}
