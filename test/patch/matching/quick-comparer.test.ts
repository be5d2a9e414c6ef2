import { expect, test } from "vitest";
import { chain } from "../../support.js";
import { brief, countVisits } from "../lists.js";

test("the work grows in step with the depth of nested lists", () => {
  const nested = (depth) => (watch) => [
    chain(depth, (inner) => [{ n: 1 }, watch({ inner }), 1], [1]),
    chain(depth, (inner) => [{ inner }], [2]),
  ];
  expect(countVisits(nested(2000))).toBeLessThan(2.2 * countVisits(nested(1000)));
});

test("an item that only gains a key has changed, unless that key holds undefined", () => {
  expect(brief([{ a: 1 }], [{ a: 1, b: 2 }])).toEqual(["add /0/b"]);
  expect(brief([{ a: 1 }], [{ a: 1, b: undefined }])).toEqual([]);
});
