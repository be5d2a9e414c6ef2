import { fromForm, optional } from "keytrail";
import { describe, expect, test } from "vitest";
import { failure } from "../support.js";
import { query } from "./support.js";

test.each([
  ["keep=true&keep=false", true],
  ["keep=0&keep=1", true],
  ["keep=false&keep=false", false],
])("the checkbox %s is %s", (text, keep) =>
  expect(fromForm(query(text), { keep: Boolean })).toEqual({ keep }),
);

test.each(["keep=Y&keep=false", "keep=false&keep=Y", "keep=Y&keep=on", "keep=on&keep=Y&keep=0"])(
  "an unknown value is an issue wherever it stands in %s",
  (text) =>
    expect(failure(() => fromForm(query(text), { keep: Boolean })).message).toContain("checkbox value"),
);

describe.each([String, Number, Boolean, optional(Number)])("for the shape %o", (shape) => {
  test.each([{ gte: "1" }, { 0: "1" }, {}, [{ gte: "1" }], ["1", { gte: "1" }]].map((a) => [a]))(
    "the parsed object in %j is an issue",
    (a) =>
      expect(failure(() => fromForm({ a }, { a: shape })).issues).toEqual([
        { at: "a", message: "The field at a is an object, but the shape expects a single value" },
      ]),
  );
});

test("flat names below a field are ignored", () => {
  expect(fromForm(query("go.x=3&go.y=4"), { go: optional(String) })).toStrictEqual({});
  expect(fromForm({ note: "hi", "note.dir": "ltr" }, { note: String })).toEqual({ note: "hi" });
});
