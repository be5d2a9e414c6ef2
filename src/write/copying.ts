import type { Route } from "../path/route.js";
import { define, discard, holds, shallowCopy } from "../walk/mutate.js";
import { type Place, rootPlace } from "../walk/place.js";
import { placeAfter } from "../walk/walk.js";
import { type Draft, innermostFirst, type Slot } from "./order.js";
import { checkNotInSet, checkRoute, type Edit, KEEP, slotFor, withParents } from "./rules.js";

/** Writes to a copy of the changed spine. Without an `edit`, it removes the matches. */
export function writeCopy(data: unknown, route: Route, edit?: Edit): unknown {
  if (edit && !route.hasWildcard) return copyOne(data, route, edit);
  let value: unknown;
  for (const slot of innermostFirst(data, route, !edit, true)) {
    const { match, holder } = slot;
    value = finish(slot.inner) ?? slot.value;
    if (match && !edit) {
      markRemoved(route, slot);
      continue;
    }
    const edited = match && edit ? edit(match === slot ? value : undefined) : KEEP;
    if (edited !== KEEP) value = withParents(route, slot, match as Slot, edited);
    else if (Object.is(value, slot.value)) continue;
    if (holder && changes(slot, value)) define(draftCopy(route, slot), slot.key, value);
  }
  return value;
}

/** One match has one spine, which needs no ordering. */
function copyOne(data: unknown, route: Route, edit: Edit): unknown {
  checkRoute(route);
  const match = placeAfter(rootPlace(data), route.steps);
  const slot = slotFor(route, match);
  const edited = edit(match.value);
  if (edited === KEEP) return data;
  let value = withParents(route, slot, match, edited);
  if (slot.parent && !changes(slot, value)) return data;
  for (let place = slot; place.parent; place = place.parent) {
    const copy = copyParent(route, place);
    define(copy, place.key, value);
    value = copy;
  }
  return value;
}

/** Storing `undefined` under a new key is a change too. */
function changes(slot: Place, value: unknown): boolean {
  return !Object.is(value, slot.value) || (value === undefined && !holds(slot.parent?.value, slot.key));
}

function copyParent(route: Route, place: Place): object {
  checkNotInSet(route, place);
  return shallowCopy(place.parent?.value as object);
}

function draftCopy(route: Route, slot: Slot): object {
  const holder = slot.holder as Draft;
  holder.copy ??= copyParent(route, slot);
  return holder.copy;
}

function markRemoved(route: Route, slot: Slot): void {
  const holder = slot.holder as Draft;
  draftCopy(route, slot);
  if (holder.removed) holder.removed.push(slot.key);
  else holder.removed = [slot.key];
}

/** The draft's copy with its removals done, or `undefined` if nothing in it changed. */
function finish(draft: Draft | undefined): object | undefined {
  if (draft?.removed) {
    discard(draft.copy, draft.removed);
    draft.removed = undefined;
  }
  return draft?.copy;
}
