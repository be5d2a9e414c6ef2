// The copying write: plan, check, then copy each container that changes, and all that hold it.
import { holds } from "../containers/access.js";
import type { Route } from "../path/route.js";
import { filterStep } from "../path/step.js";
import type { Place } from "../walk/place.js";
import { blockedError } from "../walk/report.js";
import { type Copying, copyAt, type Draft, finish, REMOVED, store, type Twins } from "./draft.js";
import { addTo, batchesOf, distinct } from "./order.js";
import { type Action, checkMatches, type Edit, type EditAt, KEEP, Plan, slotOf, valuesFor } from "./plan.js";

/** Gives the data with new values at the matches, sharing whatever leads to no change. */
export function editCopy(data: unknown, route: Route, action: Action, edit: Edit): unknown {
  const plan = new Plan(data, route, action);
  checkMatches(plan);
  const copying = { route, twins: twinsOf(plan), drafts: undefined };
  const root = plan.trail ? editNested(plan, edit, copying) : editAll(plan, plan.matches, edit, copying);
  return root === KEEP ? (copyAt(plan.root) ?? data) : root;
}

/**
 * Gives the data without the matches of any of the routes. Each route copies the result of the one before, but
 * nothing is taken out until the end, so all of them find what they would in the data itself.
 */
export function removeFromCopy(data: unknown, routes: Route[]): unknown {
  const drafts = new Map<unknown, Draft>();
  let result = data;
  // Until a wildcard has run no copy is shared, so the routes of plain keys can all change the same ones.
  for (const route of routes.sort((left, right) => Number(left.hasWildcard) - Number(right.hasWildcard))) {
    const plan = new Plan(result, drafts.size > 0 ? testingOriginals(route, drafts) : route, "remove");
    checkMatches(plan);
    const copying = { route, twins: twinsOf(plan), drafts };
    for (const match of plan.matches) store(copying, match, REMOVED);
    result = copyAt(plan.root) ?? result;
  }
  for (const draft of drafts.values()) finish(draft);
  return result;
}

/** A `where` can tell a copy from its original. */
function testingOriginals(route: Route, drafts: Map<unknown, Draft>): Route {
  const steps = route.steps.map((step) => {
    const test = step.filter?.test;
    if (typeof test !== "function") return step;
    return filterStep(step.key, { test: (item) => test(drafts.get(item)?.source?.original ?? item) });
  });
  return { ...route, steps };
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
function editAll(plan: Plan, matches: Place[], edit: EditAt, copying: Copying): unknown {
  const values = valuesFor(plan, matches, edit);
  for (let index = 0; index < matches.length; index++) {
    const slot = slotOf(matches[index] as Place);
    if (!slot.parent) return values[index];
    if (isNew(slot, values[index])) store(copying, slot, values[index]);
  }
  // With `**`, a change inside an old value puts that value's copy in the slot, where the new value belongs.
  if (plan.trail) {
    matches.forEach((match, index) => {
      if (match.note) store(copying, match, values[index]);
    });
  }
  return KEEP;
}

/** With `**`, a function gets its value with the changes inside it. */
function editNested(plan: Plan, edit: Edit, copying: Copying): unknown {
  const editLatest: EditAt = (current, match) => edit(copyAt(match) ?? current);
  const refuseCycle = (match: Place): never => {
    throw blockedError(plan.route, match, "it lies on a cycle, so its new value would depend on itself");
  };
  let root: unknown = KEEP;
  for (const batch of batchesOf(plan, distinct(plan), refuseCycle))
    root = editAll(plan, batch, editLatest, copying);
  return root;
}

/** Storing `undefined` under a new key is a change too. */
function isNew(slot: Place, value: unknown): boolean {
  if (!Object.is(value, slot.value)) return value !== KEEP;
  return value === undefined && !holds(slot.holder, slot.within, slot.key);
}
