// Plain objects and class instances, Errors and URLs among them.
import { isIndex, type Step } from "../path/step.js";
import { type Fields, isClassless, isPrototype, tagOf } from "./kind.js";

export function fieldOf(object: Fields, { key, ownOnly }: Step): unknown {
  return ownOnly && (!Object.hasOwn(object, key) || isPrototype(object)) ? undefined : object[key];
}

/** An Error keeps what it wraps in keys that are not enumerable. */
export function keysForSearch(instance: Fields): string[] {
  const keys = Object.keys(instance);
  return isError(instance) ? [...new Set([...keys, "cause", "errors"])] : keys;
}

export function isError(object: unknown): boolean {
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

export function isFieldLocked(object: object, key: PropertyKey, removing: boolean): boolean {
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

/** The keys of an object that a spread would copy truly: it keeps no prototype, and skips what is not enumerable. */
export function spreadKeys(object: Fields): string[] | undefined {
  if (Object.getPrototypeOf(object) !== Object.prototype) return undefined;
  const keys = Object.keys(object);
  return keys.length === Object.getOwnPropertyNames(object).length ? keys : undefined;
}

/** A spread without some keys. Deleting them from a copy would be slower, and leave a slower object. */
export function spreadWithout(object: Fields, keys: string[], gone: unknown[]): Fields {
  const copy: Fields = {};
  const many = gone.length > 8 && new Set(gone);
  for (const key of keys) if (!(many ? many.has(key) : gone.includes(key))) putField(copy, key, object[key]);
  for (const key of Object.getOwnPropertySymbols(object)) {
    if (Object.prototype.propertyIsEnumerable.call(object, key) && !gone.includes(key))
      copy[key] = object[key];
  }
  return copy;
}

export function copyObject(object: Fields): object {
  // These two have state that no property shows, so only their constructors can make one.
  if (isUrl(object)) return Object.assign(Reflect.construct(object.constructor, [object.href]), object);
  if (!isError(object)) return copyFields(object, {});
  // Some engines keep the stack behind an inherited getter.
  return copyFields(object, new Error(), [...Reflect.ownKeys(object), "stack"]);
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
  const isPlain = prototype && isClassless(source);
  for (const key of keys) {
    let descriptor = descriptorOf(source, key) ?? {};
    const { get, enumerable = false } = descriptor;
    // As with a spread. An Error's `stack` is a getter in some engines, which serves no other object.
    const isItem = Array.isArray(copy) && typeof key === "string" && isIndex(key);
    if (get && (isPlain ? enumerable : isItem || key === "stack"))
      descriptor = { enumerable, value: get.call(source) };
    if ("value" in descriptor) descriptor.writable = true;
    // An array's `length` is there already, and is never configurable.
    descriptor.configurable = key !== "length" || !Array.isArray(copy);
    Object.defineProperty(copy, key, descriptor);
  }
  return Object.setPrototypeOf(copy, prototype);
}

/** Stores a value in a copy. No setter runs, as one could reach the input, except a URL's own. */
export function defineField(copy: Fields, key: PropertyKey, value: unknown): boolean {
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
export function putField(object: Fields, key: PropertyKey, value: unknown): void {
  if (key in Object.prototype) defineField(object, key, value);
  else object[key] = value;
}
