import type { Fields } from "../containers/kind.js";
import { isLengthLocked } from "../containers/list.js";
import { type AnyMap, isMapLocked } from "../containers/map.js";
import { descriptorOf, isFieldLocked, isProxyRefusal, isTypeError } from "../containers/object.js";
import type { Route } from "../path/route.js";
import type { Place } from "../walk/place.js";
import { blockedError } from "../walk/report.js";
import { type Journal, undoOf } from "./journal.js";
import { LOCKED } from "./rules.js";
import { setEntry } from "./set-entry.js";

/** Whether the slot is sure to refuse. */
export function isLocked({ holder: container, within, key }: Place, removing: boolean): boolean {
  if (within === "map") return isMapLocked(container as AnyMap, removing);
  const resizes = within === "array" && (removing || key === (container as unknown[]).length);
  if (resizes && isLengthLocked(container as unknown[])) return true;
  return isFieldLocked(container as Fields, key as string, removing);
}

/** Stores a value as an assignment or `set` would. What a setter or a trap throws comes through. */
export function assign(route: Route, slot: Place, value: unknown, journal: Journal | undefined): void {
  const undo = journal && undoOf(slot);
  if (slot.within === "map") assignEntry(route, slot, value);
  else {
    try {
      (slot.holder as Fields)[slot.key as string] = value;
    } catch (cause) {
      throw isRefusal(slot, cause) ? blockedError(route, slot, LOCKED, { cause }) : cause;
    }
  }
  if (undo) journal.push(undo);
}

function assignEntry(route: Route, slot: Place, value: unknown): void {
  const map = slot.holder as AnyMap;
  if (isLocked(slot, false) || !setEntry(map, slot.key, value, map)) throw blockedError(route, slot, LOCKED);
}

/** Whether the engine threw this for an assignment, and not the user's setter or trap. */
function isRefusal(slot: Place, error: unknown): boolean {
  if (descriptorOf(slot.holder, slot.key)?.set) return false;
  return isLocked(slot, false) ? isTypeError(error) : isProxyRefusal(error);
}
