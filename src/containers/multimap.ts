// `URLSearchParams`, `FormData` and `Headers`: Maps in which a key may repeat.
import { tagOf } from "./kind.js";

export interface Multimap extends Map<unknown, unknown> {
  append(key: unknown, value: unknown): void;
  getAll?(key: unknown): unknown[];
}

export function isMultimap(map: Map<unknown, unknown>): map is Multimap {
  return map.size === undefined || ("getAll" in map && tagOf(map) !== "Map");
}

/** Every value of the key, in order. `get` would not do: `Headers` joins cookies, and throws for an invalid name. */
export function valuesOf(map: Multimap, key: unknown): unknown[] {
  // These Maps have only string keys, and their methods throw for a symbol.
  if (typeof key === "symbol") return [];
  if (map.getAll && !isHeaders(map)) return map.getAll(key);
  const isKey = keyMatcher(map, key);
  return [...map].flatMap(([name, value]) => (isKey(name) ? value : []));
}

/** Returns a test for the names that mean this key. The names of headers ignore letter case. */
export function keyMatcher(map: Multimap, key: unknown): (name: unknown) => boolean {
  const fold = (name: unknown): string => (isHeaders(map) ? `${name}`.toLowerCase() : `${name}`);
  const wanted = fold(key);
  return (name) => fold(name) === wanted;
}

/** The standard `Headers` has no `getAll`. Bun's has one, which throws for every name but `set-cookie`. */
function isHeaders(map: Multimap): boolean {
  return !map.getAll || tagOf(map) === "Headers";
}

export function isRepeated(map: Map<unknown, unknown>, key: unknown): boolean {
  return isMultimap(map) && valuesOf(map, key).length > 1;
}

export function copyMultimap(map: Multimap): Multimap {
  const copy: Multimap = Reflect.construct(map.constructor, []);
  for (const [key, value] of map) copy.append(key, value);
  return copy;
}
