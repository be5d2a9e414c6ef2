// `set` by a path of keys. One assignment needs no survey and no journal, and refuses by itself.

import { childOf, isBare } from "../../containers/access.js";
import { type Fields, isObject, kindOf } from "../../containers/kind.js";
import type { Route } from "../../path/route.js";
import type { Step } from "../../path/step.js";
import { type Place, rootPlace } from "../../walk/place.js";
import { checkKey, checkRoute, slotOf } from "../rules.js";
import { assign, assignmentError } from "./assign.js";
import { withParents } from "./edit.js";
import { checkReach, checkWay } from "./survey.js";

/** It starts at `from`, which the steps before `start` reach safely. Bare data has nothing to check, and needs no places. */
export function setOne(from: unknown, route: Route, start: number, value: unknown): void {
  const { steps } = route;
  let node = from as Fields;
  let position = start;
  for (; position < steps.length; position++) {
    const step = steps[position] as Step;
    const kind = kindOf(node);
    if (!isBare(node, kind, step)) break;
    if (position === steps.length - 1) {
      try {
        node[step.key] = value;
        return;
      } catch (error) {
        throw assignmentError(route, matchBelow(placeOf(node, steps, position), steps, position), error);
      }
    }
    const child = childOf(node, kind, step);
    if (child === undefined || child === null) break;
    node = child as Fields;
  }
  checkRoute(route);
  const origin = placeOf(node, steps, position);
  const match = matchBelow(origin, steps, position);
  const slot = slotOf(match);
  checkKey(route, slot);
  checkReach(route, slot);
  checkWay(route, slot.parent, origin);
  assign(route, slot, withParents(route, match, value), undefined);
}

/** A place for the node that the steps before `end` have reached. Its parents only name the way. */
function placeOf(node: unknown, steps: readonly Step[], end: number): Place {
  return steps
    .slice(0, end)
    .reduce((parent, step) => parent.below("plain", step, step.key, node), rootPlace(node));
}

function matchBelow(origin: Place, steps: readonly Step[], start: number): Place {
  return steps.slice(start).reduce((parent, step, offset) => {
    const kind = kindOf(parent.value);
    // An assignment runs no getter.
    const isUnread = start + offset === steps.length - 1 && isObject(kind);
    return isUnread ? parent.below(kind, step, step.key, undefined) : parent.follow(step, kind);
  }, origin);
}
