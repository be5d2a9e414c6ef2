import { diff, patchIn } from "keytrail";
import { expect, test } from "vitest";
import { chain } from "../../support.js";
import { brief, list } from "../lists.js";

test("Dates, NaN, -0 and undefined are matched as they are compared", () => {
  const before = list(50, (n) => ({ at: new Date(n), x: Number.NaN, y: 0, gone: undefined }));
  const after = list(48, (n) => ({ at: new Date(n + 1), x: Number.NaN, y: -0 }));
  expect(diff(before, after).map(({ path }) => path)).toEqual(["/49", "/0"]);
});

test("items that differ only far below the surface are still told apart", () => {
  const deep = (n) => chain(400, (inner) => ({ inner }), { n });
  expect(brief([1, 2, 3, 4].map(deep), [2, 3, 4, 5].map(deep))).toEqual(["remove /0", "add /3"]);
});

test("items that are deeper than the call stack get a right patch", () => {
  const deep = (n) => chain(20_000, (inner) => ({ inner }), { n });
  const endOf = (item) => {
    let end = item;
    while (end.inner) end = end.inner;
    return end.n;
  };
  const before = [1, 2, 3].map(deep);
  expect(patchIn(before, diff(before, [3, 1].map(deep))).map(endOf)).toEqual([3, 1]);
});

test("Maps, class instances and functions are matched by identity", () => {
  const values = [new Map(), new Map(), new (class {})(), () => {}];
  const rowsOf = (some) => some.map((value) => ({ value }));
  expect(brief(rowsOf(values), rowsOf([...values.slice(1), values[0]]))).toEqual(["remove /0", "add /3"]);
});
