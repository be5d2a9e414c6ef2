import { patchIn } from "keytrail";
import { describe, expect, test } from "vitest";
import { failure } from "../support.js";
import { list, numbers, sparse } from "./lists.js";

describe("a patch that changes and copies one container in turn", () => {
  const alternating = (rounds) =>
    Array.from({ length: rounds }, (_, n) => [
      { op: "replace", path: "/big/0", value: n },
      { op: "copy", from: "/big", path: "/copy" },
    ]).flat();
  const object = (size) => ({ ...Array(size).fill(0) });

  test.each([
    ["an object", () => object(10_000), 52],
    ["a Map", () => new Map(Object.entries(object(10_000))), 52],
    ["an array", () => Array(100_000).fill(0), 102],
  ])("is refused early for %s that is large", (_name, create, rounds) => {
    const error = failure(() => patchIn({ big: create() }, alternating(100_000)));
    expect([error.code, error.message]).toEqual([
      "limit",
      expect.stringContaining(`operation ${2 * (rounds + 1)} `),
    ]);
  });

  test("may be short, or of any length if the container is small", () => {
    expect(patchIn({ big: object(10_000) }, alternating(40)).copy[0]).toBe(39);
    expect(patchIn({ big: object(1000) }, alternating(600)).copy[0]).toBe(599);
    expect(patchIn({ big: numbers(1000) }, alternating(11_000)).copy[0]).toBe(10_999);
  });
});

test("a patch that doubles the data again and again costs only its length", () => {
  const doubling = Array.from({ length: 200 }, (_, n) => ({ op: "copy", from: "", path: `/${n % 2}` }));
  expect(Object.keys(patchIn({}, doubling))).toEqual(["0", "1"]);
});

describe("a patch that repeats work on a huge sparse array", () => {
  const data = { big: sparse({ ...numbers(10_000) }, 1e9) };

  test.each([
    ["shifts", [{ op: "add", path: "/big/0", value: 0 }]],
    [
      "copies",
      [
        { op: "replace", path: "/big/0", value: 1 },
        { op: "copy", from: "/big", path: "/copy" },
      ],
    ],
  ])("is refused if it %s the items too often", (_name, round) => {
    expect(patchIn(data, list(5, () => round).flat()).big[9999]).toBeGreaterThan(9990);
    expect(failure(() => patchIn(data, list(100, () => round).flat())).code).toBe("limit");
  });
});
