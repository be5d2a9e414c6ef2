// Stores one value in place, and records in the journal how to undo that.

import type { AnyMap } from "../../containers/map.js";
import { convertsToCurrent, holdsProxyOf, isMapLocked, setEntry } from "../../containers/map-write.js";
import { descriptorOf, isProxyRefusal, isTypeError } from "../../containers/object.js";
import { mayRenameKeys } from "../../containers/renamed-keys.js";
import type { Route } from "../../path/route.js";
import { isInMap, type Place, type PlaceIn, type PropertyPlace } from "../../walk/place.js";
import { blockedError } from "../../walk/report.js";
import { checkEntry, MAP_REFUSED } from "../checks.js";
import { isLocked, lockedError } from "./guards.js";
import { type Journal, saveEntry, undoOfAssignment } from "./journal.js";

/** The destination must have passed `checkKey` and `checkHolder`, so its holder is a Map, an object or an array. */
export function assign(route: Route, destination: Place, value: unknown, journal: Journal | undefined): void {
  if (isInMap(destination)) assignEntry(route, destination, value, journal);
  else assignProperty(route, destination as PropertyPlace, value, journal);
}

function assignProperty(
  route: Route,
  property: PropertyPlace,
  value: unknown,
  journal: Journal | undefined,
): void {
  const undo = journal && undoOfAssignment(property);
  try {
    property.parent.value[property.key] = value;
  } catch (error) {
    throw assignmentError(route, property, error);
  }
  // The undo is recorded after the assignment, so that a setter that has thrown is not called a second time.
  if (undo) journal.undos.push(undo);
}

function assignEntry(
  route: Route,
  entry: PlaceIn<AnyMap, unknown>,
  value: unknown,
  journal: Journal | undefined,
): void {
  const map = entry.parent.value;
  if (isMapLocked(map, "write")) throw lockedError(route, entry, "write");
  checkEntry(route, entry, value);
  if (journal) saveEntry(journal, map, entry.key);
  const isStored =
    setEntry(map, entry.key, value, map, mayRenameKeys(map)) ||
    convertsToCurrent(map, entry.key, value) ||
    holdsProxyOf(map, entry.key, value);
  if (!isStored) throw blockedError(route, entry, MAP_REFUSED);
}

/**
 * Returns the error to throw for an assignment that threw `cause`. If the engine refused the assignment, that is a
 * `blocked` error. If the user's own setter or Proxy trap threw, it is `cause` itself.
 */
export function assignmentError(route: Route, property: PropertyPlace, cause: unknown): unknown {
  if (descriptorOf(property.parent.value, property.key)?.set) return cause;
  const isRefusal = isLocked(property, "write") ? isTypeError(cause) : isProxyRefusal(cause);
  return isRefusal ? lockedError(route, property, "write", { cause }) : cause;
}
