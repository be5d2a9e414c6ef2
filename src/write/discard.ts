import type { Fields } from "../containers/kind.js";
import { ascending, removeItems, saveItems } from "../containers/list.js";
import { type AnyMap, deleteEntry, saveEntry } from "../containers/map.js";
import { isFieldLocked, isProxyRefusal, isTypeError, saveField } from "../containers/object.js";
import type { Route } from "../path/route.js";
import type { Place } from "../walk/place.js";
import { blockedError } from "../walk/report.js";
import { type Journal, rollBack } from "./journal.js";
import { LOCKED } from "./rules.js";

export function discard(route: Route, slots: Place[], journal: Journal | undefined): void {
  const { holder, within } = slots[0] as Place;
  if (within === "array") discardItems(route, holder as unknown[], slots, journal);
  else discardKeys(route, holder as Fields & AnyMap, slots, journal);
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

function discardKeys(
  route: Route,
  container: Fields & AnyMap,
  slots: Place[],
  journal: Journal | undefined,
): void {
  const isMap = slots[0]?.within === "map";
  const save = (key: unknown): (() => void) => (isMap ? saveEntry : saveField)(container, key as string);
  const drop = (key: unknown): boolean =>
    isMap ? deleteEntry(container, key, container) : Reflect.deleteProperty(container, key as string);
  const order = journal ? [...(isMap ? container.keys() : Object.getOwnPropertyNames(container))] : [];
  const removed = new Map<unknown, () => void>();
  journal?.push(() => {
    for (const putBack of removed.values()) putBack();
    // A key comes back at the end, so all from the first removed one on go round again, in order.
    for (const key of removed.size ? order.slice(order.findIndex((each) => removed.has(each))) : []) {
      const putBack = save(key);
      if (drop(key)) putBack();
    }
  });
  for (const slot of slots) {
    const putBack = journal && save(slot.key);
    if (!drop(slot.key)) throw blockedError(route, slot, LOCKED);
    if (putBack) removed.set(slot.key, putBack);
  }
}
