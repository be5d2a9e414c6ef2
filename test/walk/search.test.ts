import { entries, get, getOrThrow, has } from "keytrail";
import { describe, expect, test } from "vitest";
import { failure } from "../support.js";
import { createLoop, createTree } from "./search-data.js";

describe("reading", () => {
  test.each([
    ["**.name", ["a", "b", "c", "d"]],
    ["**.size", [2, 4]],
    ["children.*.**.name", [["b", "c"], ["d"]]],
    ["**.children.*.name", [["b", "d"], ["c"]]],
    ["**.children[].name", ["b", "d", "c"]],
    ["gone.**.name", []],
  ])("%s", (path, value) => expect(get(createTree(), path)).toEqual(value));

  test("gives this node and all below it, depth first", () =>
    expect(get({ a: [1, new Map([["k", 2]])], b: null }, "**").slice(1)).toEqual([
      [1, new Map([["k", 2]])],
      1,
      new Map([["k", 2]]),
      2,
      null,
    ]));

  test("drops nodes where nothing is found, and keeps misses after a later wildcard", () => {
    const data = { rows: [{ n: 1 }, {}], other: { rows: [{}] } };
    expect(get(data, "**.rows.*.n", 0)).toEqual([[1, 0]]);
    expect(getOrThrow(data, "**.n")).toEqual([1]);
    expect(failure(() => getOrThrow(data, "**.rows.*.n")).at).toBe("rows.1");
  });

  test("visits each object once", () => {
    const shared = { id: 1 };
    expect(entries({ a: { b: shared }, c: shared }, "**.id")).toEqual([["a.b.id", 1]]);
    expect(get(createLoop(), "**.id")).toEqual([1]);
  });
});

test("has stops the search at the first value", () => {
  const later = Object.defineProperty({}, "id", { enumerable: true, get: () => expect.unreachable() });
  expect(has([{ id: 1 }, later], "**.id")).toBe(true);
});
