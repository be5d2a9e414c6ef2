import { diff, patchIn } from "keytrail";
import { expect, test } from "vitest";
import { brief, sparse } from "./lists.js";

test("compares sparse arrays by the items that they hold", () => {
  const before = sparse({ 5: { n: 1 }, 4000000000: "a" });
  const after = sparse({ 5: { n: 2 }, 7: "b", 4000000000: "a" });
  expect(brief(before, after)).toEqual(["replace /5/n", "replace /7"]);
  expect(Object.entries(patchIn(before, diff(before, after)))).toEqual(Object.entries(after));
  expect(brief([before, 1], [0, sparse({ 5: { n: 1 }, 4000000000: "a" }), 2]).length).toBe(2);
  for (const other of [[], sparse({ 5: { n: 1 } }, 10_000_000)])
    expect([brief(before, other), brief(other, before)]).toEqual([["replace "], ["replace "]]);
});

test("adds to, removes from, copies and tests a huge sparse array", () => {
  const { list, copy } = patchIn({ list: Object.freeze(sparse({ 1: "a", 2: "b", 3000000000: "c" }, 4e9)) }, [
    { op: "add", path: "/list/0", value: "new" },
    { op: "copy", from: "/list", path: "/copy" },
    { op: "remove", path: "/list/3" },
    { op: "add", path: "/list/-", value: "last" },
    { op: "test", path: "/copy", value: sparse({ 0: "new", 2: "a", 3: "b", 3000000001: "c" }, 4e9 + 1) },
  ]);
  expect([{ ...list }, list.length, copy.length]).toEqual([
    { 0: "new", 2: "a", 3000000000: "c", 4000000000: "last" },
    4e9 + 1,
    4e9 + 1,
  ]);
});
