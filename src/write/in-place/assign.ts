// Changing one slot in place, and telling a refusal from the user's own error.

import type { Fields } from "../../containers/kind.js";
import { hasLockedItem, isLengthLocked } from "../../containers/list.js";
import { type AnyMap, isMapLocked } from "../../containers/map.js";
import { descriptorOf, isFieldLocked, isProxyRefusal, isTypeError } from "../../containers/object.js";
import { saveItems } from "../../containers/restore.js";
import type { Route } from "../../path/route.js";
import { holderOf, type Place } from "../../walk/place.js";
import { blockedError } from "../../walk/report.js";
import { LOCKED } from "../rules.js";
import { assignEntry } from "./assign-entry.js";
import { type Journal, rollBack, undoOf } from "./journal.js";

/** Refuses a slot that is sure to refuse. */
export function checkUnlocked(route: Route, slot: Place, removing: boolean): void {
  if (isLocked(slot, removing)) throw blockedError(route, slot, LOCKED);
}

function isLocked(slot: Place, removing: boolean): boolean {
  const { within, key } = slot;
  const container = holderOf(slot) as Fields & AnyMap & unknown[];
  if (within === "map") return isMapLocked(container, removing);
  const resizes = within === "array" && (removing || key === container.length);
  return (resizes && isLengthLocked(container)) || isFieldLocked(container, key as string, removing);
}

/** Stores a value as an assignment or `set` would. What a setter or a trap throws comes through. */
export function assign(route: Route, slot: Place, value: unknown, journal: Journal | undefined): void {
  if (slot.within === "map") {
    assignEntry(route, slot, value, journal);
    return;
  }
  const undo = journal && undoOf(slot);
  try {
    (holderOf(slot) as Fields)[slot.key as string] = value;
  } catch (error) {
    throw assignmentError(route, slot, error);
  }
  if (undo) journal.undos.push(undo);
}

/** `blocked` if the engine threw this for an assignment, and the error itself if the user's setter or trap did. */
export function assignmentError(route: Route, slot: Place, cause: unknown): unknown {
  if (descriptorOf(holderOf(slot), slot.key)?.set) return cause;
  const isRefused = isLocked(slot, false) ? isTypeError(cause) : isProxyRefusal(cause);
  return isRefused ? blockedError(route, slot, LOCKED, { cause }) : cause;
}

/** Makes a change to an array's items from `first` on. Unlike an assignment, a `splice` can fail halfway. */
export function splicing(
  route: Route,
  slot: Place,
  array: unknown[],
  first: number,
  journal: Journal | undefined,
  change: () => void,
): void {
  const undo = saveItems(array, first);
  try {
    change();
  } catch (cause) {
    rollBack([undo]);
    const isRefused = isProxyRefusal(cause) || (isTypeError(cause) && hasLockedItem(array, first));
    throw isRefused ? blockedError(route, slot, LOCKED, { cause }) : cause;
  }
  journal?.undos.push(undo);
}
