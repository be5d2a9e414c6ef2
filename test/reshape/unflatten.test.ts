import { unflatten } from "keytrail";
import { describe, expect, test } from "vitest";
import { failure } from "../support.js";

describe("unflatten", () => {
  test.each([
    [{}, {}],
    [{ "": 1 }, 1],
    [{ "a.1": "y", "a[0]": "x", "a[]": "z" }, { a: ["x", "y", "z"] }],
    [{ "a.0": 1, "a.2": 2 }, { a: { 0: 1, 2: 2 } }],
    [
      { "a.0": 1, "a.name": 2, 'b["0"]': 3, "c.-1": 4 },
      { a: { 0: 1, name: 2 }, b: { 0: 3 }, c: { "-1": 4 } },
    ],
    [{ "constructor.prototype.x": 1 }, { constructor: { prototype: { x: 1 } } }],
  ])("%j", (flat, data) => expect(JSON.stringify(unflatten(flat))).toBe(JSON.stringify(data)));

  test("keeps a symbol in a path as a symbol", () => {
    const [first, second] = [Symbol("s"), Symbol("s")];
    const pairs = [[first, "n"], [second], ["Symbol(s)"]].map((path, index) => [path, index]);
    const result = unflatten(pairs);
    expect(Reflect.ownKeys(result).map((key) => [key, result[key]])).toEqual([
      ["Symbol(s)", 2],
      [first, { n: 0 }],
      [second, 1],
    ]);
    expect(failure(() => unflatten([...pairs, [[second], 3]])).code).toBe("blocked");
  });

  test("takes any iterable of pairs", () => {
    const form = new FormData();
    for (const tag of ["a", "b"]) form.append("tags[]", tag);
    for (const pairs of [form, new URLSearchParams(form), [...form], form.entries()])
      expect(unflatten(pairs)).toEqual({ tags: ["a", "b"] });
    expect(unflatten(new Map([["a.b", 1]]))).toEqual({ a: { b: 1 } });
  });

  test.each([
    [["a", "a"], "blocked"],
    [["a.0", "a[0]"], "blocked"],
    [["a", "a.b"], "blocked"],
    [["a", "a[]"], "blocked"],
    [["a[]", "a.b"], "blocked"],
    [["a[0]", "a.b"], "blocked"],
    [["a[0]", "a[4000000000]"], "blocked"],
    [["a[-1]"], "blocked"],
    [["a[].b"], "syntax"],
    [["a.*"], "syntax"],
    [["a[x=1]"], "syntax"],
    [["a.__proto__.x"], "unsafe"],
    [["a.".repeat(1001).concat("a")], "limit"],
  ])("refuses %j in either order, and changes no value", (paths, code) => {
    const value = Object.freeze([]);
    for (const order of [paths, [...paths].reverse()])
      expect(failure(() => unflatten(order.map((path) => [path, value]))).code).toBe(code);
  });

  test.each([null, "a=1", [1], [[1, 2]]].map((flat) => [flat]))("refuses %j", (flat) =>
    expect(failure(() => unflatten(flat)).code).toBe("syntax"),
  );
});

test("the errors of unflatten point to fromForm for the name of a field, and name the root", () => {
  expect(failure(() => unflatten({ "user[name]": 1 })).message).toContain("use fromForm");
  expect(failure(() => unflatten({ "[1]": 1 })).message).toContain("the root is an array");
});
