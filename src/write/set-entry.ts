import { kindOf } from "../containers/kind.js";
import { type AnyMap, entryOf } from "../containers/map.js";
import { wildcardStep } from "../path/step.js";
import { type Place, rootPlace } from "../walk/place.js";
import { Visitor } from "../walk/visitor.js";
import { walk } from "../walk/walk.js";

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
