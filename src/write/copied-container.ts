// Changing the copy of one container, by its kind.

import type { Fields } from "../containers/kind.js";
import { ascending, copyArray, removeItems } from "../containers/list.js";
import { type AnyMap, copyMap, methodsFor } from "../containers/map.js";
import { deleteEntry } from "../containers/map-write.js";
import { copyObject, defineField, spreadKeys, spreadWithout } from "../containers/object.js";
import type { Route } from "../path/route.js";
import { holderOf, type Place } from "../walk/place.js";
import { blockedError } from "../walk/report.js";
import { IN_SET, LOCKED, newParent } from "./rules.js";
import { storeEntry } from "./store-entry.js";

type Container = Fields & AnyMap & unknown[];

/** A copy of the child's container with a new value for it, or a new parent where there is none. */
export function copyWith(route: Route, child: Place, value: unknown): unknown {
  const container = holderOf(child) as Container;
  if (child.within === "leaf") return newParent(route, child, value);
  if (child.within !== "plain" || child.value === undefined || !spreadKeys(container)) {
    return putInCopy(route, child, value, copyHolder(route, child));
  }
  // A spread has no setter and nothing read-only.
  const copy: Fields = { ...container };
  copy[child.key as string] = value;
  return copy;
}

export function copyHolder(route: Route, child: Place): unknown {
  const container = holderOf(child) as Container;
  if (child.within === "array") return copyArray(container);
  if (child.within === "set") throw blockedError(route, child, IN_SET);
  if (child.within !== "map") return spreadKeys(container) ? { ...container } : copyObject(container);
  const copy = copyMap(container);
  if (!copy) throw blockedError(route, child, "it is like a Map, but is none, and cannot be copied");
  return copy;
}

export function putInCopy(route: Route, child: Place, value: unknown, into: unknown): unknown {
  const { within, key } = child;
  const copy = into as Container;
  if (within === "array") copy[key as number] = value;
  else if (within === "map") storeEntry(route, child, value, copy, methodsFor(copy));
  else if (!defineField(copy, key as string, value)) throw blockedError(route, child, LOCKED);
  return copy;
}

/** The child's container without some keys. `changed` is its copy, if it has one already. */
export function copyWithout(route: Route, child: Place, gone: unknown[], changed: unknown): unknown {
  const source = (changed ?? holderOf(child)) as Container;
  const keys = child.within === "plain" && spreadKeys(source);
  return keys
    ? spreadWithout(source, keys, gone)
    : dropFromCopy(route, child, gone, changed ?? copyHolder(route, child));
}

/** The keys go together, since each removal would shift an array's other indexes. */
export function dropFromCopy(route: Route, child: Place, gone: unknown[], from: unknown): unknown {
  const copy = from as Container;
  if (child.within === "array") removeItems(copy, ascending(new Set(gone)), Array.prototype.splice);
  else if (child.within !== "map") for (const key of gone) delete copy[key as string];
  else if (!gone.every((key) => deleteEntry(copy, key, methodsFor(copy))))
    throw blockedError(route, child, LOCKED);
  return copy;
}
