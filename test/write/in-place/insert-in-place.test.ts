import { insert } from "keytrail";
import { expect, test } from "vitest";
import { failure } from "../../support.js";

test.each([
  ["frozen", () => Object.freeze([1])],
  ["not extensible", () => Object.preventExtensions([1])],
  ["a Proxy that says no", () => new Proxy([1], { set: () => false })],
])("an array that is %s refuses the whole insert", (_name, create) => {
  const data = [[1], null, create()];
  expect(failure(() => insert(data, "*", 9, 0)).code).toBe("blocked");
  expect(data).toEqual([[1], null, [1]]);
});

test("an insert goes into nothing that a prototype holds", () => {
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

test("an array without a prototype takes an item", () =>
  expect(Object.values(insert(Object.setPrototypeOf([1], null), "", 2))).toEqual([1, 2]));
