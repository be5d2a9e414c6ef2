import { fromForm, optional } from "keytrail";
import { describe, expect, test } from "vitest";
import { failure } from "../../support.js";
import { issuesOf, read } from "../support.js";
import { libraries } from "./libraries.js";

describe.each(libraries)("with %s", (_name, library) => {
  const { text, mail, number, maybe, list, object } = library;

  test("a schema gives an entry for each of its issues, at the submitted row", () =>
    expect(issuesOf("a[7][x]=1&a[7][y]=2", [object({ x: mail, y: mail })])).toEqual([
      { at: "a.7.x", message: "Not an address" },
      { at: "a.7.y", message: "Not an address" },
    ]));

  test.each([
    ["a=hi&a.dir=ltr", text, "hi"],
    ["a=&a.dir=ltr", maybe(mail), undefined],
    ["a=&a.dir=ltr", optional(number), undefined],
    ["a=&a.b=x", maybe(object({ b: text })), { b: "x" }],
    ["a=&a.b=x", optional(object({ b: text })), { b: "x" }],
    ["a=&a[0][b]=x", list(object({ b: text })), [{ b: "x" }]],
  ])("reads the value and the nested names of %j (%#)", (fields, shape, result) =>
    expect(read(fields, shape)).toStrictEqual(result),
  );

  test("a blank does not hide a bad field below it", () =>
    expect(issuesOf("a=&a.b=x", maybe(object({ b: mail })))).toEqual([
      { at: "a.b", message: "Not an address" },
    ]));

  test("an empty object is not an absent field", () =>
    expect(failure(() => fromForm({ a: {} }, { a: maybe(text) })).at).toBe("a"));
});
