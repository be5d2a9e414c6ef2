// The first half of a write in place: finding the matches, and refusing what is sure to fail. It changes nothing.

import { holds } from "../../containers/access.js";
import { isObject, isPrototype } from "../../containers/kind.js";
import { descriptorOf } from "../../containers/object.js";
import type { Route } from "../../path/route.js";
import { holderOf, type Place, rootPlace } from "../../walk/place.js";
import { blockedError } from "../../walk/report.js";
import { type Graph, graphOf } from "../deep/graph.js";
import { distinct } from "../deep/order.js";
import { rewrite, type Writer } from "../rewrite.js";
import { checkRoute, IN_SET, KEEP } from "../rules.js";

/** Says of a match whether it will be written. One that only `may` be has its way checked when that is known. */
export type Verdict = "will" | "may" | "will not";

/** The matches, with one for each slot, and the graph if the path has a `**`. */
export function survey(
  data: unknown,
  route: Route,
  judge: (match: Place, route: Route) => Verdict,
): Pick<Graph, "matches"> & Partial<Graph> {
  checkRoute(route);
  if (route.hasDeep) {
    const graph = graphOf(data, route, (match) => judge(match, route) !== "will not");
    for (const match of graph.matches) for (const way of graph.waysTo(match).slice(1)) checkStep(route, way);
    return graph;
  }
  // A literal could be made in the old heap, where it would keep the places alive long after the write.
  const matches: Place[] = Array.of();
  const writer: Writer = {
    route,
    match(place) {
      const verdict = judge(place, route);
      if (verdict !== "will not") matches.push(place);
      return verdict === "will" ? place : KEEP;
    },
    // The descent comes back by every route to a match, and a safe one does not excuse another.
    // A wildcard finds only own children, so one of them tells for all.
    store(child, replacement, soFar) {
      if (replacement !== child && soFar === KEEP) checkStep(route, child);
      return true;
    },
    search: undefined,
    met: [],
  };
  rewrite(writer, rootPlace(data), 0, false);
  return { matches: distinct(matches) };
}

const IN_PROTOTYPE = "it belongs to a prototype";

/** Refuses a slot that is the root, is in a Set, or is part of a prototype. */
export function checkReach(route: Route, slot: Place): void {
  if (!slot.parent) throw blockedError(route, slot, "only setIn and updateIn can replace it");
  if (slot.within === "set") throw blockedError(route, slot, IN_SET);
  if (isInPrototype(slot)) throw blockedError(route, slot, IN_PROTOTYPE);
}

/** Refuses a way through what a prototype holds, from a place up to `known`, which is safe. */
export function checkWay(route: Route, end: Place | undefined, known?: Place): void {
  for (let place = end; place?.parent && place !== known; place = place.parent) checkStep(route, place);
}

export function checkStep(route: Route, place: Place): void {
  if (isInPrototype(place) || isInheritedData(place)) throw blockedError(route, place, IN_PROTOTYPE);
}

function isInPrototype(place: Place): boolean {
  const holder = holderOf(place);
  return place.within === "plain"
    ? holder === Object.prototype
    : place.within !== "leaf" && isPrototype(holder);
}

/** A getter's result is the instance's own business; a value stored on a prototype is shared. */
function isInheritedData(place: Place): boolean {
  const { within, key } = place;
  const holder = holderOf(place);
  // A step never reads from `Object.prototype`, so an heir of that alone needs no closer look.
  if (!isObject(within) || Object.getPrototypeOf(holder) === Object.prototype) return false;
  return !holds(holder, within, key) && !!descriptorOf(holder, key)?.value;
}
