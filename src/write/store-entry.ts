// Stores a value in a Map. Writes in place and writes to a copy both use it.
import type { AnyMap } from "../containers/map.js";
import { setEntry } from "../containers/map-write.js";
import { isMultimap } from "../containers/multimap.js";
import { wouldGarble } from "../containers/multimap-write.js";
import type { Route } from "../path/route.js";
import type { Place } from "../walk/place.js";
import { blockedError } from "../walk/report.js";
import { checkRepeats, ONLY_TEXT } from "./rules.js";

/** `map` is the container of `place`, or a copy of that container. `methods` supplies the `set` to call. */
export function storeEntry(route: Route, place: Place, value: unknown, map: AnyMap, methods: AnyMap): void {
  if (isMultimap(map)) {
    if (wouldGarble(map, value)) throw blockedError(route, place, ONLY_TEXT);
    // A path that continues below a repeated key has changed only the first value, and `set` would drop the others.
    if (place.step !== route.steps.at(-1)) checkRepeats(route, place);
  }
  if (setEntry(map, place.key, value, methods)) return;
  const reason = isMultimap(map)
    ? "the container is read-only, or the name or the value is invalid"
    : "the Map ignored the write. It may be read-only";
  throw blockedError(route, place, reason);
}
