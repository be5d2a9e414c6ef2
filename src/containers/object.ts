// Reads, inspects and defines the properties of plain objects and class instances.
import type { Step } from "../path/step.js";
import { type Fields, isPrototype, tagOf } from "./kind.js";

/** Reads a property. A name such as `constructor` is found only as an own property, and never on a prototype object. */
export function fieldOf(object: Fields, { key, ownOnly }: Step): unknown {
  return ownOnly && (!Object.hasOwn(object, key) || isPrototype(object)) ? undefined : object[key];
}

/** Returns the keys that `**` follows. An Error keeps the errors that it wraps in keys that are not enumerable. */
export function keysForSearch(instance: Fields): string[] {
  const keys = Object.keys(instance);
  return isError(instance) ? [...new Set([...keys, "cause", "errors"])] : keys;
}

/** Whether the value is an Error of any realm. */
export function isError(value: unknown): boolean {
  return value instanceof Error || tagOf(value) === "Error";
}

export function isUrl(value: unknown): boolean {
  return tagOf(value) === "URL";
}

/** Whether the value is a `TypeError` of any realm. */
export function isTypeError(error: unknown): boolean {
  return (error as Error | undefined)?.name === "TypeError";
}

/** Returns the keys that hold a value or a getter. No getter runs. */
export function visibleKeys(object: Fields): string[] {
  return Object.keys(object).filter((key) => {
    const descriptor = descriptorOf(object, key);
    return descriptor?.get || descriptor?.value !== undefined;
  });
}

/** Returns the descriptor that an assignment to this key would obey, whether it is own or inherited. */
export function descriptorOf(object: unknown, key: PropertyKey): PropertyDescriptor | undefined {
  for (let owner = object; owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

/** What a write does with a key. */
export type KeyAction = "write" | "remove";

/** Whether the engine would refuse to assign or to delete the property. */
export function isFieldLocked(object: object, key: PropertyKey, action: KeyAction): boolean {
  const own = Object.getOwnPropertyDescriptor(object, key);
  if (action === "remove") return own?.configurable === false;
  const descriptor = own ?? descriptorOf(object, key);
  if (descriptor && !descriptor.writable) return !descriptor.set;
  return !own && !Object.isExtensible(object);
}

/**
 * Whether the engine threw this error because a Proxy's trap returned `false`. Only the message tells such an error
 * from one that the trap threw. `Reflect.set` would be exact, but it doubles the time of a write, and cannot splice.
 */
export function isProxyRefusal(error: unknown): boolean {
  return (
    tagOf(error) === "Error" &&
    /^TypeError: .*((trap|handler) returned fals|Unable to delete property)/.test(String(error))
  );
}

/** Whether a method threw because it ran on a copy, which lacks the `#private` members of its original. */
export function isPrivateAccessError(error: unknown): boolean {
  // Engines and compilers each word this error in their own way.
  return isTypeError(error) && /private (member|field|method|element)|Receiver must be an/i.test(`${error}`);
}

/**
 * Stores a value in a copy, and returns whether that worked. No setter runs, because a setter could change the original.
 * The setters of a URL are the exception, since they are the only way to change it.
 */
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

/** Adds a key to a new plain object. An assignment would fail for `__proto__`, or if `Object.prototype` is frozen. */
export function putField(object: Fields, key: PropertyKey, value: unknown): void {
  if (key in Object.prototype) defineField(object, key, value);
  else object[key] = value;
}
