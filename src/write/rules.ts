// The rules that in-place and copying writes share.
import { type Route, routeError } from "../path/route.js";
import type { Step } from "../path/step.js";
import { type AnyMap, firstKeyType, kindOf, lengthOf } from "../walk/containers.js";
import { assign, holds } from "../walk/mutate.js";
import { firstGap, type Place } from "../walk/place.js";
import { blockedError, describe } from "../walk/report.js";

/** As an edit's result: leave this match as it is. */
export const KEEP: unique symbol = Symbol();

/** Gives a match its new value. A write without an edit removes its matches. */
export type Edit = (current: unknown) => unknown;

/** The edit of an `update`. What is missing and stays so gets no key and no parents. */
export function updating(route: Route, fn: Edit): Edit {
  if (typeof fn !== "function") throw routeError(route, "blocked", "An update takes a function");
  return (current) => {
    const value = fn(current);
    return value === undefined && current === undefined ? KEEP : value;
  };
}

interface Checked extends Route {
  /** The route has passed, so a repeated write need not look at every step again. */
  writable?: boolean;
}

export function checkRoute(route: Checked): void {
  if (route.writable) return;
  if (route.steps.some((step) => step.key === "__proto__")) {
    throw routeError(route, "unsafe", "A write cannot go through __proto__");
  }
  if (route.steps.at(-1)?.wildcard === "deep") throw routeError(route, "syntax", "A write cannot end in **");
  route.writable = true;
}

/** The place that a write to this match changes: the match itself, or its outermost missing parent. */
export function slotFor(route: Route, match: Place): Place {
  const slot = firstGap(match, true);
  if (slot.parent) checkKey(route, slot, slot.parent.value, slot.key);
  return slot;
}

/** Whether there is something at this match to remove. */
export function isRemovable(route: Route, match: Place): boolean {
  if (!match.parent) throw blockedError(route, match, "it cannot be removed");
  const container = match.parent.value;
  const kind = kindOf(container);
  if (kind === "leaf") return false;
  if (kind === "array" && typeof match.key === "number") return match.key < lengthOf(container);
  if ((kind === "object" || kind === "map") && holds(container, match.key)) return true;
  if (match.value === undefined) return false;
  throw blockedError(route, match, kind === "object" ? "it is inherited" : `it is ${describe(container)}`);
}

/** The value for a slot: the match's new value, inside any parents that were missing. */
export function withParents(route: Route, slot: Place, match: Place, value: unknown): unknown {
  let built = value;
  for (let place = match; place !== slot; place = place.parent as Place) {
    const { key, form, index } = route.steps[place.position] as Step;
    const isItem = form === "bracket" || (index === 0 && form !== "literal");
    const parent = isItem ? [] : {};
    if (isItem) checkKey(route, place, parent, index !== undefined && index >= 0 ? index : key);
    assign(parent, key, built);
    built = parent;
  }
  return built;
}

export function checkNotInSet(route: Route, slot: Place): void {
  if (slot.parent?.value instanceof Set) throw blockedError(route, slot, "a Set cannot be changed or copied");
}

function checkKey(route: Route, place: Place, container: unknown, key: unknown): void {
  const kind = kindOf(container);
  if (kind === "leaf") throw blockedError(route, place, `it is ${describe(container)}`);
  if (kind === "array" && !(typeof key === "number" && key <= lengthOf(container))) {
    throw blockedError(route, place, `it is ${describe(container)}, and takes an index up to that`);
  }
  if (kind === "map" && isAmbiguous(container as AnyMap, key, route.steps[place.position] as Step)) {
    throw blockedError(route, place, `write [${key}] for a number key, or ["${key}"] for a string key`);
  }
}

function isAmbiguous(map: AnyMap, key: unknown, { form, index }: Step): boolean {
  return form === "bare" && index !== undefined && !map.has(key) && firstKeyType(map) !== typeof key;
}
