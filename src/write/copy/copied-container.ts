// Copies one container, and changes the copy. Each function takes the place of a child, and acts on that child's holder.

import type { Fields } from "../../containers/kind.js";
import { ascending, copyArray, removeItems } from "../../containers/list.js";
import type { AnyMap } from "../../containers/map.js";
import { copyMap, methodsFor } from "../../containers/map-copy.js";
import { deleteEntry, setEntry } from "../../containers/map-write.js";
import { defineField, isPrivateAccessError } from "../../containers/object.js";
import { copyObject, spreadKeys, spreadWithout } from "../../containers/object-copy.js";
import type { Route } from "../../path/route.js";
import { holderOf, isInArray, isInMap, isInObject, type Place } from "../../walk/place.js";
import { type BlockedVerb, blockedError } from "../../walk/report.js";
import { checkEntry, IN_SET, MAP_REFUSED } from "../checks.js";
import type { Graph } from "../deep/graph.js";
import { newParent } from "../destination.js";

const MAP_NOT_COPYABLE = "this Map cannot be copied. Convert it with new Map()";

/** Returns a copy of the holder in which the child has a new value. If the holder is missing, it is created. */
export function copyWith(route: Route, child: Place, value: unknown): unknown {
  if (child.within === "leaf") return newParent(route, child, value);
  // The common case replaces a property of a plain object. A spread has no setters, so an assignment is safe.
  if (child.within === "plain" && child.value !== undefined) {
    const object = holderOf(child) as Fields;
    if (spreadKeys(object)) {
      const copy = { ...object };
      copy[child.key as PropertyKey] = value;
      return copy;
    }
  }
  return putInCopy(route, child, value, copyHolder(route, child));
}

/** Returns a shallow copy of the child's holder. */
export function copyHolder(route: Route, child: Place): unknown {
  if (isInArray(child)) return copyArray(child.parent.value);
  if (isInObject(child)) {
    const object = child.parent.value;
    return spreadKeys(object) ? { ...object } : copyObject(object);
  }
  if (!isInMap(child)) throw blockedError(route, child, IN_SET);
  const copy = copyMap(child.parent.value);
  if (!copy) throw blockedError(route, child, MAP_NOT_COPYABLE);
  return copy;
}

/**
 * Returns the copy of the child's holder. It copies the holder and all its ancestors if that has not been done, and links
 * each copy into every place that held its original. `copies` maps each original to its copy.
 */
export function copyFor({ route, waysTo }: Graph, child: Place, copies: Map<unknown, unknown>): unknown {
  for (const way of waysTo(child)) {
    const holder = holderOf(way);
    if (!copies.has(holder)) copies.set(holder, copyHolder(route, way));
    if (way !== child) putInCopy(route, way, copies.get(way.value), copies.get(holder));
  }
  return copies.get(holderOf(child));
}

/** Stores the child's new value in `copy`, which is a copy of its holder. Returns `copy`. */
export function putInCopy(route: Route, child: Place, value: unknown, copy: unknown): unknown {
  if (isInArray(child)) (copy as unknown[])[child.key] = value;
  else if (isInMap(child)) {
    const map = copy as AnyMap;
    checkEntry(route, child, value);
    const methods = methodsFor(map);
    const mayRename = methods.set !== Map.prototype.set;
    changeMapCopy(route, child, "write", () => setEntry(map, child.key, value, methods, mayRename));
  } else if (!defineField(copy as Fields, child.key as PropertyKey, value)) {
    throw blockedError(route, child, "the property is read-only");
  }
  return copy;
}

/** Returns a copy of the child's holder without some keys. `copy` is the copy that has been made already, if any. */
export function copyWithout(route: Route, child: Place, omitted: unknown[], copy: unknown): unknown {
  if (child.within === "plain") {
    const object = (copy ?? holderOf(child)) as Fields;
    const keys = spreadKeys(object);
    if (keys) return spreadWithout(object, keys, omitted);
  }
  return dropFromCopy(route, child, omitted, copy ?? copyHolder(route, child));
}

/**
 * Removes keys from `copy`, and returns it. It takes all the keys at once, because each removal from an array shifts
 * the later indexes.
 */
export function dropFromCopy(route: Route, child: Place, omitted: unknown[], copy: unknown): unknown {
  if (child.within === "array")
    removeItems(copy as unknown[], ascending(new Set(omitted)), Array.prototype.splice);
  else if (child.within === "map") {
    const map = copy as AnyMap;
    const methods = methodsFor(map);
    changeMapCopy(route, child, "remove", () => omitted.every((key) => deleteEntry(map, key, methods)));
  } else for (const key of omitted) delete (copy as Fields)[key as PropertyKey];
  return copy;
}

/** `change` calls the methods of a copied Map, and returns whether the copy has taken the change. */
function changeMapCopy(route: Route, child: Place, verb: BlockedVerb, change: () => boolean): void {
  try {
    if (change()) return;
  } catch (cause) {
    throw isPrivateAccessError(cause) ? blockedError(route, child, MAP_NOT_COPYABLE, verb, { cause }) : cause;
  }
  throw blockedError(route, child, MAP_REFUSED, verb);
}
