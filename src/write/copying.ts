import type { Route } from "../path/route.js";
import { define, discard, holds, shallowCopy } from "../walk/mutate.js";
import { type Draft, markRemoved, plan, type Slot } from "./plan.js";
import { checkNotInSet, type Edit, KEEP, withParents } from "./rules.js";

/** Writes to a copy of the changed spine. Without an `edit`, it removes the matches. */
export function writeCopy(data: unknown, route: Route, edit?: Edit): unknown {
  let value: unknown;
  for (const slot of plan(data, route, { removing: !edit, copying: true })) {
    const { match, holder } = slot;
    value = finish(slot.inner) ?? slot.value;
    if (match && !edit) {
      copyOfHolder(route, slot);
      markRemoved(slot);
      continue;
    }
    const edited = match && edit ? edit(match === slot ? value : undefined) : KEEP;
    if (edited !== KEEP) value = withParents(route, slot, match as Slot, edited);
    if (holder && (!Object.is(value, slot.value) || (edited === undefined && isAbsent(slot)))) {
      define(copyOfHolder(route, slot), slot.key, value);
    }
  }
  return value;
}

function isAbsent({ parent, key }: Slot): boolean {
  return !holds(parent?.value, key);
}

function copyOfHolder(route: Route, slot: Slot): object {
  checkNotInSet(route, slot);
  const holder = slot.holder as Draft;
  holder.copy ??= shallowCopy(slot.parent?.value as object);
  return holder.copy;
}

/** The draft's copy with its removals done, or `undefined` if nothing in it changed. */
function finish(draft: Draft | undefined): object | undefined {
  if (draft?.removed) {
    discard(draft.copy, draft.removed);
    draft.removed = undefined;
  }
  return draft?.copy;
}
