// Copies a Map. A Map-like object, such as an immer draft, acts as a Map but keeps its entries elsewhere.
import { tagOf } from "./kind.js";
import type { AnyMap } from "./map.js";
import { isMultimap, type Multimap } from "./multimap.js";
import { descriptorOf } from "./object.js";
import { copyFields } from "./object-copy.js";

/** Returns a copy that shares no storage with the Map, or `undefined` if no such copy can be made. */
export function copyMap(map: AnyMap): AnyMap | undefined {
  try {
    if (isMultimap(map)) return copyMultimap(map);
    const copy = new Map(Map.prototype.entries.call(map));
    // immer freezes a Map by giving it own methods that throw. The copy must not get those.
    const fields = Reflect.ownKeys(map).filter((key) => !(key in Map.prototype));
    if (usesOwnStorage(copyFields(map, copy, fields), map.size)) return copy;
  } catch {
    // The Map has no built-in storage, or the constructor of a multimap needs arguments.
  }
  // A Map-like object has the tag of a Map, and is copied to a built-in Map.
  return tagOf(map) === "Map" ? new Map(map) : undefined;
}

/**
 * Whether the copy keeps its entries in the built-in storage. This adds an entry there for a moment. A subclass counts
 * that entry in `size`, and a Map-like object does not.
 */
function usesOwnStorage(copy: AnyMap, size: number): boolean {
  Map.prototype.set.call(copy, copy, 0);
  const hasGrown = copy.size > size;
  Map.prototype.delete.call(copy, copy);
  return hasGrown;
}

function copyMultimap(map: Multimap): Multimap {
  const copy: Multimap = Reflect.construct(map.constructor, []);
  for (const [key, value] of map) copy.append(key, value);
  return copy;
}

/**
 * Returns the object whose `set` and `delete` are safe to call on a copy. If a field of the copy holds an object, the
 * original shares that object, and the methods of a subclass could change it. The built-in methods are used then.
 */
export function methodsFor(copy: AnyMap): AnyMap {
  const sharesState = Reflect.ownKeys(copy).some((key) => {
    const { value, get } = descriptorOf(copy, key) as PropertyDescriptor;
    return get || Object(value) === value;
  });
  return sharesState && !isMultimap(copy) ? Map.prototype : copy;
}
