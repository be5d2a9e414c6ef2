import { fromForm, optional } from "keytrail";
import { describe, expect, test } from "vitest";
import { failure } from "../support.js";
import { anything, query } from "./support.js";

describe("hostile names", () => {
  test("reach no prototype", () => {
    const fields = query("__proto__[x]=1&constructor[prototype][x]=1&a.__proto__.x=1");
    expect(JSON.stringify(fromForm(fields, anything))).toBe(
      '{"__proto__":{"x":"1"},"constructor":{"prototype":{"x":"1"}},"a":{"__proto__":{"x":"1"}}}',
    );
    expect(Object.keys(fromForm([], { toString: optional(String), constructor: [String] }))).toEqual([
      "constructor",
    ]);
    expect({}.x).toBeUndefined();
  });

  test("cost nothing for a large index", () =>
    expect(fromForm(query("a[4000000000]=1"), { a: [Number] })).toEqual({ a: [1] }));

  test("are a limit error past the nesting, but only where they are asked for", () => {
    const nested = (depth: number) => [
      [`a${"[a]".repeat(depth - 1)}`, "1"],
      ["b", "2"],
    ];
    expect(JSON.stringify(fromForm(nested(100), anything))).toContain('{"a":"1"}');
    for (const depth of [101, 1_000_000]) {
      expect(failure(() => fromForm(nested(depth), { a: anything })).code).toBe("limit");
      expect(fromForm(nested(depth), { b: Number })).toEqual({ b: 2 });
    }
    expect(fromForm([["a".repeat(20_000_000), "1"]], {})).toEqual({});
  });
});
