import { fromForm, optional } from "keytrail";
import { expect, test } from "vitest";

test("dotted keys with one prefix read each field once", () => {
  const keys = Array.from({ length: 500 }, (_, index) => `key${index}`);
  let reads = 0;
  const counted = { enumerable: true, get: () => ++reads };
  const settings = Object.defineProperties({}, Object.fromEntries(keys.map((key) => [key, counted])));
  const shape = Object.fromEntries(keys.map((key) => [`app.settings.${key}`, Number]));
  expect(Object.keys(fromForm({ app: { settings } }, shape))).toEqual(Object.keys(shape));
  expect(reads).toBe(keys.length);
});

test("a key that equals the whole name wins over the keys of its parts", () =>
  expect(
    fromForm({ a: { "b.c": "whole", b: { c: "parts", d: "1" } } }, { a: { "b.c": String, "b.d": Number } }),
  ).toEqual({
    a: { "b.c": "whole", "b.d": 1 },
  }));

test("a key may be empty, have no parts, or lead to nothing", () =>
  expect(fromForm({ "": "x" }, { "": String, "[]": [String], "a.b.c": optional(String) })).toStrictEqual({
    "": "x",
    "[]": [],
  }));
