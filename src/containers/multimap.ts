// `URLSearchParams`, `FormData` and `Headers`: Maps in which a key may repeat.
import { tagOf } from "./kind.js";

export interface Multimap extends Map<unknown, unknown> {
  append(key: unknown, value: unknown): void;
  getAll?(key: unknown): unknown[];
}

export function isMultimap(map: Map<unknown, unknown>): map is Multimap {
  return map.size === undefined || ("getAll" in map && tagOf(map) !== "Map");
}

/** `Headers` has no `getAll`. Its `get` joins cookies, and throws for a name that no header can have. */
export function valuesOf(map: Multimap, key: unknown): unknown[] {
  // These Maps have only string keys, and their methods throw for a symbol.
  if (typeof key === "symbol") return [];
  const name = `${key}`.toLowerCase();
  return (
    map.getAll?.(key) ?? [...map].flatMap(([each, value]) => (`${each}`.toLowerCase() === name ? value : []))
  );
}

export function isRepeated(map: Map<unknown, unknown>, key: unknown): boolean {
  return isMultimap(map) && valuesOf(map, key).length > 1;
}

export function copyMultimap(map: Multimap): Multimap {
  const copy: Multimap = Reflect.construct(map.constructor, []);
  for (const [key, value] of map) copy.append(key, value);
  return copy;
}
