// The commonest write, a key of a plain object that own data leads to, needs no places and no climb back.
import type { Route } from "../path/route.js";
import { keyStep, type Step } from "../path/step.js";
import { type Fields, isPlain } from "../walk/containers.js";
import { hasSetter } from "../walk/mutate.js";
import { walk } from "../walk/walk.js";
import { checkRoute } from "./rules.js";

interface Prepared extends Route {
  /** The steps to the last key's parent, made to miss whatever a prototype holds. */
  way?: readonly Step[];
}

/** Stores the value if this is such a write. If not, nothing has changed and the full rules must decide. */
export function setDirectly(data: unknown, route: Prepared, value: unknown): boolean {
  const last = route.steps[route.steps.length - 1];
  if (!last || route.hasWildcard) return false;
  route.way ??= prepare(route);
  const parent = walk(data, route.way, 0);
  if (!isPlain(parent) || parent === Object.prototype) return false;
  try {
    (parent as Fields)[last.key] = value;
    return true;
  } catch (error) {
    if (hasSetter(parent, last.key)) throw error;
    return false;
  }
}

function prepare(route: Route): Step[] {
  checkRoute(route);
  return route.steps
    .slice(0, -1)
    .map(({ key, form }) => Object.assign(keyStep(key, form), { ownOnly: true }));
}
