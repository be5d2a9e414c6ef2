import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { issuesOf, read, schemaOf } from "../support.js";

describe.each([
  ["a comma", (value) => `Expected array, got ${typeof value}`],
  ["no comma", (value) => `Expected array but got ${typeof value}`],
  ["the value first", (value) => `${JSON.stringify(value)}, which is no list`],
  ["no text", () => ""],
])("a message with %s", (_name, word) => {
  const byHand = schemaOf((value) =>
    Array.isArray(value) ? { value } : { issues: [{ message: word(value) }] },
  );
  const error = ({ input }) => word(input);

  test.each([byHand, z.array(z.string(), { error }), v.array(v.string(), error)])(
    "changes no list (%#)",
    (schema) =>
      expect(["", "a=x", "a=x&a=y"].map((text) => read(text, schema))).toEqual([[], ["x"], ["x", "y"]]),
  );

  test("does not let a list past a check of text", () => {
    const short = schemaOf((value) =>
      value?.length < 2 ? { value } : { issues: [{ message: word(value) }] },
    );
    expect(issuesOf("a=long", short)).toEqual([{ at: "a", message: word("long") }]);
  });
});

test("an absent object keeps its own message, even if the schema takes an array for an object", () =>
  expect(issuesOf("", v.object({ b: v.string("Inner") }, "Outer"))).toEqual([{ at: "a", message: "Outer" }]));
