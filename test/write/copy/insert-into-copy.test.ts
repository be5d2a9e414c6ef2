import { insertIn } from "keytrail";
import { expect, test } from "vitest";
import { deepFreeze } from "../../support.js";

test("an insert through ** that finds no array returns the data itself", () => {
  const data = { a: {} };
  expect(insertIn(data, "**.tags", 1)).toBe(data);
});

test("a copy shares the rest, and keeps a subclass", () => {
  class List extends Array {}
  const before = deepFreeze({ list: List.of(1), other: {} });
  const after = insertIn(before, "list", 2);
  expect([after.list, after.other === before.other]).toStrictEqual([List.of(1, 2), true]);
});

test("a copy of a subclass takes an item, though the original has a getter for one", () => {
  const list = Object.defineProperty(new (class extends Array {})(), 0, { get: () => 1 });
  expect([...insertIn(list, "", 9, 0)]).toEqual([9, 1]);
});
