import { ownKeys } from "../containers/access.js";
import type { Fields, Kind } from "../containers/kind.js";
import { ascending, removeItems, saveItems } from "../containers/list.js";
import { type AnyMap, deleteEntry, saveEntry } from "../containers/map.js";
import { isFieldLocked, isProxyRefusal, isTypeError, saveField } from "../containers/object.js";
import type { Route } from "../path/route.js";
import type { Place } from "../walk/place.js";
import { blockedError } from "../walk/report.js";
import { type Journal, rollBack } from "./journal.js";
import { LOCKED } from "./rules.js";

type Keyed = Fields & AnyMap;

export function discard(route: Route, slots: Place[], journal: Journal | undefined): void {
  const { holder, within } = slots[0] as Place;
  if (within === "array") discardItems(route, holder as unknown[], slots, journal);
  else discardKeys(route, holder as Keyed, slots, journal);
}

function discardItems(route: Route, array: unknown[], slots: Place[], journal: Journal | undefined): void {
  const indexes = ascending(slots.map((slot) => slot.key));
  const first = indexes[0] as number;
  const undo = saveItems(array, first);
  try {
    removeItems(array, indexes, array.splice);
  } catch (cause) {
    // Unlike an assignment, a `splice` can fail halfway.
    rollBack([undo]);
    const isStuck = (key: string): boolean =>
      Number(key) >= first && [true, false].some((removing) => isFieldLocked(array as never, key, removing));
    const isRefused =
      isProxyRefusal(cause) ||
      (isTypeError(cause) && (!Object.isExtensible(array) || Object.keys(array).some(isStuck)));
    throw isRefused ? blockedError(route, slots[0] as Place, LOCKED, { cause }) : cause;
  }
  journal?.push(undo);
}

function discardKeys(route: Route, container: Keyed, slots: Place[], journal: Journal | undefined): void {
  const { within } = slots[0] as Place;
  journal?.push(saveOrder(container, within));
  for (const slot of slots) {
    const putBack = journal && saveKey(container, within, slot.key);
    if (!dropKey(container, within, slot.key)) throw blockedError(route, slot, LOCKED);
    if (putBack) journal.push(putBack);
  }
}

/** A key comes back at the end, so all from the first one out of place go round again, in order. */
function saveOrder(container: Keyed, kind: Kind): () => void {
  const order = ownKeys(container, kind);
  return () => {
    const now = ownKeys(container, kind);
    const first = order.findIndex((key, index) => !Object.is(key, now[index]));
    // A container that did not take a key back might not take the others.
    if (first < 0 || now.length !== order.length) return;
    for (const key of order.slice(first)) {
      const putBack = saveKey(container, kind, key);
      if (dropKey(container, kind, key)) putBack();
    }
  };
}

function saveKey(container: Keyed, kind: Kind, key: unknown): () => void {
  return kind === "map" ? saveEntry(container, key) : saveField(container, key as string);
}

function dropKey(container: Keyed, kind: Kind, key: unknown): boolean {
  return kind === "map"
    ? deleteEntry(container, key, container)
    : Reflect.deleteProperty(container, key as string);
}
