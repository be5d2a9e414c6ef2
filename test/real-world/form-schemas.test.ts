// What the manual says about each schema library.
import { type } from "arktype";
import { fromForm, getAs, optional } from "keytrail";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as yup from "yup";
import { z } from "zod";
import { issuesOf, query, read } from "../form/support.js";
import { failure } from "../support.js";

describe("arktype", () => {
  test.each([
    ["", "string[]", []],
    ["a=x", "string[]", ["x"]],
    ["", "string[] | undefined", undefined],
    ["a=x", "string[] | undefined", ["x"]],
    ["a=x", "string[] | null", ["x"]],
    ["a=x&a=y", "string[] | undefined", ["x", "y"]],
    ["a[]=&a[]=1", "string.numeric.parse[]", [1]],
    ["a=hi&a.dir=ltr", "string", "hi"],
  ])("reads %j as %s", (text, definition, result) => expect(read(text, type(definition))).toEqual(result));

  test("takes one file for an optional list of files", () => {
    const file = new File(["x"], "a.txt");
    expect(fromForm({ a: file }, { a: type("File[] | undefined") })).toEqual({ a: [file] });
  });

  test("keeps a null that it takes, and the keys of a record", () => {
    const shape = {
      bio: type("string | null"),
      range: type("(number | null)[]"),
      qty: type("Record<string, string>"),
    };
    const body = { bio: null, range: [null, 30], qty: { 0: "1" } };
    expect(fromForm(body, shape)).toStrictEqual(body);
  });

  test.each([
    ["a=x", "string[] >= 2", "at least 2"],
    ["a=x", "string.email | string[]", "an email address"],
    ["", { b: "string" }, "must be an object"],
  ])("gives the message that helps for %j (%#)", (text, definition, message) =>
    expect(issuesOf(text, type(definition))).toEqual([
      { at: "a", message: expect.stringContaining(message) },
    ]),
  );
});

test("yup is always async, so it runs on the result", () => {
  expect(issuesOf("a=x", yup.string())[0].message).toContain("async");
  expect(failure(() => getAs("x", "", yup.string())).message).toContain("async");
  const data = fromForm(query("age=20"), { age: Number });
  expect(yup.object({ age: yup.number().min(18) }).validateSync(data)).toEqual({ age: 20 });
});

describe("an absent field", () => {
  test.each([
    ["zod", z.object, z.string().exactOptional(), z.string().optional()],
    ["valibot", v.object, v.exactOptional(v.string()), v.optional(v.string())],
  ])("fits %s's exactOptional only inside its object", (_name, object, exact, loose) => {
    expect(fromForm([], object({ a: exact }))).toEqual({});
    expect(issuesOf("", exact)).toHaveLength(1);
    for (const a of [loose, optional(exact)]) expect(fromForm([], { a })).toStrictEqual({});
  });

  test("is refused by z.coerce.string() only inside its object", () => {
    expect(failure(() => fromForm([], z.object({ a: z.coerce.string() }))).at).toBe("a");
    expect(read("", z.coerce.string())).toBe("undefined");
    expect(issuesOf("", z.string())).toHaveLength(1);
  });
});
