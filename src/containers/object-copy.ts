// Copies plain objects and class instances.
import { isIndex } from "../path/step.js";
import { type Fields, isClassless } from "./kind.js";
import { descriptorOf, isError, isUrl, putField } from "./object.js";

/**
 * Returns the keys of the object if `{ ...object }` is a faithful copy of it. That is not so for an object with another
 * prototype, or with a property that is not enumerable.
 */
export function spreadKeys(object: Fields): string[] | undefined {
  if (Object.getPrototypeOf(object) !== Object.prototype) return undefined;
  const keys = Object.keys(object);
  return keys.length === Object.getOwnPropertyNames(object).length ? keys : undefined;
}

/** Up to this many keys, searching an array is quicker than building a Set. */
const FEW_KEYS = 8;

/**
 * Copies as a spread does, but leaves out some keys. Deleting them afterwards would take longer, and would make the
 * copy slower to read.
 */
export function spreadWithout(object: Fields, keys: string[], omitted: unknown[]): Fields {
  const copy: Fields = {};
  const lookup = omitted.length > FEW_KEYS ? new Set(omitted) : undefined;
  for (const key of keys) {
    const isOmitted = lookup ? lookup.has(key) : omitted.includes(key);
    if (!isOmitted) putField(copy, key, object[key]);
  }
  for (const key of Object.getOwnPropertySymbols(object)) {
    if (Object.prototype.propertyIsEnumerable.call(object, key) && !omitted.includes(key))
      copy[key] = object[key];
  }
  return copy;
}

/** Copies an object with its prototype. A URL and an Error have internal state, which only a constructor can create. */
export function copyObject(object: Fields): object {
  if (isUrl(object)) return Object.assign(Reflect.construct(object.constructor, [object.href]), object);
  if (!isError(object)) return copyFields(object, {});
  // In some engines `stack` is an inherited getter, and so is not among the own keys.
  return copyFields(object, new Error(), [...Reflect.ownKeys(object), "stack"]);
}

/** Gives `copy` the prototype and the properties of `source`. The properties are writable even if `source` is frozen. */
export function copyFields<Copy extends object>(
  source: object,
  copy: Copy,
  keys: PropertyKey[] = Reflect.ownKeys(source),
): Copy {
  const prototype = Object.getPrototypeOf(source);
  const isPlain = prototype && isClassless(source);
  const isArray = Array.isArray(copy);
  for (const key of keys) {
    let descriptor = descriptorOf(source, key) ?? {};
    const { get, enumerable = false } = descriptor;
    // A getter becomes its value where a spread or `slice` would read it. The getter of `stack` works only on its Error.
    const becomesValue = isPlain ? enumerable : key === "stack" || (isArray && isIndex(String(key)));
    if (get && becomesValue) descriptor = { enumerable, value: get.call(source) };
    if ("value" in descriptor) descriptor.writable = true;
    // The `length` of an array exists already, and is never configurable.
    descriptor.configurable = !(isArray && key === "length");
    Object.defineProperty(copy, key, descriptor);
  }
  return Object.setPrototypeOf(copy, prototype);
}
