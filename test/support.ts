import { PathError } from "keytrail";
import { expect } from "vitest";

/** The `PathError` that the action throws. Anything else fails the test. */
export function failure(action: () => unknown): PathError {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(PathError);
    return error as PathError;
  }
  throw new Error("Expected a PathError, but nothing was thrown");
}

export const createBlog = () => ({
  users: {
    Bob: { "last-on": "today", age: 42, "sec-level": 99 },
    Phil: { "last-on": "now", age: 0, "sec-level": 10 },
  },
  posts: [
    { title: "a", likes: 3, tags: ["x", "y"], editor: { name: "E" } },
    { title: "b", likes: 8, tags: ["z"], editor: null },
  ],
});

export function chain(depth: number, wrap: (inner: object) => object, end: object): object {
  let data = end;
  for (let level = 0; level < depth; level++) data = wrap(data);
  return data;
}

export function deepFreeze<Value>(value: Value): Value {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const child of value instanceof Map ? value.values() : Object.values(value)) deepFreeze(child);
  return value;
}

/** Has all that a Map has, and is none. */
export class MapLike {
  #entries: Map<unknown, unknown>;
  constructor(entries) {
    this.#entries = new Map(entries);
  }
  get size() {
    return this.#entries.size;
  }
  static {
    for (const name of [
      "get",
      "has",
      "set",
      "delete",
      "keys",
      "values",
      "entries",
      "forEach",
      Symbol.iterator,
    ]) {
      MapLike.prototype[name] = function (...args) {
        return this.#entries[name](...args);
      };
    }
  }
}
