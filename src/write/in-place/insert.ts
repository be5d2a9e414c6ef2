// Adding an item in place, through each array's own `splice`, so that a framework hears of it.
import { lengthOf, spliceOf } from "../../containers/list.js";
import type { Route } from "../../path/route.js";
import { numberStep } from "../../path/step.js";
import { indexFor, takesItem } from "../insertion.js";
import { slotOf } from "../rules.js";
import { assign, checkUnlocked, splicing } from "./assign.js";
import { checkSlot, withParents } from "./edit.js";
import { allOrNothing } from "./journal.js";
import { checkReach, checkStep, survey, type Verdict } from "./survey.js";

export function insertInPlace(data: unknown, route: Route, item: unknown, index: unknown): void {
  const { matches } = survey(data, route, (match): Verdict => {
    if (!takesItem(route, match)) return "will not";
    const at = indexFor(route, match, index);
    if (!match.value) checkSlot(route, slotOf(match));
    else {
      checkStep(route, match);
      checkReach(route, match.follow(numberStep(at)));
      checkUnlocked(route, match.follow(numberStep(lengthOf(match.value))), false);
    }
    return "will";
  });
  const done = new Set<unknown>();
  allOrNothing(matches.length, (journal) => {
    for (const match of matches) {
      const array = match.value as unknown[] | null | undefined;
      if (!array) assign(route, slotOf(match), withParents(route, match, [item]), journal);
      else if (done.size < done.add(array).size) {
        const at = indexFor(route, match, index);
        splicing(route, match, array, at, journal, () => spliceOf(array).call(array, at, 0, item));
      }
    }
  });
}
