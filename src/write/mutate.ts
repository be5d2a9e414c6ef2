// Changing one container in place, by its kind, and how to take each change back.
import { holds } from "../containers/access.js";
import { type Fields, kindOf } from "../containers/kind.js";
import { ascending, isLengthLocked, removeItems, saveItems } from "../containers/list.js";
import { type AnyMap, deleteEntry, entryOf, isMapLocked, saveEntry } from "../containers/map.js";
import { descriptorOf, isFieldLocked, isProxyRefusal, saveField } from "../containers/object.js";
import type { Route } from "../path/route.js";
import { wildcardStep } from "../path/step.js";
import { type Place, rootPlace } from "../walk/place.js";
import { blockedError } from "../walk/report.js";
import { Visitor } from "../walk/visitor.js";
import { walk } from "../walk/walk.js";
import { LOCKED } from "./rules.js";

/** A place knows its old value, which is all that most changes need. The others bring their own undoing. */
export type Journal = (Place | (() => void))[];

export function rollBack(journal: Journal): void {
  for (const undo of journal.reverse()) {
    try {
      if (typeof undo === "function") undo();
      else Reflect.set(undo.holder as object, undo.key as string, undo.value);
    } catch {
      // One container may refuse its undoing too. The others must still be undone.
    }
  }
}

/** Whether the slot is sure to refuse. */
export function isLocked({ holder: container, within, key }: Place, removing: boolean): boolean {
  if (within === "map") return isMapLocked(container as AnyMap, removing);
  const resizes = within === "array" && (removing || key === (container as unknown[]).length);
  if (resizes && isLengthLocked(container as unknown[])) return true;
  return isFieldLocked(container as Fields, key as string, removing);
}

/** Stores a value as an assignment or `set` would. What a setter or a trap throws comes through. */
export function assign(route: Route, slot: Place, value: unknown, journal: Journal | undefined): void {
  const undo =
    journal &&
    (slot.within !== "map" && Object.hasOwn(slot.holder as Fields, slot.key as string)
      ? slot
      : undoAssign(slot));
  if (slot.within === "map") assignEntry(route, slot, value);
  else {
    try {
      (slot.holder as Fields)[slot.key as string] = value;
    } catch (cause) {
      throw isRefusal(slot, cause) ? blockedError(route, slot, LOCKED, { cause }) : cause;
    }
  }
  if (undo) journal.push(undo);
}

function assignEntry(route: Route, slot: Place, value: unknown): void {
  const map = slot.holder as AnyMap;
  if (isLocked(slot, false) || !setEntry(map, slot.key, value, map)) throw blockedError(route, slot, LOCKED);
}

/** Whether the engine threw this for an assignment, and not the user's setter or trap. */
function isRefusal(slot: Place, error: unknown): boolean {
  if (descriptorOf(slot.holder, slot.key)?.set) return false;
  return isLocked(slot, false) ? isTypeError(error) : isProxyRefusal(error);
}

function isTypeError(error: unknown): boolean {
  return (error as Error | undefined)?.name === "TypeError";
}

function undoAssign({ holder, within, key, value }: Place): () => void {
  const container = holder as Fields & AnyMap & unknown[];
  const had = holds(container, within, key);
  if (within === "map") return () => (had ? container.set(key, value) : container.delete(key));
  if (descriptorOf(container, key)?.set) return () => Reflect.set(container, key as string, value);
  const appends = within === "array" && key === container.length;
  return () => (appends ? container.splice(-1) : delete container[key as string]);
}

/** Calls `methods.set` on the Map, and tells whether it took. An immutable or a read-only Map does not say. */
export function setEntry(map: AnyMap, key: unknown, value: unknown, methods: AnyMap): boolean {
  const before = entryOf(map, key);
  const result = methods.set.call(map, key, value);
  const after = entryOf(map, key);
  if (Object.is(after, value) || !Object.is(after, before)) return map.has(key);
  // Unchanged is right if the Map holds this very value in its own form: in a Proxy, or as text.
  return !(kindOf(result) === "map" && result.get(key) === value) && outline(after) === outline(value);
}

/** The keys and leaves of a value, as text. */
function outline(value: unknown): string {
  const match = (node: unknown, { key }: Place): string =>
    [key, node].map((part) => (kindOf(part) === "leaf" ? String(part) : "")).join();
  return JSON.stringify(walk(value, [wildcardStep("deep")], 0, new Visitor(match), rootPlace(value)));
}

/** Removes slots of one container. */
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
