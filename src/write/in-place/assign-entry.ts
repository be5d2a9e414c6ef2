// Stores one value in a Map, in place.

import { type AnyMap, isMapLocked } from "../../containers/map.js";
import { RepeatedValues } from "../../containers/multimap-write.js";
import type { Route } from "../../path/route.js";
import { holderOf, type Place } from "../../walk/place.js";
import { blockedError } from "../../walk/report.js";
import { LOCKED } from "../rules.js";
import { storeEntry } from "../store-entry.js";
import { allOrNothing, type Journal, saveEntry } from "./journal.js";

export function assignEntry(route: Route, slot: Place, value: unknown, journal: Journal | undefined): void {
  const map = holderOf(slot) as AnyMap;
  if (isMapLocked(map, false)) throw blockedError(route, slot, LOCKED);
  if (!journal && value instanceof RepeatedValues) {
    // One key with several values takes several calls, and any of them may fail.
    allOrNothing(value.values.length, (own) => assignEntry(route, slot, value, own));
    return;
  }
  if (journal) saveEntry(journal, map, slot.key);
  storeEntry(route, slot, value, map, map);
}
