// Changing the copy of one container, by its kind.
import type { Fields } from "../containers/kind.js";
import { ascending, copyBySlice, removeItems } from "../containers/list.js";
import { type AnyMap, copyMap, deleteEntry, methodsFor } from "../containers/map.js";
import { copyBySpread, copyFields, copyObject, defineField } from "../containers/object.js";
import type { Route } from "../path/route.js";
import type { Place } from "../walk/place.js";
import { blockedError } from "../walk/report.js";
import { IN_SET, LOCKED } from "./rules.js";
import { setEntry } from "./set-entry.js";

/** The copy of a container, made at its first change. It is the note of each place that holds the container. */
export class Draft {
  declare readonly copy: unknown;
  /** The copy has no setter and nothing read-only, so a key that it has takes a plain assignment. */
  declare readonly isSimple: boolean;
  /** Keys to remove. They go together at the end, since each removal would shift an array's other indexes. */
  declare removed: unknown[] | undefined;
  /** In a removal: the data's own container, and where it was met. */
  declare source?: { original: unknown; route: Route; slot: Place };

  constructor(copy: unknown, isSimple: boolean) {
    this.copy = copy;
    this.isSimple = isSimple;
    this.removed = undefined;
  }
}

/** The other places of a slot's container, if it may have any. */
export type Twins = (slot: Place) => Place[] | undefined;

/** What the stores of one route share. */
export interface Copying {
  readonly route: Route;
  readonly twins: Twins | undefined;
  /** In a removal: the drafts so far, by their copies. */
  readonly drafts: Map<unknown, Draft> | undefined;
}

/** As a value to store: remove the slot. */
export const REMOVED: unique symbol = Symbol();

export function copyAt(place: Place): unknown {
  return (place.note as Draft | undefined)?.copy;
}

/** Stores a value in the copy of the slot's container. A new copy is then stored wherever the original is. */
export function store({ route, twins, drafts }: Copying, slot: Place, value: unknown): void {
  let waiting: Place[] | undefined;
  let next = value;
  for (let place: Place | undefined = slot; place !== undefined; ) {
    const holder: Place | undefined = place.parent;
    if (holder?.note !== undefined) put(route, place, holder.note as Draft, next);
    else if (holder !== undefined) {
      const draft = drafts ? draftForRemoval(route, place, drafts) : copyHolder(route, place);
      put(route, place, draft, next);
      holder.note = draft;
      if (twins !== undefined) waiting = share(draft, twins(place), waiting);
      next = draft.copy;
      place = holder;
      continue;
    }
    place = waiting?.pop();
    next = place && copyAt(place);
  }
}

/** Gives the twins that lack it the draft, and adds them to those that wait for their copy to be stored. */
function share(draft: Draft, twins: Place[] = [], waiting: Place[] = []): Place[] {
  for (const twin of twins) {
    if (twin.note === undefined) waiting.push(twin);
    twin.note = draft;
  }
  return waiting;
}

/** The container may be an earlier route's copy, whose removals are still to come. */
function draftForRemoval(route: Route, slot: Place, drafts: Map<unknown, Draft>): Draft {
  const earlier = drafts.get(slot.holder);
  if (earlier && !route.hasWildcard) return earlier;
  const draft = copyHolder(route, slot);
  draft.removed = earlier?.removed?.slice();
  draft.source = { original: earlier?.source?.original ?? slot.holder, route, slot };
  drafts.set(draft.copy, draft);
  return draft;
}

function copyHolder(route: Route, slot: Place): Draft {
  const container = slot.holder as Fields & AnyMap & unknown[];
  if (slot.within === "set") throw blockedError(route, slot, IN_SET);
  if (slot.within === "map") {
    const copy = copyMap(container);
    if (!copy) throw blockedError(route, slot, "it is like a Map, but is none, and cannot be copied");
    return new Draft(copy, false);
  }
  const isArray = slot.within === "array";
  const simple = isArray ? copyBySlice(container) : copyBySpread(container);
  return new Draft(simple ?? (isArray ? copyFields(container, []) : copyObject(container)), !!simple);
}

function put(route: Route, slot: Place, draft: Draft, value: unknown): void {
  const copy = draft.copy as Fields & AnyMap;
  if (value === REMOVED) {
    if (draft.removed) draft.removed.push(slot.key);
    else draft.removed = [slot.key];
  } else if (draft.isSimple && slot.value !== undefined) copy[slot.key as string] = value;
  else {
    const took =
      slot.within === "map"
        ? setEntry(copy, slot.key, value, methodsFor(copy))
        : defineField(copy, slot.key as string, value);
    if (!took) throw blockedError(route, slot, LOCKED);
  }
}

/** Carries out a draft's removals. */
export function finish({ copy: container, removed, source }: Draft): void {
  if (!removed || !source) return;
  const { route, slot } = source;
  const copy = container as Fields & AnyMap & unknown[];
  if (slot.within === "array") removeItems(copy, ascending(new Set(removed)), Array.prototype.splice);
  else if (slot.within !== "map") for (const key of removed) delete copy[key as string];
  else if (!removed.every((key) => deleteEntry(copy, key, methodsFor(copy)))) {
    throw blockedError(route, slot, LOCKED);
  }
}
