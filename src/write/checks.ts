// What every write refuses, whether it works in place or on a copy. `in-place/guards.ts` adds the rest.

import { holds } from "../containers/access.js";
import { isList } from "../containers/kind.js";
import { lengthOf } from "../containers/list.js";
import { firstKeyType } from "../containers/map.js";
import { EntryWrite } from "../containers/map-write.js";
import { isMultimap, isRepeated, wouldGarble } from "../containers/multimap.js";
import { type Route, routeError } from "../path/route.js";
import { holderOf, isInMap, type Place } from "../walk/place.js";
import { type BlockedVerb, blockedError, describe } from "../walk/report.js";

export const IN_SET = "a path cannot change a Set. Replace the Set";
export const MAP_REFUSED = "it is read-only, or cannot hold this key or value";

/** Refuses a path that no write may take, whatever the data is. */
export function checkRoute(route: Route): void {
  for (const { key } of route.steps) {
    if (key === "__proto__") throw routeError(route, "unsafe", "A write cannot go through __proto__");
  }
  if (route.steps.at(-1)?.wildcard === "deep") {
    throw routeError(route, "syntax", "A write cannot end in **. Add a key or a filter");
  }
}

/** Refuses a key that its holder cannot have. */
export function checkKey(route: Route, destination: Place): void {
  const { parent, within, step, key } = destination;
  if (within === "plain" || !parent) return;
  if (within === "leaf")
    throw blockedError(route, destination, `it is ${describe(parent.value)}, which cannot hold a key`);
  if (within === "array") checkIndex(route, destination, parent.value, key);
  if (!isInMap(destination)) return;
  const map = destination.parent.value;
  const isBareInteger = step.form === "bare" && step.index !== undefined && !step.wildcard;
  // In `ids.7`, a new key could be the number or the string. It takes the type of the Map's first key, if that fits.
  if (isBareInteger && !isMultimap(map) && !map.has(key) && firstKeyType(map) !== typeof key) {
    throw blockedError(route, destination, `write [${key}] for a number key, or ["${key}"] for a string key`);
  }
  if (step.wildcard || route.steps.at(-1)?.wildcard) checkRepeats(route, destination);
}

/** Refuses a key that is not an index, and an index that would leave a hole. */
export function checkIndex(route: Route, destination: Place, array: unknown, index: unknown): void {
  if (typeof index !== "number" || index > lengthOf(array)) {
    throw blockedError(
      route,
      destination,
      `it is ${describe(array)}, so use an index up to ${lengthOf(array)}`,
    );
  }
}

/** Refuses to act on one value of a repeated key, because `set` and `delete` would act on all its values. */
export function checkRepeats(route: Route, place: Place, verb?: BlockedVerb): void {
  if (isInMap(place) && isRepeated(place.parent.value, place.key)) {
    throw blockedError(
      route,
      place,
      "the key repeats, so a value would be lost. End the path with the key",
      verb,
    );
  }
}

/** Refuses a value that a Map would garble, or that would replace the other values of a repeated key. */
export function checkEntry(route: Route, destination: Place, value: unknown): void {
  if (value instanceof EntryWrite) return;
  checkStorable(route, destination, value);
  // A path that continues below a repeated key has changed only the first value, and `set` would drop the others.
  if (destination.step !== route.steps.at(-1)) checkRepeats(route, destination);
}

/** Refuses an object that `Headers`, `FormData` or `URLSearchParams` would store as `[object Object]`. */
export function checkStorable(route: Route, destination: Place, value: unknown): void {
  if (isInMap(destination) && wouldGarble(destination.parent.value, value)) {
    throw blockedError(route, destination, "it cannot hold an object. Convert the value to a string");
  }
}

/** Whether the match holds something to remove. Throws if it has a value that cannot be removed. */
export function isRemovable(route: Route, match: Place): boolean {
  const { parent, within, step, key, value } = match;
  if (!parent) throw blockedError(route, match, "the path must lead to a value inside the data", "remove");
  // `**` also meets misses, inherited keys and lengths, which the caller did not mean. It skips them without an error.
  if (within === "leaf" || (route.hasDeep && value === undefined && !step.wildcard)) return false;
  const holder = holderOf(match);
  if (isList(within) && typeof key === "number") return key < lengthOf(holder);
  if (!isList(within) && holds(holder, within, key)) {
    if (within === "map" && route.steps.at(-1)?.wildcard === "flat") checkRepeats(route, match, "remove");
    return true;
  }
  if (value === undefined || route.hasDeep) return false;
  const reason = isList(within)
    ? `it is ${describe(holder)}, and only its items can be removed`
    : "the property is inherited. Copy the object as plain data first, for example with its toObject or toJSON";
  throw blockedError(route, match, reason, "remove");
}
