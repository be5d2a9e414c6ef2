// Puts each kind of container back as it was, after a write has failed. `write/in-place/journal.ts` decides when.
import { type Fields, kindOf } from "./kind.js";
import type { AnyMap } from "./map.js";
import { isMultimap } from "./multimap.js";
import { type MapEntries, replaceEntries } from "./multimap-entries.js";
import { descriptorOf } from "./object.js";

/** Gives the Map its saved entries again, in their order. Entries that are still right are left alone where possible. */
export function restoreEntries(map: AnyMap, saved: MapEntries): void {
  const current = [...map];
  const hasSameKey = (index: number): boolean => Object.is(saved[index]?.[0], current[index]?.[0]);
  const hasSameValue = (index: number): boolean => Object.is(saved[index]?.[1], current[index]?.[1]);
  if (isMultimap(map)) {
    const isUnchanged =
      saved.length === current.length &&
      saved.every((_entry, index) => hasSameKey(index) && hasSameValue(index));
    if (!isUnchanged) replaceEntries(map, saved);
    return;
  }
  // A Map adds keys only at its end. So every entry from the first misplaced one on is deleted, and then added again.
  let inPlace = 0;
  while (inPlace < Math.min(saved.length, current.length) && hasSameKey(inPlace)) inPlace++;
  for (const [key] of current.slice(inPlace)) map.delete(key);
  for (const [index, [key, value]] of saved.entries()) {
    if (index >= inPlace || !hasSameValue(index)) restoreEntry(map, key, value);
  }
}

function restoreEntry(map: AnyMap, key: unknown, value: unknown): void {
  map.set(key, value);
  if (Object.is(map.get(key), value)) return;
  try {
    // The `set` of a subclass has converted the value a second time. The built-in `set` stores it unchanged.
    Map.prototype.set.call(map, key, value);
  } catch {
    // The Map has no built-in storage, so its own `set` is all that can be done.
  }
}

/** Saves the items and holes from `first` on. Returns a function that restores those that have changed since. */
export function saveItems(array: unknown[], first: number): () => void {
  const saved = Array.prototype.slice.call(array, first);
  return () => {
    for (let offset = 0; offset < saved.length; offset++) {
      const index = first + offset;
      if (!(offset in saved)) Reflect.deleteProperty(array, index);
      else if (!(index in array) || !Object.is(array[index], saved[offset]))
        Reflect.set(array, index, saved[offset]);
    }
    if (array.length !== first + saved.length) array.length = first + saved.length;
  };
}

/** Brings back a deleted property, with the attributes in `saved`. */
export function restoreField(
  object: Fields,
  key: PropertyKey,
  saved: PropertyDescriptor,
  value: unknown,
): void {
  // An assignment comes first, because a framework notices it and starts to watch the property again.
  if (!descriptorOf(object, key)) Reflect.set(object, key, value);
  const current = Object.getOwnPropertyDescriptor(object, key);
  const hasSameAttributes =
    current &&
    Object.entries(saved).every(
      ([name, wanted]) => name === "value" || Reflect.get(current, name) === wanted,
    );
  if (!hasSameAttributes) Object.defineProperty(object, key, saved);
}

/** Returns the own keys of the same sort as `key`, in order. An object orders its names and its symbols separately. */
export function orderOf(object: Fields, key: unknown): PropertyKey[] {
  return typeof key === "symbol" ? Object.getOwnPropertySymbols(object) : Object.getOwnPropertyNames(object);
}

/** An object adds keys only at its end. So every key from the first misplaced one on is deleted, and then added again. */
export function restoreOrder(object: Fields, order: PropertyKey[]): void {
  const current = orderOf(object, order[0]);
  const firstMisplaced = order.findIndex((key, index) => key !== current[index]);
  // If a key is still missing, the object has refused it. Deleting more keys could then lose those too.
  if (firstMisplaced < 0 || current.length !== order.length) return;
  for (const key of order.slice(firstMisplaced)) {
    const saved = descriptorOf(object, key) as PropertyDescriptor;
    const value = saved.get && !saved.set ? undefined : object[key];
    if (Reflect.deleteProperty(object, key)) restoreField(object, key, saved, value);
  }
}

/**
 * Saves the values behind the own setters of an instance, at any depth, and returns a function that restores them.
 * A nested path of a Mongoose document is such an instance. It is only a view of data that the document holds, so
 * assigning the same view again would restore nothing.
 */
export function saveView(value: unknown): () => void {
  const saved: [view: Fields, key: string, value: unknown][] = [];
  // The loop also visits the values that it adds to the Set.
  const values = new Set([value]);
  for (const each of values) {
    if (kindOf(each) !== "instance") continue;
    const view = each as Fields;
    for (const key of Object.keys(view).filter((name) => descriptorOf(view, name)?.set)) {
      saved.push([view, key, view[key]]);
      values.add(view[key]);
    }
  }
  return () => {
    for (const [view, key, old] of saved) if (!Object.is(view[key], old)) view[key] = old;
  };
}
