// A write on a copy must agree with the same write in place, so each case runs in both ways.
import { get, remove, removeIn, set, setIn, update, updateIn } from "keytrail";
import { describe, expect, test, vi } from "vitest";
import { createBlog, failure } from "../support.js";

describe.each([
  ["in place", set, update, remove],
  ["as a copy", setIn, updateIn, removeIn],
])("%s", (_mode, put, change, drop) => {
  test("writes every match", () => {
    expect(get(put(createBlog(), "posts.*.likes", 0), "posts.*.likes")).toEqual([0, 0]);
    expect(
      get(
        change(createBlog(), "/users/./age", (age) => age + 1),
        "users.*.age",
      ),
    ).toEqual([43, 1]);
    expect(put([{ a: 1 }, { a: [1, 2] }, { a: null }], "*.a[]", 0)).toEqual([
      { a: 0 },
      { a: [0, 0] },
      { a: null },
    ]);
  });

  test.each([
    ["items.0.name", { items: [{ name: 1 }] }],
    ["items[0][0]", { items: [[1]] }],
    [["items", 0], { items: [1] }],
    ["/items/0", { items: [1] }],
    ["byId.70.name", { byId: { 70: { name: 1 } } }],
    ['byId["0"]', { byId: { 0: 1 } }],
    [["byId", "0"], { byId: { 0: 1 } }],
    [["byId", 70], { byId: { 70: 1 } }],
    ["list.*.n", {}],
    ["list[].n", {}],
  ])("creates the parents of %j", (path, result) => expect(put({}, path, 1)).toStrictEqual(result));

  test("replaces a null parent, and never a container", () => {
    expect(put({ a: null }, "a.b", 1)).toEqual({ a: { b: 1 } });
    expect(put([null, {}], "*.b", 1)).toEqual([{ b: 1 }, { b: 1 }]);
    expect(put({ a: {} }, "a[0]", 1)).toStrictEqual({ a: { 0: 1 } });
  });

  test("appends at an array's length", () => expect(put([1], "1", 2)).toEqual([1, 2]));

  test.each([
    "list.2",
    "list.-2",
    "list.length",
    "list.name",
    "gone[1]",
    "gone[-1]",
    "text.x",
    "date.x",
    "run.x",
    "set.0",
    "set.*",
  ])("refuses %s", (path) => {
    const create = () => ({ list: [1], text: "secret", date: new Date(0), run: Math.abs, set: new Set([1]) });
    const data = create();
    const error = failure(() => put(data, path, 0));
    expect(error).toMatchObject({ code: "blocked", path, at: /^\w+/.exec(path)[0] });
    expect(error.message).not.toContain("secret");
    expect(data).toStrictEqual(create());
  });

  test("gives a new Map key the type that the path asks for", () => {
    const lastKey = (keys, path) => [...put(new Map(keys.map((key) => [key, 0])), path, 1).keys()].at(-1);
    expect([lastKey([1], "2"), lastKey(["a"], "2"), lastKey([1], '["2"]')]).toEqual([2, "2", "2"]);
    expect([lastKey([], "[2]"), lastKey([], [2]), lastKey(["2"], "[2]"), lastKey([], "a")]).toEqual([
      2,
      2,
      "2",
      "a",
    ]);
    for (const keys of [[], [{}]]) expect(failure(() => lastKey(keys, "2")).code).toBe("blocked");
  });

  test("writes through Map keys that no path can name", () => {
    const key = {};
    expect(put(new Map([[key, { n: 1 }]]), "*.n", 2).get(key)).toEqual({ n: 2 });
  });

  test("gives fn the current value alone, in order, and undefined for a miss", () => {
    const fn = vi.fn(() => 0);
    expect(change([{ n: 1 }, {}, { n: 3 }], "*.n", fn)).toEqual([{ n: 0 }, { n: 0 }, { n: 0 }]);
    expect(fn.mock.calls).toEqual([[1], [undefined], [3]]);
  });

  test("set stores undefined, while update leaves a miss that stays one", () => {
    expect(put({}, "a", undefined)).toStrictEqual({ a: undefined });
    expect(change({}, "a.b", (value) => value)).toStrictEqual({});
  });

  test("takes only a function as fn", () =>
    expect(failure(() => change({ a: 1 }, "a", 2)).code).toBe("blocked"));

  test("updates a shared object once", () => {
    const shared = { n: 1 };
    const fn = vi.fn((n) => n + 1);
    const result = change({ a: shared, b: [shared] }, "*[].n", fn);
    expect(result).toEqual({ a: { n: 2 }, b: [{ n: 2 }] });
    expect(result.a).toBe(result.b[0]);
    expect(fn).toHaveBeenCalledTimes(1);
  });

  test("removes keys, entries and items", () => {
    expect(drop({ a: 1, b: undefined }, "b")).toStrictEqual({ a: 1 });
    expect(
      drop(
        new Map([
          [1, 1],
          [2, 2],
        ]),
        "1",
      ),
    ).toEqual(new Map([[2, 2]]));
    expect(drop([1, 2, 3], "-2")).toEqual([1, 3]);
    expect(drop([1, undefined, 3], "*")).toEqual([]);
    expect(drop([{ a: 1 }, { a: [1, 2] }], "*.a[]")).toStrictEqual([{}, { a: [] }]);
  });

  test("removes from a shared array once", () => {
    const shared = [1, 2, 3];
    expect(drop([shared, shared], "*.0")).toEqual([
      [2, 3],
      [2, 3],
    ]);
  });

  test.each(["gone.a", "list.1", "list.-2", "list.name", "list.0.a", "constructor"])(
    "removes nothing at %s",
    (path) => {
      const data = { list: [1] };
      expect(drop(data, path)).toBe(data);
      expect(data).toStrictEqual({ list: [1] });
    },
  );

  test.each(["", "list.length", "set.0", "child.inherited"])("refuses to remove %j", (path) => {
    const data = { list: [1], set: new Set([1]), child: Object.create({ inherited: 1 }) };
    expect(failure(() => drop(data, path)).code).toBe("blocked");
  });
});
