import { fromForm } from "keytrail";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure } from "../../support.js";
import { anything, issuesOf, read } from "../support.js";
import { libraries } from "./libraries.js";

describe.each(libraries)("with %s", (_name, library) => {
  const { text, mail, number, maybe, list, object, record, caught, mapped } = library;

  test("an array with holes is a record, unless the schema expects a list", () => {
    const a = Object.assign([], { 7: "2", 12: "5" });
    expect(fromForm({ a }, { a: record(number) })).toEqual({ a: { 7: 2, 12: 5 } });
    expect(fromForm({ a }, { a: list(number) })).toEqual({ a: [2, 5] });
    expect(fromForm({ b: { a } }, { b: object({ a: list(number) }) })).toEqual({ b: { a: [2, 5] } });
  });

  test("rows that skip a number do not become one item", () =>
    expect(issuesOf("a[1][b]=x", list(object({ b: maybe(text) })))).toHaveLength(1));

  test.each([
    [{ 0: "1", 1: "2" }, record(number), { 0: 1, 1: 2 }],
    [{ 0: "1", 1: "2" }, list(number), [1, 2]],
    [{ 0: "1", 1: "2" }, caught(list(number), []), [1, 2]],
    [{ 0: "1" }, mapped(record(number), Object.entries), [["0", 1]]],
    [{ "size[cm]": "1" }, record(number), { "size[cm]": 1 }],
    [{ "tags[]": "x" }, object({ tags: list(text) }), { tags: ["x"] }],
    [{ "tags[]": "x" }, object({ tags: maybe(list(text)) }), { tags: ["x"] }],
    [
      { b: { 0: "x" }, c: { 0: "y" } },
      object({ b: list(text), c: record(text) }),
      { b: ["x"], c: { 0: "y" } },
    ],
  ])("the parsed object %j keeps its keys unless the schema refuses them (%#)", (a, shape, result) =>
    expect(fromForm({ a }, { a: shape }).a).toStrictEqual(result),
  );

  test.each([
    ["a[0]=1&a[1]=2", record(number), { 0: 1, 1: 2 }],
    ["a[0][0]=1", record(record(number)), { 0: { 0: 1 } }],
    ["a[0][0]=1", record(list(number)), { 0: [1] }],
    ["a[0][0]=1", list(record(number)), [{ 0: 1 }]],
    ["a[0]=1", mapped(record(number), Object.entries), [["0", 1]]],
    ["a.b[0]=x&a.c[0]=y", object({ b: list(text), c: record(text) }), { b: ["x"], c: { 0: "y" } }],
  ])("the numbers in %j are the keys of a record (%#)", (fields, shape, result) =>
    expect(read(fields, shape)).toStrictEqual(result),
  );

  test("the issues are those of the kind that the schema wants", () => {
    expect(issuesOf("a[0]=x", record(mail))).toEqual([{ at: "a.0", message: "Not an address" }]);
    for (const a of [["x"], { 0: "x" }, Object.assign([], { 7: "x" })]) {
      const { issues } = failure(() => fromForm({ a }, { a: list(text, 2) }));
      expect(issues).toEqual([{ at: "a", message: "Pick more" }]);
    }
  });

  test("a key that is split can be a row without a number", () =>
    expect(failure(() => fromForm({ a: { "b[][c]": "x" } }, { a: object({}) })).message).toContain(
      "without a number",
    ));
});

test("an object that a schema takes as it is stays as it is", () => {
  const a = { "b.c": "1", "tags[]": ["x"], d: { 0: "y" } };
  expect(fromForm({ a }, { a: anything })).toStrictEqual({ a });
});

test("a list is not offered as an object to a schema that would strip its items", () =>
  expect(failure(() => fromForm({ a: [{ b: "x" }] }, { a: z.object({ b: z.string().optional() }) })).at).toBe(
    "a",
  ));

test("the values of a repeated name are not a record", () =>
  expect(issuesOf("a=x&a=y", z.record(z.string(), z.string()))).toHaveLength(1));

describe("a fallback or a transform does not hide keys that the schema ignored", () => {
  const texts = z.array(z.string());

  test.each([
    [{ 0: "x", 1: "y" }, texts.catch([]).transform((items) => items.join()), "x,y"],
    [{ 0: "x" }, z.union([texts, z.coerce.string()]), ["x"]],
    [{ "t[]": ["x"] }, z.object({ t: texts.default([]) }).transform(({ t }) => t.length), 1],
    [{ 0: "x" }, z.record(z.string(), z.string()).transform(() => "a record"), "a record"],
  ])("%j (%#)", (a, schema, expected) => expect(fromForm({ a }, { a: schema }).a).toEqual(expected));
});
