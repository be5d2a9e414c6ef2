// What in-place and copying writes both refuse, and the parents that both create.

import { holds } from "../containers/access.js";
import { type Fields, isList } from "../containers/kind.js";
import { lengthOf } from "../containers/list.js";
import { type AnyMap, firstKeyType } from "../containers/map.js";
import { isMultimap, isRepeated, type Multimap, valuesOf } from "../containers/multimap.js";
import { RepeatedValues, wouldGarble } from "../containers/multimap-write.js";
import { defineField } from "../containers/object.js";
import { type Route, routeError } from "../path/route.js";
import { holderOf, type Place } from "../walk/place.js";
import { blockedError, describe } from "../walk/report.js";

export const LOCKED = "it is frozen, sealed or read-only";
export const ONLY_TEXT = "the container holds strings, not objects. Convert the value to a string first";
export const IN_SET = "a Set cannot be changed or copied";

/** In place of a new value: leave this one as it is. */
export const KEEP: unique symbol = Symbol();

/** What a write does at a match. */
export interface Edit {
  /** Gives the new value, or `KEEP`. */
  readonly apply: (current: unknown, match: Place) => unknown;
  /** Whether that depends on the old value. Then a miss may stay one, and what lies inside the value goes first. */
  readonly reads: boolean;
}

export function storing(value: unknown): Edit {
  return { apply: () => value, reads: false };
}

/** The user's function gets the current value alone. */
export function updating(route: Route, fn: unknown): Edit {
  if (typeof fn !== "function") throw routeError(route, "blocked", "An update takes a function");
  const apply = (current: unknown, match: Place): unknown => {
    if (match.within === "map" && isRepeated(holderOf(match) as AnyMap, match.key)) {
      checkKey(route, match);
      const before = valuesOf(holderOf(match) as Multimap, match.key);
      const after = before.map((each) => fn(each));
      return after.every((each, index) => each === before[index]) ? KEEP : new RepeatedValues(after);
    }
    const value = fn(current);
    return value === undefined && current === undefined ? KEEP : value;
  };
  return { apply, reads: true };
}

export function checkRoute(route: Route): void {
  for (const { ownOnly, key } of route.steps)
    if (ownOnly && key === "__proto__")
      throw routeError(route, "unsafe", "A write cannot go through __proto__");
  if (route.hasDeep && route.steps.at(-1)?.wildcard === "deep") {
    throw routeError(route, "syntax", "A write cannot end in **");
  }
}

/** The place that gets a match's new value: the match, or its outermost parent that is missing or `null`. */
export function slotOf(match: Place): Place {
  let slot = match;
  while (slot.within === "leaf" && slot.parent && (holderOf(slot) ?? null) === null) slot = slot.parent;
  return slot;
}

/** Refuses a key that its container cannot have. */
export function checkKey(route: Route, slot: Place): void {
  const { parent, within, step, key } = slot;
  if (within === "plain" || !parent) return;
  const container = parent.value as AnyMap;
  if (within === "leaf") throw blockedError(route, slot, `it is ${describe(container)}`);
  if (within === "array") checkIndex(route, slot, container, key);
  if (within !== "map") return;
  if (
    step.form === "bare" &&
    step.index !== undefined &&
    !step.wildcard &&
    !container.has(key) &&
    firstKeyType(container) !== typeof key &&
    !isMultimap(container)
  ) {
    throw blockedError(route, slot, `write [${key}] for a number key, or ["${key}"] for a string key`);
  }
  if (step.wildcard || route.steps.at(-1)?.wildcard) checkRepeats(route, slot);
}

function checkIndex(route: Route, slot: Place, array: unknown, index: unknown): void {
  if (typeof index !== "number" || index > lengthOf(array)) {
    throw blockedError(route, slot, `it is ${describe(array)}, and takes an index up to that`);
  }
}

/** A wildcard names one value of a key, but a Map's methods act on them all. */
export function checkRepeats(route: Route, slot: Place): void {
  if (slot.within === "map" && isRepeated(holderOf(slot) as AnyMap, slot.key)) {
    throw blockedError(route, slot, "it repeats, and a wildcard would lose a value. Name it by its key");
  }
}

/** The value that a copy gets at a match, or `KEEP` if that would be no change. */
export function newValue(route: Route, match: Place, current: unknown, edit: Edit): unknown {
  const value = edit.apply(current, match);
  if (value === KEEP) return KEEP;
  checkKey(route, slotOf(match));
  if (!Object.is(value, match.value)) return value;
  // Storing `undefined` under a new key is a change too, as is making one value of several.
  const { parent, within, key } = match;
  if (within === "map" && isRepeated(holderOf(match) as AnyMap, key)) return value;
  return value === undefined && parent && (within === "leaf" || !holds(parent.value, within, key))
    ? value
    : KEEP;
}

/** Whether there is something at this match to remove. */
export function isRemovable(route: Route, match: Place): boolean {
  const { parent, within, step, key, value } = match;
  if (!parent) throw blockedError(route, match, "it cannot be removed");
  // `**` is after data, and meets misses, inherited keys and lengths by chance.
  if (within === "leaf" || (route.hasDeep && value === undefined && !step.wildcard)) return false;
  if (isList(within) && typeof key === "number") return key < lengthOf(parent.value);
  if (!isList(within) && holds(parent.value, within, key)) {
    if (within === "map" && route.steps.at(-1)?.wildcard === "flat") checkRepeats(route, match);
    return true;
  }
  if (value === undefined || route.hasDeep) return false;
  const inherited = "inherited. Copy it as plain data first, by its toObject or toJSON";
  throw blockedError(route, match, `it is ${isList(within) ? describe(parent.value) : inherited}`);
}

/** The parent that a write creates, with the value in it. */
export function newParent(route: Route, child: Place, value: unknown): unknown {
  const { key, form, index } = child.step;
  const above = child.parent;
  // A new array of strings would pass `storeEntry`, but the path could not read its item back.
  if (above?.within === "map" && wouldGarble(holderOf(above) as AnyMap, {})) {
    throw blockedError(route, above, ONLY_TEXT);
  }
  const isItem = form === "bracket" || (index === 0 && form !== "literal");
  const parent = isItem ? [] : {};
  if (isItem) checkIndex(route, child, parent, index === 0 ? index : key);
  defineField(parent as Fields, key, value);
  return parent;
}
