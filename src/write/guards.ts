// What only an in-place write must refuse. A copy is new, so it is neither locked nor shared.
import type { Route } from "../path/route.js";
import { isPrototype, kindOf } from "../walk/containers.js";
import { descriptorOf, holds } from "../walk/mutate.js";
import type { Place } from "../walk/place.js";
import { blockedError } from "../walk/report.js";
import { checkNotInSet } from "./rules.js";

export const LOCKED = "it is frozen, sealed or read-only";

export interface Guarded extends Place {
  /** The way from the root to here is known to be safe, so later matches need not climb it again. */
  safe?: boolean;
}

/** Refuses a slot that is the root, is in a Set, or is part of a prototype. */
export function checkReach(route: Route, slot: Place): void {
  if (!slot.parent) throw blockedError(route, slot, "only setIn and updateIn can replace it");
  checkNotInSet(route, slot);
  for (let place: Guarded = slot; place.parent && !place.safe; place = place.parent) {
    const container = place.parent.value;
    if (isPrototype(container) || (place !== slot && isInheritedData(container, place.key))) {
      throw blockedError(route, place, "it belongs to a prototype");
    }
    if (route.hasDeep && place !== slot) place.safe = true;
  }
}

/** A getter's result is the instance's own business; a value stored on a prototype is shared. */
function isInheritedData(container: unknown, key: unknown): boolean {
  // A step never reads from `Object.prototype`, so a plain object needs no closer look.
  if (Object.getPrototypeOf(container) === Object.prototype) return false;
  return !holds(container, key) && kindOf(container) === "object" && !!descriptorOf(container, key)?.value;
}

/** Refuses ahead of time a slot that would refuse the write itself. */
export function checkUnlocked(route: Route, slot: Place, removing: boolean): void {
  if (isLocked(slot.parent?.value as object, slot.key, removing)) throw blockedError(route, slot, LOCKED);
}

function isLocked(container: object, key: unknown, removing: boolean): boolean {
  if (container instanceof Map) return Object.isFrozen(container);
  const own = holds(container, key);
  const descriptor = descriptorOf(container, key);
  const resizes = Array.isArray(container) && (removing || key === container.length);
  if (resizes && !descriptorOf(container, "length")?.writable) return true;
  if (removing) return own && !descriptor?.configurable;
  if (descriptor?.set) return false;
  return (descriptor !== undefined && !descriptor.writable) || (!own && !Object.isExtensible(container));
}
