// How each kind of container is changed and copied. `containers.ts` reads and lists them.
import type { AnyMap, Fields } from "./containers.js";

export function holds(container: unknown, key: unknown): boolean {
  return container instanceof Map ? container.has(key) : Object.hasOwn(container as Fields, key as string);
}

/** Stores a value as an assignment would: setters run, and a refusal throws. */
export function assign(container: unknown, key: unknown, value: unknown): void {
  if (container instanceof Map) container.set(key, value);
  else (container as Fields)[key as string] = value;
}

/** Stores a value in a copy. No setter runs, because one could reach state that the input shares. */
export function define(copy: unknown, key: unknown, value: unknown): void {
  const own = copy instanceof Map ? undefined : descriptorOf(copy, key);
  if (!own || own.writable) assign(copy, key, value);
  else
    Object.defineProperty(copy, key as string, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
}

/** Deletes keys and entries. An array closes its gaps in one pass, however many items go. */
export function discard(container: unknown, keys: readonly unknown[]): void {
  if (!Array.isArray(container)) {
    for (const key of keys) {
      if (container instanceof Map) container.delete(key);
      else delete (container as Fields)[key as string];
    }
    return;
  }
  const indexes = Uint32Array.from(keys as number[]).sort();
  let end = indexes[0] as number;
  for (let from = end, gone = 0; from < container.length; from++) {
    if (from === indexes[gone]) gone++;
    else if (from in container) container[end++] = container[from];
    else delete container[end++];
  }
  container.length = end;
}

/** The descriptor that an assignment to this key would obey, own or inherited. */
export function descriptorOf(container: unknown, key: unknown): PropertyDescriptor | undefined {
  for (let owner = container; owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key as string);
    if (descriptor) return descriptor;
  }
  return undefined;
}

export function hasSetter(container: unknown, key: unknown): boolean {
  return !(container instanceof Map) && !!descriptorOf(container, key)?.set;
}

/** A shallow, unfrozen copy with the same prototype. */
export function shallowCopy(container: object): object {
  const prototype = Object.getPrototypeOf(container);
  if (prototype === Array.prototype) return (container as unknown[]).slice();
  if (prototype === Object.prototype && isAssignable(container)) return Object.assign({}, container);
  const copy = Array.isArray(container) ? [] : container instanceof Map ? new Map(container as AnyMap) : {};
  for (const key of Reflect.ownKeys(container)) {
    const descriptor = descriptorOf(container, key) as PropertyDescriptor;
    if ("value" in descriptor) descriptor.writable = true;
    // Only an array's `length` is there already, and it is never configurable.
    descriptor.configurable = !Object.hasOwn(copy, key);
    Object.defineProperty(copy, key, descriptor);
  }
  return Object.setPrototypeOf(copy, prototype);
}

/**
 * Whether the fastest copy is a true one. It skips properties that are not enumerable, takes an own
 * `__proto__` for a new prototype, and cannot shadow the names of a frozen `Object.prototype`.
 */
function isAssignable(object: object): boolean {
  return (
    Object.keys(object).length === Object.getOwnPropertyNames(object).length &&
    !Object.hasOwn(object, "__proto__") &&
    Object.isExtensible(Object.prototype)
  );
}
