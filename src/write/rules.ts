// What in-place and copying writes both refuse, and the parents that both create.
import { holds } from "../containers/access.js";
import { type Fields, isList, type Kind } from "../containers/kind.js";
import { lengthOf } from "../containers/list.js";
import { type AnyMap, firstKeyType } from "../containers/map.js";
import { defineField } from "../containers/object.js";
import { type Route, routeError } from "../path/route.js";
import type { Step } from "../path/step.js";
import type { Place } from "../walk/place.js";
import { blockedError, describe } from "../walk/report.js";

export const LOCKED = "it is frozen, sealed or read-only";
export const IN_SET = "a Set cannot be changed or copied";

export function checkRoute(route: Route): void {
  if (route.hasProto) throw routeError(route, "unsafe", "A write cannot go through __proto__");
  if (route.hasDeep && route.steps.at(-1)?.wildcard === "deep") {
    throw routeError(route, "syntax", "A write cannot end in **");
  }
}

/** The user's function as an edit: it gets the current value alone. */
export function updating(route: Route, fn: unknown): (current: unknown) => unknown {
  if (typeof fn !== "function") throw routeError(route, "blocked", "An update takes a function");
  return (current) => fn(current);
}

/** Refuses a key that this container cannot have. */
export function checkKey(route: Route, place: Place, container: unknown, kind: Kind, key: unknown): void {
  if (!place.parent) return;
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

/** Whether there is something at this match to remove. */
export function isRemovable(route: Route, match: Place): boolean {
  const { parent, holder, within, key, value } = match;
  if (!parent) throw blockedError(route, match, "it cannot be removed");
  if (within === "leaf") return false;
  if (isList(within) && typeof key === "number") return key < lengthOf(holder);
  if (!isList(within) && holds(holder, within, key)) return true;
  // `**` is after data, and meets inherited keys and lengths by chance.
  if (value === undefined || route.hasDeep) return false;
  throw blockedError(route, match, `it is ${isList(within) ? describe(holder) : "inherited"}`);
}

/** The value for a slot: the match's new value, inside any parents that were missing. */
export function withParents(route: Route, slot: Place, match: Place, value: unknown): unknown {
  let built = value;
  for (let place = match; place !== slot; place = place.parent as Place) {
    const { key, form, index } = route.steps[place.position] as Step;
    const isItem = form === "bracket" || (index === 0 && form !== "literal");
    const parent = isItem ? [] : {};
    if (isItem) checkKey(route, place, parent, "array", index !== undefined && index >= 0 ? index : key);
    defineField(parent as Fields, key, built);
    built = parent;
  }
  return built;
}
