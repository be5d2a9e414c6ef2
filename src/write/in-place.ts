// The in-place write: plan, check, then change, and undo it all if a change fails as no check could foresee.
import { holds } from "../containers/access.js";
import { isObject, isPrototype } from "../containers/kind.js";
import { descriptorOf } from "../containers/object.js";
import type { Route } from "../path/route.js";
import type { Place } from "../walk/place.js";
import { blockedError } from "../walk/report.js";
import { assign, isLocked } from "./assign.js";
import { discard } from "./discard.js";
import { type Journal, rollBack } from "./journal.js";
import { addTo, batchesOf, distinct } from "./order.js";
import { type Action, checkMatches, type Edit, KEEP, Plan, slotOf, valuesFor } from "./plan.js";
import { checkKey, IN_SET, LOCKED, withParents } from "./rules.js";

/** The write of `set` by a path of keys. One assignment needs no plan and no journal, and refuses by itself. */
export function assignAt(route: Route, match: Place, value: unknown): void {
  const slot = slotOf(match);
  // A brief walk that made no other place has met nothing but bare data.
  const isBare = slot.within === "plain" && slot.parent?.position === -1 && slot.holder !== Object.prototype;
  if (!isBare) {
    checkKey(route, slot, slot.holder, slot.within, slot.key);
    checkReach(route, slot);
  }
  assign(route, slot, slot === match ? value : withParents(route, slot, match, value), undefined);
}

/** Changes the data at every match, or at none. Without an `edit`, it removes the matches. */
export function writeInPlace(data: unknown, route: Route, action: Action, edit?: Edit): void {
  const plan = new Plan(data, route, action);
  checkMatches(plan, checkSlot);
  // A safe route to a container does not excuse another.
  if (plan.repeats && plan.matches.length > 0) for (const [place] of plan.repeats) checkWay(route, place);
  const matches = distinct(plan);
  // One change is all or nothing by itself.
  const journal: Journal | undefined = matches.length > 1 ? Array.of() : undefined;
  try {
    if (!edit) removeAll(route, matches, journal);
    else if (!plan.trail) editAll(plan, matches, edit, journal);
    else for (const batch of batchesOf(plan, matches)) editAll(plan, batch, edit, journal);
  } catch (error) {
    if (journal) rollBack(journal);
    throw error;
  }
}

function editAll(plan: Plan, matches: Place[], edit: Edit, journal: Journal | undefined): void {
  const values = valuesFor(plan, matches, edit, checkSlot);
  for (let index = 0; index < matches.length; index++) {
    if (values[index] !== KEEP) assign(plan.route, slotOf(matches[index] as Place), values[index], journal);
  }
}

function removeAll(route: Route, matches: Place[], journal: Journal | undefined): void {
  // A container's keys go together, since each removal would shift an array's other indexes.
  const byContainer = new Map<unknown, Place[]>();
  for (const match of matches) addTo(byContainer, match.holder, match);
  // What is not extensible cannot be given a key back, so it goes last.
  for (const extensible of [true, false]) {
    for (const [container, slots] of byContainer) {
      if (Object.isExtensible(container) === extensible) discard(route, slots, journal);
    }
  }
}

function checkSlot({ route, action }: Plan, slot: Place): void {
  checkReach(route, slot);
  if (isLocked(slot, action === "remove")) throw blockedError(route, slot, LOCKED);
}

/** Refuses a slot that is the root, is in a Set, or is part of a prototype. */
function checkReach(route: Route, slot: Place): void {
  if (!slot.parent) throw blockedError(route, slot, "only setIn and updateIn can replace it");
  if (slot.within === "set") throw blockedError(route, slot, IN_SET);
  if (isInPrototype(slot)) throw blockedError(route, slot, IN_PROTOTYPE);
  checkWay(route, slot.parent);
}

const IN_PROTOTYPE = "it belongs to a prototype";

/** Refuses a way through what a prototype holds. Each place is noted as safe, to be looked at once. */
function checkWay(route: Route, end: Place): void {
  for (let place = end; place.parent && !place.note; place = place.parent) {
    if (isInPrototype(place) || isInheritedData(place)) throw blockedError(route, place, IN_PROTOTYPE);
    place.note = true;
  }
}

function isInPrototype({ holder, within }: Place): boolean {
  return within === "plain" ? holder === Object.prototype : isPrototype(holder);
}

/** A getter's result is the instance's own business; a value stored on a prototype is shared. */
function isInheritedData({ holder, within, key }: Place): boolean {
  // A step never reads from `Object.prototype`, so an heir of that alone needs no closer look.
  if (!isObject(within) || Object.getPrototypeOf(holder) === Object.prototype) return false;
  return !holds(holder, within, key) && !!descriptorOf(holder, key)?.value;
}
