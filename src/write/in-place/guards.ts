// What only a write in place refuses: locked data, the root, and anything that belongs to a prototype.

import { isPrototype } from "../../containers/kind.js";
import { isLengthLocked } from "../../containers/list.js";
import { isMapLocked } from "../../containers/map-write.js";
import { descriptorOf, isFieldLocked, type KeyAction } from "../../containers/object.js";
import type { PathError } from "../../error.js";
import type { Route } from "../../path/route.js";
import {
  holderOf,
  isInArray,
  isInMap,
  isInObject,
  type Place,
  type PropertyPlace,
} from "../../walk/place.js";
import { type BlockedVerb, blockedError, describe } from "../../walk/report.js";
import { checkKey, IN_SET } from "../checks.js";

const IN_PROTOTYPE = "it belongs to a prototype, so other objects would change too. Change a copy instead";

/** Runs every check that a destination must pass before a value is stored there. */
export function checkDestination(route: Route, destination: Place): void {
  checkKey(route, destination);
  checkHolder(route, destination);
  if (isLocked(destination, "write")) throw lockedError(route, destination, "write");
}

/** Refuses the root, an item of a Set, and a property of a prototype. */
export function checkHolder(route: Route, place: Place, verb?: BlockedVerb): void {
  if (!place.parent) {
    const reason = `it is ${describe(place.value)}, and cannot be replaced in place. Use setIn or updateIn`;
    throw blockedError(route, place, reason, verb);
  }
  if (place.within === "set") throw blockedError(route, place, IN_SET, verb);
  if (isInPrototype(place)) throw blockedError(route, place, IN_PROTOTYPE, verb);
}

/** Runs `checkPassage` for `end` and its ancestors. It stops at `knownSafe`, or else at the root. */
export function checkPassages(route: Route, end: Place | undefined, knownSafe?: Place): void {
  for (let place = end; place?.parent && place !== knownSafe; place = place.parent)
    checkPassage(route, place);
}

/** Checks a "passage", which is a place on the way to a match. It refuses a value that a prototype holds. */
export function checkPassage(route: Route, place: Place): void {
  if (isInPrototype(place) || isInheritedValue(place)) throw blockedError(route, place, IN_PROTOTYPE);
}

function isInPrototype(place: Place): boolean {
  const holder = holderOf(place);
  return place.within === "plain"
    ? holder === Object.prototype
    : place.within !== "leaf" && isPrototype(holder);
}

/** A value stored on a prototype is shared by all instances. What an inherited getter returns counts as the instance's own. */
function isInheritedValue(place: Place): boolean {
  if (!isInObject(place)) return false;
  const object = place.parent.value;
  // A step never reads from `Object.prototype`, so an object that has no other prototype inherits nothing.
  if (Object.getPrototypeOf(object) === Object.prototype) return false;
  return !Object.hasOwn(object, place.key) && !!descriptorOf(object, place.key)?.value;
}

/** Whether the holder is sure to refuse a new value at this place, or the removal of the place. */
export function isLocked(place: Place, action: KeyAction): boolean {
  if (isInMap(place)) return isMapLocked(place.parent.value, action);
  if (isInArray(place)) {
    const array = place.parent.value;
    const changesLength = action === "remove" || place.key === array.length;
    if (changesLength && isLengthLocked(array)) return true;
  }
  const { parent, key } = place as PropertyPlace;
  return isFieldLocked(parent.value, key, action);
}

const COPYING_FUNCTIONS = {
  write: "setIn or updateIn",
  remove: "removeIn",
  "add index": "insertIn",
  "insert into": "insertIn",
};

type InPlaceVerb = keyof typeof COPYING_FUNCTIONS;

export function lockedError(
  route: Route,
  place: Place,
  verb: InPlaceVerb,
  extra?: { cause: unknown },
): PathError {
  const reason = `it is frozen, sealed or read-only. To get a changed copy, use ${COPYING_FUNCTIONS[verb]}`;
  return blockedError(route, place, reason, verb, extra);
}
