import { expect, test } from "vitest";
import { chain } from "../../support.js";
import { countVisits } from "../lists.js";

test("the work grows in step with the depth of nested lists", () => {
  const nested = (depth) => (watch) => [
    chain(depth, (inner) => [{ n: 1 }, watch({ inner }), 1], [1]),
    chain(depth, (inner) => [{ inner }], [2]),
  ];
  expect(countVisits(nested(2000))).toBeLessThan(2.2 * countVisits(nested(1000)));
});
