import { getOrThrow, remove, set } from "keytrail";
import { describe, expect, test, vi } from "vitest";
import { failure } from "../support.js";

describe("a failed write", () => {
  const stubborn = (target) => new Proxy(target, { deleteProperty: () => false });

  test("leaves order, attributes, holes and an own __proto__ key as they were", () => {
    const rows = [
      JSON.parse('{"a":1,"__proto__":{"x":1},"b":2}'),
      Object.defineProperties(
        {},
        { a: { value: 1, enumerable: true, configurable: true }, b: { value: 2, configurable: true } },
      ),
      Object.defineProperty({}, "a", { get: () => 1, enumerable: true, configurable: true }),
      Object.assign([], { 0: 1, 2: 3, length: 5 }),
      Object.preventExtensions({ a: 1 }),
    ];
    const describeAll = () =>
      rows.map((row) => [Object.getPrototypeOf(row), Object.entries(Object.getOwnPropertyDescriptors(row))]);
    const before = describeAll();
    for (const path of ["*.*", "*.0", "*.a"]) {
      expect(failure(() => remove([...rows, stubborn({ 0: 1, a: 1 })], path)).code).toBe("blocked");
      expect(describeAll()).toEqual(before);
    }
  });

  test("puts back an array that refuses halfway", () => {
    const list = stubborn([1, 2, 3]);
    expect(failure(() => remove(list, "0")).code).toBe("blocked");
    expect(list).toEqual([1, 2, 3]);
  });

  test.each([
    ["set", (data) => set(data, "1.0", 2)],
    ["set", (data) => set(data, "*.0", 2)],
    ["deleteProperty", (data) => remove(data, "*.0")],
  ])("runs a %s trap once, and lets its error through", (trap, write) => {
    for (const target of [{ 0: 1 }, [1]]) {
      const error = new TypeError("read-only");
      const fn = vi.fn(() => {
        throw error;
      });
      const data = [[1], new Proxy(target, { [trap]: fn })];
      expect(() => write(data)).toThrow(expect.toSatisfy((thrown) => thrown === error));
      expect([fn.mock.calls.length, data[0]]).toEqual([1, [1]]);
    }
  });

  test("names its place, though the walk skipped the way there", () => {
    const data = { a: [{ b: new Map([["c", { d: { e: Object.freeze({ f: 1 }) } }]]) }] };
    expect(failure(() => set(data, "a.-1.b.c.d.e.f", 2))).toMatchObject({
      at: "a.0.b.c.d.e",
      options: ["f"],
    });
  });

  test("runs no getter for its error", () => {
    const get = vi.fn();
    const data = Object.freeze(Object.defineProperty({ none: undefined }, "db", { get, enumerable: true }));
    expect(failure(() => getOrThrow(data, "port")).options).toEqual(["db"]);
    expect(failure(() => set(data, "db", 1)).code).toBe("blocked");
    expect(get).not.toHaveBeenCalled();
  });
});

describe("a failed removal", () => {
  const refuser = () => new Proxy({ 0: 1, a: 1 }, { deleteProperty: () => false });

  test("gives an array its holes back", () => {
    const create = () => Object.assign([], { 0: "a", 2: "b" });
    const lists = [create(), new Proxy([1], { deleteProperty: () => false })];
    expect(failure(() => remove(lists, "*.0")).code).toBe("blocked");
    expect(lists[0]).toStrictEqual(create());
  });

  test("gives each row its own order of keys back, and runs no getter", () => {
    const get = vi.fn();
    const withGetter = Object.defineProperty({ a: 1 }, "b", { get, enumerable: true, configurable: true });
    const rows = [{ a: 1, b: 2 }, { a: 1, b: 2 }, { b: 2, a: 1 }, withGetter];
    expect(failure(() => remove([...rows, refuser()], "*.a")).code).toBe("blocked");
    expect(rows.map((row) => Object.keys(row).join(""))).toEqual(["ab", "ab", "ba", "ab"]);
    expect(get).not.toHaveBeenCalled();
  });

  test("restores the data behind a view that its setter has emptied", () => {
    const stored = { token: "t", id: 1 };
    const view = new (class View {})();
    for (const key of Object.keys(stored)) {
      const set = (value) => Object.assign(stored, { [key]: value });
      Object.defineProperty(view, key, { get: () => stored[key], set, enumerable: true });
    }
    class Owner {
      get profile() {
        return view;
      }
      set profile(value) {
        if (value === undefined) stored.token = undefined;
      }
    }
    expect(failure(() => remove(new Owner(), "profile")).code).toBe("blocked");
    expect(stored).toEqual({ token: "t", id: 1 });
  });
});

test("a failed removal keeps a key that cannot be deleted to restore the order", () => {
  const row = Object.defineProperty({ a: 1 }, "fixed", { value: 2, enumerable: true });
  const refuser = new Proxy({ a: 1 }, { deleteProperty: () => false });
  expect(failure(() => remove([row, refuser], "*.a")).code).toBe("blocked");
  expect(row).toEqual({ a: 1, fixed: 2 });
});

test("a failed write does not rewrite a multimap that it has not changed", () => {
  const params = new URLSearchParams("a=1&b=2");
  const append = vi.spyOn(params, "append");
  const refuser = new Proxy({}, { set: () => false });
  expect(failure(() => set([params, refuser], "*.a", "1")).code).toBe("blocked");
  expect([String(params), append.mock.calls]).toEqual(["a=1&b=2", []]);
});
