// Storing one value in a Map, which may be read-only, and may not say so.

import { kindOf } from "../../containers/kind.js";
import { type AnyMap, isMapLocked, setEntry } from "../../containers/map.js";
import { isMultimap } from "../../containers/multimap.js";
import { type Route, toRoute } from "../../path/route.js";
import { holderOf, type Place, rootPlace } from "../../walk/place.js";
import { blockedError } from "../../walk/report.js";
import { walk } from "../../walk/walk.js";
import { LOCKED } from "../rules.js";
import { type Journal, saveEntry } from "./journal.js";

export function assignEntry(route: Route, slot: Place, value: unknown, journal: Journal | undefined): void {
  const map = holderOf(slot) as AnyMap;
  if (isMapLocked(map, false)) throw blockedError(route, slot, LOCKED);
  if (journal) saveEntry(journal, map, slot.key);
  let result: unknown;
  const set = (key: unknown, given: unknown): void => {
    result = map.set(key, given);
  };
  if (setEntry(map, slot.key, value, { set } as AnyMap)) return;
  if (isMultimap(map)) throw blockedError(route, slot, "it is read-only, or takes no such name or value");
  // An immutable Map gives a new one. Another may hold this very value in its own form: in a Proxy, or under another key.
  const isImmutable =
    result !== map && kindOf(result) === "map" && (result as AnyMap).get(slot.key) === value;
  const held = map.has(slot.key) ? [map.get(slot.key)] : [...map.values()];
  if (isImmutable || !held.map((each) => outline(each)).includes(outline(value)))
    throw blockedError(route, slot, LOCKED);
}

/** The keys and leaves of a value, as text. */
function outline(value: unknown): string {
  const match = (node: unknown, { key }: Place): string =>
    [key, node].map((part) => (kindOf(part) === "leaf" ? String(part) : "")).join();
  return JSON.stringify(walk(value, toRoute("**").steps, 0, { match }, rootPlace(value)));
}
