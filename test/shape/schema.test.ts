import { getAs, optional } from "keytrail";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { issuesOf, read, schemaOf } from "../form/support.js";
import { failure } from "../support.js";

const convert = (value, shape, options?) => getAs({ value }, "value", shape, options);

describe.each([
  [
    "zod",
    z.object({ n: z.string().transform(Number) }),
    z.string().default("none"),
    z.string().refine(async () => true),
  ],
  [
    "valibot",
    v.object({ n: v.pipe(v.string(), v.transform(Number)) }),
    v.optional(v.string(), "none"),
    v.pipeAsync(v.string()),
  ],
])("a %s schema", (_name, row, withDefault, async) => {
  test("gives its output, at any position", () => {
    expect(convert({ n: "1" }, row)).toEqual({ n: 1 });
    expect(convert({ rows: { n: "1" } }, { rows: [row], other: optional(row) })).toStrictEqual({
      rows: [{ n: 1 }],
    });
  });

  test("decides on a missing value only inside an object", () => {
    expect(convert(undefined, withDefault)).toBeUndefined();
    expect(convert({}, { a: withDefault })).toEqual({ a: "none" });
    expect(failure(() => convert({}, { a: row })).at).toBe("value.a");
  });

  test("rejects with the concrete path, and keeps its own words in the cause", () => {
    const error = failure(() => convert([{ n: "1" }, { n: 12345 }], [row]));
    expect(error).toMatchObject({ code: "shape", at: "value.1.n", cause: [{ message: expect.any(String) }] });
    expect(error.message).not.toContain("12345");
  });

  test("gets the raw value", () => expect(failure(() => convert([{ n: "1" }], row)).code).toBe("shape"));

  test("is refused if async", () => expect(failure(() => convert("a", async)).message).toContain("async"));
});

test("a zod transform that throws is not just called async", () => {
  const parsed = z.string().transform((text) => JSON.parse(text));
  expect(issuesOf("a={", parsed)[0].message).toContain("threw an error or is async");
});

test("a result whose issues are null is a success", () => {
  const schema = schemaOf((value) => ({ value, issues: null }));
  expect(convert("x", schema)).toBe("x");
  expect(["a=x", "a=", "a=&a=x", "a[0]=x"].map((text) => read(text, schema))).toEqual([
    "x",
    "",
    ["", "x"],
    ["x"],
  ]);
  expect(read("a=", [schema])).toEqual([""]);
});

test("an issue about an item of a Set or a Map has a path", () => {
  expect(failure(() => convert(new Set([1]), v.set(v.string()))).at).toBe("value.?");
  expect(failure(() => convert(new Map([[{}, 1]]), v.map(v.any(), v.string()))).at).toBe("value.?");
});
