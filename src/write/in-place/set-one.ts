// `set` by a path without wildcards. Missing parents are built first and stored last, so the data gets exactly one
// assignment. If that assignment fails, nothing has changed, so this write needs no survey and no journal.

import { childOf, isDirectAccess } from "../../containers/access.js";
import { type Fields, isObject, kindOf } from "../../containers/kind.js";
import type { Route } from "../../path/route.js";
import type { Step } from "../../path/step.js";
import { type Place, type PropertyPlace, rootPlace } from "../../walk/place.js";
import { checkKey, checkRoute } from "../checks.js";
import { destinationOf, withParents } from "../destination.js";
import { assign, assignmentError } from "./assign.js";
import { checkHolder, checkPassages } from "./guards.js";

/**
 * Follows the steps from `start` on. `from` is the value that the earlier steps lead to, and those steps are not
 * checked again. Only the index of `createIndex` starts past the first step.
 */
export function setOne(from: unknown, route: Route, start: number, value: unknown): void {
  const { steps } = route;
  let node = from;
  let position = start;
  // Plain objects and arrays have nothing to check, so this loop follows them without creating places.
  for (; position < steps.length; position++) {
    const step = steps[position] as Step;
    const kind = kindOf(node);
    if (!isDirectAccess(node, kind, step)) break;
    if (position === steps.length - 1) {
      try {
        (node as Fields)[step.key] = value;
        return;
      } catch (error) {
        const match = matchBelow(placeOf(node, steps, position), steps, position);
        throw assignmentError(route, match as PropertyPlace, error);
      }
    }
    const child = childOf(node, kind, step);
    if (child === undefined || child === null) break;
    node = child;
  }
  // The rest of the path meets a missing parent or another kind of container, and needs all the checks.
  checkRoute(route);
  const origin = placeOf(node, steps, position);
  const match = matchBelow(origin, steps, position);
  const destination = destinationOf(match);
  checkKey(route, destination);
  checkHolder(route, destination);
  checkPassages(route, destination.parent, origin);
  assign(route, destination, withParents(route, match, value), undefined);
}

/**
 * Makes a place for the node that the steps before `end` lead to. Its ancestors serve only to print the path in an
 * error, so they have the right keys but not the right values.
 */
function placeOf(node: unknown, steps: readonly Step[], end: number): Place {
  let place = rootPlace(node);
  for (const step of steps.slice(0, end)) place = place.below("plain", step, step.key, node);
  return place;
}

/** Follows the steps from `start` to the end of the path. */
function matchBelow(origin: Place, steps: readonly Step[], start: number): Place {
  let place = origin;
  for (let position = start; position < steps.length; position++) {
    const step = steps[position] as Step;
    const kind = kindOf(place.value);
    // An assignment does not run the property's getter, so the last property is not read.
    const isLastProperty = position === steps.length - 1 && isObject(kind);
    place = isLastProperty ? place.below(kind, step, step.key, undefined) : place.follow(step, kind);
  }
  return place;
}
