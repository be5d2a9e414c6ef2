import type { Route } from "../path/route.js";
import type { Place } from "../walk/place.js";
import { walk } from "../walk/walk.js";
import { checkRoute, isRemovable, slotFor } from "./rules.js";

/** Hears of a slot that a write changes, and of the match that it is changed for. */
export type OnMatch = (slot: Place, match: Place) => void;

/** Walks to each match that a write is for, refusing any that breaks the shared rules. */
export function forEachMatch(
  root: Place,
  route: Route,
  removing: boolean,
  onMatch: OnMatch,
  meet?: (place: Place) => void,
): void {
  checkRoute(route);
  const match = (value: unknown, place: Place): void => {
    if (removing ? isRemovable(route, place) : value !== undefined || !route.hasDeep) {
      onMatch(slotFor(route, place), place);
    }
  };
  walk(root.value, route.steps, 0, { match, meet }, root);
}

/** Gives a test that passes each slot once, however many routes lead to its container. */
export function onceEach(): (slot: Place) => boolean {
  // Most containers have one slot to write, which is not worth a Set.
  const seen = new Map<unknown, Place | Set<unknown>>();
  return (slot) => {
    const container = slot.parent?.value;
    const known = seen.get(container);
    if (!known) {
      seen.set(container, slot);
      return true;
    }
    const keys = known instanceof Set ? known : new Set([known.key]);
    const isNew = !keys.has(slot.key);
    seen.set(container, keys.add(slot.key));
    return isNew;
  };
}
