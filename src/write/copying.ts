// The copying write: plan, check, then copy each container that changes, and all that hold it.
import { holds } from "../containers/access.js";
import type { Route } from "../path/route.js";
import type { Place } from "../walk/place.js";
import { blockedError } from "../walk/report.js";
import { copyAt, finish, REMOVED, store, type Twins } from "./draft.js";
import { addTo, batchesOf, distinct } from "./order.js";
import { type Action, checkMatches, type Edit, type EditAt, KEEP, Plan, slotOf, valuesFor } from "./plan.js";

/** Gives the data with the changes, sharing whatever leads to none. Without an `edit`, it removes the matches. */
export function writeCopy(data: unknown, route: Route, action: Action, edit?: Edit): unknown {
  const plan = new Plan(data, route, action);
  checkMatches(plan);
  const twins = twinsOf(plan);
  if (!edit) {
    for (const match of plan.matches) store(route, match, REMOVED, twins);
    for (const match of plan.matches) finish(route, match);
    return copyAt(plan.root) ?? data;
  }
  const root = plan.trail ? editNested(plan, edit, twins) : editAll(plan, plan.matches, edit, twins);
  return root === KEEP ? (copyAt(plan.root) ?? data) : root;
}

/** A path may pass one container twice, and each pass gets its own copy. But `**` changes it by every route. */
function twinsOf({ trail, repeats }: Plan): Twins | undefined {
  if (!trail && !repeats) return undefined;
  const groups = new Map<unknown, [Place, number?][]>();
  if (trail) for (const place of trail) addTo(groups, place.value, [place]);
  else for (const repeat of repeats ?? []) addTo(groups, repeat[0].value, repeat);
  return ({ holder, position }) =>
    groups.get(holder)?.flatMap(([place, pass = position]) => (pass === position ? place : []));
}

/** Stores the new values, but for the root's, which it gives back. Without one, it gives `KEEP`. */
function editAll(plan: Plan, matches: Place[], edit: EditAt, twins: Twins | undefined): unknown {
  const values = valuesFor(plan, matches, edit);
  for (let index = 0; index < matches.length; index++) {
    const slot = slotOf(matches[index] as Place);
    if (!slot.parent) return values[index];
    if (isNew(slot, values[index])) store(plan.route, slot, values[index], twins);
  }
  // With `**`, a change inside an old value puts that value's copy in the slot, where the new value belongs.
  if (plan.trail) {
    matches.forEach((match, index) => {
      if (match.note) store(plan.route, match, values[index], twins);
    });
  }
  return KEEP;
}

/** With `**`, a function gets its value with the changes inside it. */
function editNested(plan: Plan, edit: Edit, twins: Twins | undefined): unknown {
  const editLatest: EditAt = (current, match) => edit(copyAt(match) ?? current);
  const refuseCycle = (match: Place): never => {
    throw blockedError(plan.route, match, "it lies on a cycle, so its new value would depend on itself");
  };
  let root: unknown = KEEP;
  for (const batch of batchesOf(plan, distinct(plan), refuseCycle))
    root = editAll(plan, batch, editLatest, twins);
  return root;
}

/** Storing `undefined` under a new key is a change too. */
function isNew(slot: Place, value: unknown): boolean {
  if (!Object.is(value, slot.value)) return value !== KEEP;
  return value === undefined && !holds(slot.holder, slot.within, slot.key);
}
