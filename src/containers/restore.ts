// Putting each kind of container back as it was, after a write that failed.
import { type Fields, kindOf } from "./kind.js";
import type { AnyMap } from "./map.js";
import { isMultimap } from "./multimap.js";
import { refill } from "./multimap-write.js";
import { descriptorOf } from "./object.js";

/** An entry comes back at the end, so all from the first one out of place go round again, in order. */
export function restoreEntries(map: AnyMap, entries: [unknown, unknown][]): void {
  const now = [...map];
  const differs = (index: number, part: 0 | 1): boolean =>
    !Object.is(entries[index]?.[part], now[index]?.[part]);
  let first = 0;
  while (first < Math.min(entries.length, now.length) && !differs(first, 0)) first++;
  if (isMultimap(map)) {
    if (
      first === entries.length &&
      first === now.length &&
      !entries.some((_entry, index) => differs(index, 1))
    )
      return;
    refill(map, entries);
    return;
  }
  for (const [key] of now.slice(first)) map.delete(key);
  for (const [index, [key, value]] of entries.entries()) {
    if (index < first && !differs(index, 1)) continue;
    map.set(key, value);
    // A subclass's `set` may have changed the value once more.
    if (!Object.is(map.get(key), value)) setBuiltIn(map, key, value);
  }
}

function setBuiltIn(map: AnyMap, key: unknown, value: unknown): void {
  try {
    Map.prototype.set.call(map, key, value);
  } catch {
    // The Map is a stand-in, and has no built-in storage.
  }
}

/** Gives a way to put back an array's items and holes from `first` on, touching only those that differ. */
export function saveItems(array: unknown[], first: number): () => void {
  const saved = Array.prototype.slice.call(array, first);
  return () => {
    for (let offset = 0, index = first; offset < saved.length; offset++, index++) {
      if (!(offset in saved)) Reflect.deleteProperty(array, index);
      else if (!(index in array && Object.is(array[index], saved[offset])))
        Reflect.set(array, index, saved[offset]);
    }
    if (array.length !== first + saved.length) array.length = first + saved.length;
  };
}

export function restoreField(
  object: Fields,
  key: PropertyKey,
  saved: PropertyDescriptor,
  value: unknown,
): void {
  // A framework hears an assignment, and then makes the property its own way.
  if (!descriptorOf(object, key)) Reflect.set(object, key, value);
  const now = Object.getOwnPropertyDescriptor(object, key) as Fields | undefined;
  if (
    !now ||
    Object.entries(saved).some(([name, attribute]) => name !== "value" && now[name] !== attribute)
  ) {
    Object.defineProperty(object, key, saved);
  }
}

/** The own keys among which this key has its position. An object keeps its symbols in an order of their own. */
export function orderOf(object: Fields, key: unknown): PropertyKey[] {
  return typeof key === "symbol" ? Object.getOwnPropertySymbols(object) : Object.getOwnPropertyNames(object);
}

/** A key comes back at the end, so all from the first one out of place go round again, in order. */
export function restoreOrder(object: Fields, order: PropertyKey[]): void {
  const now = orderOf(object, order[0]);
  const first = order.findIndex((key, index) => key !== now[index]);
  // An object that did not take a key back might not take the others.
  if (first < 0 || now.length !== order.length) return;
  for (const key of order.slice(first)) {
    const saved = descriptorOf(object, key) as PropertyDescriptor;
    const value = saved.get && !saved.set ? undefined : object[key];
    if (Reflect.deleteProperty(object, key)) restoreField(object, key, saved, value);
  }
}

/**
 * Gives a way to put back what lies behind an instance's own setters. A nested path of a Mongoose document is such a
 * view of its owner, so assigning the old value again would restore nothing.
 */
export function saveView(value: unknown): () => void {
  const saved: [view: Fields, key: string, value: unknown][] = [];
  const views = new Set([value]);
  for (const view of views as Set<Fields>) {
    if (kindOf(view) !== "instance") continue;
    for (const key of Object.keys(view).filter((name) => descriptorOf(view, name)?.set)) {
      saved.push([view, key, view[key]]);
      views.add(view[key]);
    }
  }
  return () => {
    for (const [view, key, old] of saved) if (!Object.is(view[key], old)) view[key] = old;
  };
}
