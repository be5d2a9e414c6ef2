// What a user's bundle holds, and how large it is.
import { expect, test } from "vitest";
import { sizeLimits } from "../../bench/limits.js";
import { bundle } from "../../tools/bundle.js";

test("a bundle of get holds the parsers and the walker alone", () => {
  const { modules, gzippedBytes } = bundle("{ get }");
  expect(modules).toContain("dist/walk/walk.js");
  expect(
    modules.filter((name) => /shape|proxy|write|copy|create-index|shortcuts|report|where/.test(name)),
  ).toEqual([]);
  expect(gzippedBytes).toBeLessThanOrEqual(sizeLimits["`get` alone"]);
  expect(bundle("{ get, setIn }").gzippedBytes).toBeLessThanOrEqual(sizeLimits["`get` and `setIn`"]);
});

test("a bundle holds the reshaping functions only if it imports them", () => {
  const reshaping = (names: string) => bundle(names).modules.filter((name) => name.includes("reshape/"));
  expect([reshaping("{ at, getAs, createIndex }"), reshaping("{ pick }")]).toEqual([
    [],
    ["dist/reshape/keep-only.js", "dist/reshape/pick.js"],
  ]);
});
