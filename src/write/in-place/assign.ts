// Storing one value in place.

import { type Fields, kindOf } from "../../containers/kind.js";
import { isLengthLocked } from "../../containers/list.js";
import { type AnyMap, isMapLocked, setEntry } from "../../containers/map.js";
import { isMultimap } from "../../containers/multimap.js";
import { descriptorOf, isFieldLocked, isProxyRefusal, isTypeError } from "../../containers/object.js";
import { saveItems } from "../../containers/restore.js";
import { type Route, toRoute } from "../../path/route.js";
import { holderOf, type Place, rootPlace } from "../../walk/place.js";
import { blockedError } from "../../walk/report.js";
import { walk } from "../../walk/walk.js";
import { LOCKED } from "../rules.js";
import { type Journal, rollBack, saveEntries, undoOf } from "./journal.js";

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
    const isStuck = (key: string): boolean =>
      Number(key) >= first && [true, false].some((removing) => isFieldLocked(array as never, key, removing));
    const isRefused =
      isProxyRefusal(cause) ||
      (isTypeError(cause) && (!Object.isExtensible(array) || Object.keys(array).some(isStuck)));
    throw isRefused ? blockedError(route, slot, LOCKED, { cause }) : cause;
  }
  journal?.undos.push(undo);
}

function assignEntry(route: Route, slot: Place, value: unknown, journal: Journal | undefined): void {
  const map = holderOf(slot) as AnyMap;
  checkUnlocked(route, slot, false);
  if (journal) saveEntries(journal, map, slot.key);
  let result: unknown;
  const set = (key: unknown, given: unknown): void => {
    result = map.set(key, given);
  };
  if (setEntry(map, slot.key, value, { set } as AnyMap)) return;
  if (isMultimap(map)) throw blockedError(route, slot, "it is read-only, or takes no such name or value");
  // An immutable Map gives a new one. Another may hold this very value in its own form: in a Proxy, or under another key.
  const isImmutable =
    result !== map && kindOf(result) === "map" && (result as AnyMap).get(slot.key) === value;
  const held = map.has(slot.key) ? [map.get(slot.key)] : [...map.values()];
  if (isImmutable || !held.map(outline).includes(outline(value))) throw blockedError(route, slot, LOCKED);
}

/** The keys and leaves of a value, as text. */
function outline(value: unknown): string {
  const match = (node: unknown, { key }: Place): string =>
    [key, node].map((part) => (kindOf(part) === "leaf" ? String(part) : "")).join();
  return JSON.stringify(walk(value, toRoute("**").steps, 0, { match }, rootPlace(value)));
}
