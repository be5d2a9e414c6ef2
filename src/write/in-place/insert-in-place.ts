// Adds an item to arrays in place. It calls each array's own `splice`, so that a framework notices the change.
import { spliceOf } from "../../containers/list.js";
import type { Route } from "../../path/route.js";
import { numberStep } from "../../path/step.js";
import type { Place } from "../../walk/place.js";
import { destinationOf, withParents } from "../destination.js";
import { indexFor, takesItem } from "../insertion.js";
import { assign } from "./assign.js";
import { checkDestination, checkHolder, checkPassage, isLocked, lockedError } from "./guards.js";
import { allOrNothing } from "./journal.js";
import { changeItems } from "./splice.js";
import { type MatchPlan, survey } from "./survey.js";

export function insertInPlace(data: unknown, route: Route, item: unknown, index: unknown): void {
  const { matches } = survey(data, route, (match) => judgeInsert(route, match, index));
  // An array that several matches share gets the item once.
  const done = new Set<unknown>();
  allOrNothing(matches.length, (journal) => {
    for (const match of matches) {
      const array = match.value;
      if (!Array.isArray(array))
        assign(route, destinationOf(match), withParents(route, match, [item]), journal);
      else if (!done.has(array)) {
        done.add(array);
        const at = indexFor(route, match, index);
        changeItems(
          array,
          at,
          journal,
          () => spliceOf(array).call(array, at, 0, item),
          (cause) => lockedError(route, match, "insert into", { cause }),
        );
      }
    }
  });
}

function judgeInsert(route: Route, match: Place, index: unknown): MatchPlan {
  if (!takesItem(route, match)) return "skip";
  // This throws unless the match is an array, missing or `null`.
  const at = indexFor(route, match, index);
  if (Array.isArray(match.value)) {
    checkPassage(route, match);
    checkHolder(route, match.follow(numberStep(at)));
    // Wherever the item goes, the array must be able to grow at its end.
    const end = match.follow(numberStep(match.value.length));
    if (isLocked(end, "write")) throw lockedError(route, end, "add index");
  } else checkDestination(route, destinationOf(match));
  return "change";
}
