// What a write to a Map refuses, whether the Map is the original or a copy.

import { EntryWrite } from "../containers/map-write.js";
import type { Route } from "../path/route.js";
import type { Place } from "../walk/place.js";
import { checkRepeats, checkStorable } from "./checks.js";

export const MAP_REFUSED = "it is read-only, or cannot hold this key or value";

export function checkEntry(route: Route, destination: Place, value: unknown): void {
  if (value instanceof EntryWrite) return;
  checkStorable(route, destination, value);
  // A path that continues below a repeated key has changed only the first value, and `set` would drop the others.
  if (destination.step !== route.steps.at(-1)) checkRepeats(route, destination);
}
