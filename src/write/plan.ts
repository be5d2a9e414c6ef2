// The first half of every write: one walk that finds the matches, and changes nothing.
import type { Route } from "../path/route.js";
import { firstGap, type Place, rootPlace } from "../walk/place.js";
import { Visitor } from "../walk/visitor.js";
import { placeAfter, walk } from "../walk/walk.js";
import { checkKey, checkRoute, isRemovable, withParents } from "./rules.js";

export type Action = "set" | "update" | "remove";

/** Gives a match its new value. */
export type Edit = (current: unknown) => unknown;

export type EditAt = (current: unknown, match: Place) => unknown;

/**
 * A class, with arrays from `Array.of`, because V8 may decide to put what a literal makes in its old heap.
 * There it would keep each write's places alive long after the write, which doubles the time of a large one.
 */
export class Plan {
  declare readonly root: Place;
  declare readonly route: Route;
  declare readonly action: Action;
  declare matches: Place[];
  /** A step goes into a container once. These are the places that it passed by, each with its position. */
  declare repeats: [Place, number][] | undefined;
  /** For `**`, whose matches may nest: them and the places of all containers, in the walk's order. */
  declare readonly trail: Place[] | undefined;

  constructor(data: unknown, route: Route, action: Action) {
    checkRoute(route);
    this.root = rootPlace(data);
    this.route = route;
    this.action = action;
    this.matches = route.hasWildcard ? Array.of() : [placeAfter(this.root, route.steps)];
    this.repeats = undefined;
    this.trail = route.hasDeep ? Array.of() : undefined;
    if (route.hasWildcard) findMatches(this);
    if (action === "remove") this.matches = this.matches.filter((match) => isRemovable(route, match));
  }
}

function findMatches(plan: Plan): void {
  const { root, route, action, matches, trail } = plan;
  const visits: Set<unknown>[] = Array.of();
  const visitor = new Visitor((value, place) => {
    // `**` finds values, and takes a missing one only as an item of a list that it empties.
    if (trail && value === undefined && !(action === "remove" && route.steps[place.position]?.wildcard))
      return;
    matches.push(place);
    trail?.push(place);
  });
  visitor.enter = (place, position) => {
    // `**` has just been here, and the next step goes on from the same place.
    if (trail?.at(-1) === place) return true;
    trail?.push(place);
    visits[position] ??= new Set();
    const { size } = visits[position];
    if (visits[position].add(place.value).size > size) return true;
    plan.repeats ??= [];
    plan.repeats.push([place, position]);
    return false;
  };
  walk(root.value, route.steps, 0, visitor, root);
  if (trail && plan.repeats) matchRepeats(plan, plan.repeats);
}

/** A filter that ends the path after `**` tests a shared object once, and the write is for each of its places. */
function matchRepeats({ route, matches }: Plan, repeats: [Place, number][]): void {
  const isFound = (place: Place): boolean => route.steps[place.position]?.wildcard === "deep";
  if (!route.steps.at(-1)?.filter?.test) return;
  const passed = new Set(matches.filter(isFound).map((match) => match.value));
  for (const [place] of repeats) if (isFound(place) && passed.has(place.value)) matches.push(place);
}

/** Refuses a slot. A slot is the place that gets a new value: a match, or its outermost missing parent. */
export type Check = (plan: Plan, slot: Place) => void;

/** Checks every match before any function or setter runs, but for those that an update may leave missing. */
export function checkMatches(plan: Plan, check?: Check): void {
  for (const match of plan.matches) if (!mayStayMissing(plan, match)) checkMatch(plan, match, check);
}

function mayStayMissing({ action }: Plan, match: Place): boolean {
  return match.value === undefined && action === "update";
}

function checkMatch(plan: Plan, match: Place, check: Check | undefined): void {
  const slot = slotOf(match);
  if (slot.within !== "plain") checkKey(plan.route, slot, slot.holder, slot.within, slot.key);
  check?.(plan, slot);
}

export function slotOf(match: Place): Place {
  return match.within === "leaf" ? firstGap(match, true) : match;
}

/** In place of a new value: leave this match as it is. */
export const KEEP: unique symbol = Symbol();

/** The new value for each match's slot. All are worked out before any is stored. */
export function valuesFor(plan: Plan, matches: Place[], edit: EditAt, check?: Check): unknown[] {
  const values = new Array<unknown>(matches.length);
  for (let index = 0; index < matches.length; index++) {
    const match = matches[index] as Place;
    let value = edit(match.value, match);
    if (mayStayMissing(plan, match)) {
      if (value === undefined) value = KEEP;
      else checkMatch(plan, match, check);
    }
    const slot = slotOf(match);
    values[index] = value === KEEP || slot === match ? value : withParents(plan.route, slot, match, value);
  }
  return values;
}
