// Removes the matches of a path in place. Like `edit-in-place.ts`, it surveys first, and keeps a journal while it changes the data.

import { isClassless } from "../../containers/kind.js";
import { ascending, removeItems, spliceOf } from "../../containers/list.js";
import { deleteEntry } from "../../containers/map-write.js";
import { descriptorOf } from "../../containers/object.js";
import { saveView } from "../../containers/restore.js";
import type { Route } from "../../path/route.js";
import { holderOf, isInMap, isInObject, type Place, type PropertyPlace } from "../../walk/place.js";
import { blockedError } from "../../walk/report.js";
import { isRemovable, MAP_REFUSED } from "../checks.js";
import { groupBy } from "../group-by.js";
import { assign } from "./assign.js";
import { checkHolder, isLocked, lockedError } from "./guards.js";
import { allOrNothing, type Journal, rollBack, saveEntries } from "./journal.js";
import { createRemovedFields, noteField, undosOf } from "./removed-fields.js";
import { changeItems } from "./splice.js";
import { type MatchPlan, survey } from "./survey.js";

export function removeInPlace(data: unknown, route: Route): void {
  const { matches } = survey(data, route, judgeRemoval);
  allOrNothing(matches.length, (journal) => {
    if (matches.every(isUndoable)) return removeAll(route, matches, journal);
    // The removals that cannot be undone come last, when fewer things are left that could fail.
    const irreversible = matches.filter((match) => !isUndoable(match));
    removeAll(route, matches.filter(isUndoable), journal);
    removeAll(route, irreversible, journal);
  });
}

/** An object that is not extensible cannot get a deleted key back. */
function isUndoable(match: Place): boolean {
  return Object.isExtensible(holderOf(match));
}

function judgeRemoval(match: Place, route: Route): MatchPlan {
  const usesSetter = hasSetter(route, match);
  const hasValue = usesSetter ? match.value !== undefined : isRemovable(route, match);
  if (!hasValue) return "skip";
  checkHolder(route, match, "remove");
  if (!usesSetter && isLocked(match, "remove")) throw lockedError(route, match, "remove");
  return "change";
}

/**
 * Whether the match is a property of a class instance with a setter. Such a property is removed by assigning
 * `undefined`, because the instance would not notice a `delete`. A path with `**` skips inherited properties.
 */
function hasSetter(route: Route, match: Place): boolean {
  if (!isInObject(match) || isClassless(match.parent.value)) return false;
  const instance = match.parent.value;
  return !!descriptorOf(instance, match.key)?.set && (!route.hasDeep || Object.hasOwn(instance, match.key));
}

function removeAll(route: Route, matches: Place[], journal: Journal | undefined): void {
  const fields = createRemovedFields();
  journal?.undos.push(() => rollBack(undosOf(fields)));
  const items: Place[] = [];
  for (const match of matches) {
    if (isInObject(match)) {
      if (hasSetter(route, match)) clearBySetter(route, match, journal);
      else {
        if (journal) noteField(fields, match);
        if (!Reflect.deleteProperty(match.parent.value, match.key)) throw lockedError(route, match, "remove");
      }
    } else if (isInMap(match)) {
      const map = match.parent.value;
      if (journal) saveEntries(journal, map);
      if (!deleteEntry(map, match.key, map)) throw blockedError(route, match, MAP_REFUSED, "remove");
    } else items.push(match);
  }
  // The items of one array are removed together, because each removal would shift the other indexes.
  for (const [array, group] of groupBy(items, holderOf))
    removeFromArray(route, array as unknown[], group, journal);
}

function removeFromArray(route: Route, array: unknown[], items: Place[], journal: Journal | undefined): void {
  const indexes = ascending(items.map((item) => item.key));
  changeItems(
    array,
    indexes[0] as number,
    journal,
    () => removeItems(array, indexes, spliceOf(array)),
    (cause) => lockedError(route, items[0] as Place, "remove", { cause }),
  );
}

/** Assigns `undefined`. If the property still has a value afterwards, the old value is put back and the removal fails. */
function clearBySetter(route: Route, property: PropertyPlace, journal: Journal | undefined): void {
  const undos = [saveView(property.value), property];
  assign(route, property, undefined, undefined);
  if (property.parent.value[property.key] === undefined) journal?.undos.push(...undos);
  else {
    rollBack(undos);
    const reason =
      "its setter keeps a value after it is given undefined. Remove the keys inside it, or store a new value";
    throw blockedError(route, property, reason, "remove");
  }
}
