import { fromForm, optional } from "keytrail";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure } from "../support.js";

const bare = (fields: object) => Object.assign(Object.create(null), fields);

describe("a parsed body", () => {
  test.each([
    [{ prefs: { news: "on" } }, { prefs: { news: Boolean } }, { prefs: { news: true } }],
    [
      bare({ home: bare({ city: "Oslo" }) }),
      { home: optional({ city: String }) },
      { home: { city: "Oslo" } },
    ],
    [{ rows: [{ qty: "2" }, { qty: 3 }] }, { rows: [{ qty: Number }] }, { rows: [{ qty: 2 }, { qty: 3 }] }],
    [
      { rows: { 30: { qty: "2" }, 4: { qty: "1" } } },
      { rows: [{ qty: Number }] },
      { rows: [{ qty: 1 }, { qty: 2 }] },
    ],
    [
      { rows: [{}, { done: true }] },
      { rows: [{ done: Boolean }] },
      { rows: [{ done: false }, { done: true }] },
    ],
    [{ rows: ["", { done: "on" }] }, { rows: [{ done: Boolean }] }, { rows: [{ done: true }] }],
    [{ grid: [["1", "2"], [], ["3"]] }, { grid: [[Number]] }, { grid: [[1, 2], [], [3]] }],
    [
      { "a[b]": { c: "1" }, "a.d": "2" },
      { a: { b: { c: Number }, d: Number } },
      { a: { b: { c: 1 }, d: 2 } },
    ],
    [
      { a: { "b.c": "1", "tags[]": ["x"] } },
      { a: { "b.c": String, tags: [String] } },
      { a: { "b.c": "1", tags: ["x"] } },
    ],
    [{ a: { b: null, c: [null] } }, { a: { b: optional(z.string()), c: [String] } }, { a: { c: [] } }],
    [
      { a: { b: null, c: [1, null], d: {} }, e: null },
      z.unknown(),
      { a: { b: null, c: [1, null], d: {} }, e: null },
    ],
    [{ a: { when: new Date(0) } }, { a: { when: z.date() } }, { a: { when: new Date(0) } }],
    [{ a: Object.assign([], { 1: "on" }) }, { a: { 0: Boolean, 1: Boolean } }, { a: { 0: false, 1: true } }],
    [{ a: ["x", "y"] }, { a: { 1: optional(String) } }, { a: { 1: "y" } }],
    [{ a: [null, "y"] }, { "a.1": String }, { "a.1": "y" }],
    [[["rows[]", { qty: "1" }]], { rows: [{ qty: Number }] }, { rows: [{ qty: 1 }] }],
  ])("is read as the names that it spells (%#)", (body, shape, result) =>
    expect(fromForm(body, shape)).toStrictEqual(result),
  );

  test("keeps the row numbers of an array with holes, however large", () => {
    const rows = Object.assign([], { 4000000000: { qty: "many" } });
    expect(failure(() => fromForm({ rows }, { rows: [{ qty: Number }] })).at).toBe("rows.4000000000.qty");
  });

  test("gives a bad item of an array its number, unless the name ends in []", () => {
    expect(failure(() => fromForm({ n: ["1", "x"] }, { n: [Number] })).at).toBe("n.1");
    expect(failure(() => fromForm({ "n[]": ["1", "x"] }, { n: [Number] })).at).toBe("n");
  });

  test("that contains itself is a limit error", () => {
    const body = {};
    Object.assign(body, { a: body, b: body });
    expect(failure(() => fromForm(body, z.unknown()))).toMatchObject({ code: "limit", issues: [] });
  });

  test("reaches no prototype", () => {
    const text = '{"a":{"__proto__":{"x":"1"}}}';
    expect(JSON.stringify(fromForm(JSON.parse(text), z.unknown()))).toBe(text);
    expect({}.x).toBeUndefined();
  });
});
