// A match's destination is the place where a write stores its value. Usually that is the match itself. But
// `set({}, "a.b.c", 1)` has the match `a.b.c` and the destination `a`, where it stores the new object `{ b: { c: 1 } }`.

import type { Fields } from "../containers/kind.js";
import { defineField } from "../containers/object.js";
import type { Route } from "../path/route.js";
import { holderOf, type Place } from "../walk/place.js";
import { checkIndex, checkStorable } from "./checks.js";

/** Returns the match itself, or its outermost parent that is missing or `null`. */
export function destinationOf(match: Place): Place {
  let place = match;
  while (place.within === "leaf" && place.parent && isAbsent(place.parent.value)) place = place.parent;
  return place;
}

export function isAbsent(value: unknown): value is undefined | null {
  return value === undefined || value === null;
}

/** Returns what to store at the match's destination: the value, inside any parents that were missing. */
export function withParents(route: Route, match: Place, value: unknown): unknown {
  const destination = destinationOf(match);
  let built = value;
  for (let place = match; place !== destination; place = place.parent as Place)
    built = newParent(route, place, built);
  return built;
}

/** Creates the missing parent of `child`, with the value in it. `[0]` and `.0` make an array, and other keys an object. */
export function newParent(route: Route, child: Place, value: unknown): unknown {
  const { key, form, index } = child.step;
  // A multimap would turn any new parent into text. `checkStorable` lets an array of strings pass, so it is given `{}`.
  if (child.parent) checkStorable(route, child.parent, {});
  const isItem = form === "bracket" || (index === 0 && form !== "literal");
  const parent = isItem ? [] : {};
  // A new array is empty, so `checkIndex` refuses every index but 0.
  if (isItem) checkIndex(route, child, parent, index === 0 ? index : key);
  defineField(parent as Fields, key, value);
  return parent;
}

/** Keeps one match for each destination. For example, `**[]` finds an item both by `**` and by `[]`. */
export function distinct(matches: Place[]): Place[] {
  // One step enters each container only once. So if all the destinations come from the same step, there are no
  // duplicates.
  const step = matches[0] && destinationOf(matches[0]).step;
  if (matches.every((match) => destinationOf(match).step === step)) return matches;
  const keysByHolder = new Map<unknown, Set<unknown>>();
  return matches.filter((match) => {
    const destination = destinationOf(match);
    const keys = keysByHolder.get(holderOf(destination)) ?? new Set();
    const isNew = !keys.has(destination.key);
    keysByHolder.set(holderOf(destination), keys.add(destination.key));
    return isNew;
  });
}
