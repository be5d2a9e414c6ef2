import { insert, insertIn, pathOf, where } from "keytrail";
import { describe, expect, test } from "vitest";
import { deepFreeze, failure } from "../support.js";

describe.each([
  ["in place", insert],
  ["as a copy", insertIn],
])("%s", (_mode, add) => {
  test.each([
    [undefined, [1, 2, 9]],
    [0, [9, 1, 2]],
    [2, [1, 2, 9]],
    [-1, [1, 9, 2]],
    [-2, [9, 1, 2]],
  ])("at %s", (index, list) => expect(add([1, 2], "", 9, index)).toEqual(list));

  test.each([3, -3, 0.5, Number.NaN, "0", null])("refuses the index %j", (index) =>
    expect(failure(() => add({ list: [1, 2] }, "list", 9, index))).toMatchObject({
      code: "blocked",
      key: "list",
    }),
  );

  test("takes every spelling, and adds a list as one item", () => {
    for (const path of [
      "rows[id=2].tags",
      "/rows/1/tags",
      ["rows", where({ id: 2 }), "tags"],
      pathOf().rows[1].tags,
    ])
      expect(add({ rows: [{ id: 1 }, { id: 2, tags: [] }] }, path, ["a"]).rows).toEqual([
        { id: 1 },
        { id: 2, tags: [["a"]] },
      ]);
  });

  test("creates a missing or null array, and its parents, but not through **", () => {
    expect(add([{}, { a: null }, { a: { tags: null } }], "*.a.tags", 1)).toEqual(
      Array(3).fill({ a: { tags: [1] } }),
    );
    expect(add({ tags: [{ tags: [] }, { tags: null }, {}] }, "**.tags", 1, 0)).toEqual({
      tags: [1, { tags: [1] }, { tags: null }, {}],
    });
    expect(failure(() => add({}, "tags", 1, 1)).code).toBe("blocked");
  });

  test.each([["text"], [0], [{}], [new Set()], [new Map()]])("is all or nothing beside %o", (other) => {
    const data = { a: [1], b: null, c: other };
    expect(failure(() => add(data, "*", 9))).toMatchObject({ code: "blocked", key: "c" });
    expect([data.a, data.b]).toEqual([[1], null]);
  });

  test("adds to a shared array once", () => {
    const shared = [1];
    const [first, second] = add([{ tags: shared }, { tags: shared }], "*.tags", 2);
    expect([first.tags, first.tags === second.tags]).toEqual([[1, 2], true]);
  });

  test("reaches no prototype", () => expect(failure(() => add({}, "__proto__.list", 1)).code).toBe("unsafe"));
});

test("a copy shares the rest, and keeps a subclass", () => {
  class List extends Array {}
  const before = deepFreeze({ list: List.of(1), other: {} });
  const after = insertIn(before, "list", 2);
  expect([after.list, after.other === before.other]).toStrictEqual([List.of(1, 2), true]);
});

test.each([
  ["frozen", () => Object.freeze([1])],
  ["not extensible", () => Object.preventExtensions([1])],
  ["a Proxy that says no", () => new Proxy([1], { set: () => false })],
])("in place, an array that is %s refuses the whole insert", (_name, create) => {
  const data = [[1], null, create()];
  expect(failure(() => insert(data, "*", 9, 0)).code).toBe("blocked");
  expect(data).toEqual([[1], null, [1]]);
});

test("in place, it goes into nothing that a prototype holds", () => {
  const base = { list: [] };
  for (const [data, path] of [
    [Object.create(base), "list"],
    [{ list: Array.prototype }, "list"],
  ])
    expect(failure(() => insert(data, path, 1)).code).toBe("blocked");
  expect([base.list, [][0]]).toEqual([[], undefined]);
});

test.each([
  [
    "a read-only item that is not enumerable",
    () => Object.defineProperty([0, 1], 1, { writable: false, enumerable: false }),
  ],
  ["a getter that is not enumerable", () => Object.defineProperty([0], 1, { get: () => 1 })],
  [
    "an inherited read-only index",
    () => Object.setPrototypeOf(Object.assign([0], { 2: 2 }), Object.freeze([0, 1])),
  ],
])("an array with %s refuses to shift its items", (_name, create) => {
  const data = { list: create() };
  const before = Object.getOwnPropertyDescriptors(data.list);
  expect(failure(() => insert(data, "list", 9, 0)).code).toBe("blocked");
  expect(Object.getOwnPropertyDescriptors(data.list)).toEqual(before);
});

test("a copy of a subclass takes an item, though the original has a getter for one", () => {
  const list = Object.defineProperty(new (class extends Array {})(), 0, { get: () => 1 });
  expect([...insertIn(list, "", 9, 0)]).toEqual([9, 1]);
});

test("an array without a prototype takes an item", () =>
  expect(Object.values(insert(Object.setPrototypeOf([1], null), "", 2))).toEqual([1, 2]));
