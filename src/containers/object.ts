// Plain objects and class instances, Errors and URLs among them.
import type { Step } from "../path/step.js";
import { type Fields, isPrototype, tagOf } from "./kind.js";

export function fieldOf(object: Fields, { key, ownOnly }: Step): unknown {
  return ownOnly && (!Object.hasOwn(object, key) || isPrototype(object)) ? undefined : object[key];
}

/** An Error keeps what it wraps in keys that are not enumerable. */
export function keysForSearch(instance: Fields): string[] {
  const keys = Object.keys(instance);
  return isError(instance) ? [...new Set([...keys, "cause", "errors"])] : keys;
}

function isError(object: object): boolean {
  return object instanceof Error || tagOf(object) === "Error";
}

/** The keys that hold a value or a getter, found without running any. */
export function visibleKeys(object: Fields): string[] {
  return Object.keys(object).filter((key) => {
    const descriptor = descriptorOf(object, key);
    return descriptor?.get || descriptor?.value !== undefined;
  });
}

/** The descriptor that an assignment to this key would obey, own or inherited. */
export function descriptorOf(object: unknown, key: unknown): PropertyDescriptor | undefined {
  for (let owner = object; owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key as string);
    if (descriptor) return descriptor;
  }
  return undefined;
}

export function isFieldLocked(object: Fields, key: string, removing: boolean): boolean {
  const own = Object.getOwnPropertyDescriptor(object, key);
  if (removing) return own?.configurable === false;
  const descriptor = own ?? descriptorOf(object, key);
  if (descriptor && !descriptor.writable) return !descriptor.set;
  return !own && !Object.isExtensible(object);
}

/**
 * Whether the engine threw this because a Proxy's trap said no, and not the trap itself. Only the words
 * tell. `Reflect.set` would be exact, but it doubles the time of a write, and `splice` has no such twin.
 */
export function isProxyRefusal(error: unknown): boolean {
  return /^TypeError: .*((trap|handler) returned fals|Unable to delete property)/.test(
    tagOf(error) === "Error" ? String(error) : "",
  );
}

/** Of any realm. */
export function isTypeError(error: unknown): boolean {
  return (error as Error | undefined)?.name === "TypeError";
}

/** Gives a way to put a key back as it is now, at the end of its object. */
export function saveField(object: Fields, key: string): () => void {
  const saved = descriptorOf(object, key) as Fields;
  const value = saved.get && !saved.set ? undefined : object[key];
  return () => {
    // A framework hears an assignment, and then makes the property its own way.
    if (!descriptorOf(object, key)) Reflect.set(object, key, value);
    const now = Object.getOwnPropertyDescriptor(object, key) as Fields | undefined;
    if (!now || Object.keys(saved).some((name) => name !== "value" && now[name] !== saved[name])) {
      Object.defineProperty(object, key, saved);
    }
  };
}

/** The fastest copy, if it is a true one. It keeps no prototype, and skips what is not enumerable. */
export function copyBySpread(object: Fields): Fields | undefined {
  const isTrue =
    Object.getPrototypeOf(object) === Object.prototype &&
    Object.keys(object).length === Object.getOwnPropertyNames(object).length;
  return isTrue ? { ...object } : undefined;
}

export function copyObject(object: Fields): object {
  // These two have state that no property shows, so only their constructors can make one.
  if (isUrl(object)) return Object.assign(Reflect.construct(object.constructor, [object.href]), object);
  return copyFields(object, isError(object) ? new Error() : {});
}

function isUrl(object: object): boolean {
  return tagOf(object) === "URL";
}

/** Gives `copy` the prototype and the own properties of `source`, unfrozen. */
export function copyFields<Copy extends object>(
  source: object,
  copy: Copy,
  keys: PropertyKey[] = Reflect.ownKeys(source),
): Copy {
  const prototype = Object.getPrototypeOf(source);
  const isPlain = prototype && !Object.getPrototypeOf(prototype);
  for (const key of keys) {
    let descriptor = descriptorOf(source, key) as PropertyDescriptor;
    const { get, enumerable = false } = descriptor;
    // As with a spread. An Error's `stack` is a getter in some engines, which serves no other object.
    if (get && (isPlain ? enumerable : key === "stack")) descriptor = { enumerable, value: get.call(source) };
    if ("value" in descriptor) descriptor.writable = true;
    // An array's `length` is there already, and is never configurable.
    descriptor.configurable = key !== "length" || !Array.isArray(copy);
    Object.defineProperty(copy, key, descriptor);
  }
  return Object.setPrototypeOf(copy, prototype);
}

/** Stores a value in a copy. No setter runs, as one could reach the input, except a URL's own. */
export function defineField(copy: Fields, key: string, value: unknown): boolean {
  const descriptor = descriptorOf(copy, key);
  if (descriptor && !descriptor.writable) {
    return isUrl(copy)
      ? Reflect.set(copy, key, value)
      : Reflect.defineProperty(copy, key, { value, writable: true, enumerable: true, configurable: true });
  }
  copy[key] = value;
  return true;
}

/** Adds a key to a new plain object. An assignment would not do for `__proto__`, or under a frozen prototype. */
export function putField(object: Fields, key: string, value: unknown): void {
  if (key in Object.prototype) defineField(object, key, value);
  else object[key] = value;
}
