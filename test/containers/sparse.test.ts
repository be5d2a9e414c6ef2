import { get, set } from "keytrail";
import { expect, test } from "vitest";
import { isSparse, itemIndexes } from "../../src/containers/sparse.js";

test("an array is sparse only if its holes far outnumber its items", () => {
  expect(isSparse(new Array(2 ** 32 - 1))).toBe(true);
  expect(isSparse(Object.setPrototypeOf(new Array(5000), null))).toBe(true);
  expect(isSparse(new Array(1000))).toBe(false);
  expect(isSparse(new Array(5000).fill(undefined))).toBe(false);
  expect(isSparse(new Array(5000).fill(0, 0, 2500))).toBe(false);
});

test("the indexes of the items leave out holes and other keys", () => {
  const array = Object.assign([], { 4000000000: "b", 7: undefined, "-1": 0, name: "x" });
  expect(itemIndexes(array)).toEqual([7, 4_000_000_000]);
});

test("** takes only the items that a sparse array has", () => {
  const sparse = Object.assign([], { 4000000000: { n: 1 }, named: { n: 2 } });
  expect(get(set(sparse, "**.n", 3), "**.n")).toEqual([3]);
});
