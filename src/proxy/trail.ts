// The paths that proxies have recorded, as a tree, so that a chain that runs again builds no steps.
import { Route } from "../path/route.js";
import { keyStep, type Step, wildcardStep } from "../path/step.js";

/** What the tree may hold, in characters, and what a branch costs besides its key. */
const CAPACITY = 2 ** 18;
const BRANCH_WEIGHT = 64;

export interface Trail {
  readonly parent: Trail | undefined;
  /** The steps that this adds to its parent's. */
  readonly steps: readonly Step[];
  route: Route | undefined;
  branches: Map<string, Trail> | undefined;
}

export const ROOT: Trail = { parent: undefined, steps: [], route: undefined, branches: undefined };

/** The trails that have branches, to be cut back when the tree is full. */
let forks: Trail[] = [];
let weight = 0;

export function extend(parent: Trail, steps: readonly Step[]): Trail {
  return { parent, steps, route: undefined, branches: undefined };
}

/** The trail that a property name leads on to. */
export function follow(trail: Trail, name: string): Trail {
  return trail.branches?.get(name) ?? grow(trail, name);
}

function grow(trail: Trail, name: string): Trail {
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
