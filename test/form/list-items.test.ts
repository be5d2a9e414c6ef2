import { fromForm, optional } from "keytrail";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure } from "../support.js";
import { issuesOf, query, read } from "./support.js";

test.each([
  ["rows[0][id]=1&rows[1][id]=2&rows[1][done]=on", [{ done: Boolean }], [{ done: false }, { done: true }]],
  ["rows[0][0][id]=1", [[{ done: Boolean }]], [[{ done: false }]]],
  ["rows[0][id]=1", optional([{ done: Boolean }]), [{ done: false }]],
  ["rows[0][id]=1&rows[1][qty]=2", [{ qty: Number }], [{ qty: 2 }]],
  ["rows[0][id]=1&rows[1][qty]=2", [optional({ qty: Number })], [undefined, { qty: 2 }]],
  ["rows[0][subs][0][id]=1", [{ qty: Number, subs: [{ done: Boolean }] }], []],
  [
    "rows[0]name=Ada&rows[1]tags[0]=a",
    [{ name: optional(String), tags: [String] }],
    [{ name: "Ada", tags: [] }, { tags: ["a"] }],
  ],
  ["rows[1]a=3&rows[0]a=1&rows[1]a=4&rows[0]a=2", [{ a: [Number] }], [{ a: [1, 2] }, { a: [3, 4] }]],
])("reads the rows of %s (%#)", (text, shape, rows) =>
  expect(fromForm(query(text), { rows: shape })).toStrictEqual({ rows }),
);

test.each([
  [query("a[1][b]=on"), [Boolean], "a.1 is an object"],
  [query("a[0]=0&a[1][b]=x"), [optional(Number)], "a.1 is an object"],
  [query("a[][id]=1"), [Number], "a has a row without a number"],
  [query("a[0][n]=1&a[1]=x"), [{ n: Number }], "a.1 is a value"],
  [{ a: ["x", { value: "b" }] }, [String], "a.1 is an object"],
  [{ a: ["x", {}] }, [String], "a.1 is an object"],
  [{ a: ["x", []] }, [String], "a.1 is a list"],
  [{ a: [{ n: 1 }, "x"] }, [{ n: Number }], "a.1 is a value"],
  [{ a: [{}, 0] }, [{ done: Boolean }], "a.1 is a value"],
  [{ a: [{ n: 1 }, "x"] }, [optional({ n: Number })], "a.1 is a value"],
  [{ a: [[{ n: 1 }]] }, [{ n: Number }], "a.0 is a list"],
])("an item of the wrong kind is an issue (%#)", (fields, a, fault) =>
  expect(failure(() => fromForm(fields, { a })).message).toContain(`The field at ${fault}`),
);

test.each([
  [{ a: [{ other: 1 }, null, "", { n: 1 }] }, [{ n: Number }], [{ n: 1 }]],
  [{ a: [["x"]] }, [{ 1: Boolean }], [{ 1: false }]],
  [{ a: { 0: null, 1: "x" } }, [z.string()], ["x"]],
  [{ "a[]": null }, [String], []],
  [query("a=&a[0]=x"), [String], ["x"]],
  [query("a[0]=x&a[0].dir=ltr"), [String], ["x"]],
  [{ "a[0][photo]": new File([], ""), "a[1]": "x" }, [String], ["x"]],
])("what the shape does not ask for is ignored (%#)", (fields, a, items) =>
  expect(fromForm(fields, { a })).toStrictEqual({ a: items }),
);

describe("a blank among the values of a repeated name", () => {
  test.each([
    ["a[]=&a[]=1&a[]=2", [Number], [1, 2]],
    ["a=1&a=+&a=2", optional([Number]), [1, 2]],
    ["a=&a=", [Number], []],
    ["a=&a=&a[0][n]=1", [{ n: Number }], [{ n: 1 }]],
    ["a=&a=s", [z.enum(["s", "m"])], ["s"]],
  ])("is skipped in %s (%#)", (text, shape, items) => expect(read(text, shape)).toStrictEqual(items));

  test.each([
    [[String], ["", "1"]],
    [[Boolean], [false, true]],
    [[optional(Number)], [undefined, 1]],
    [[z.coerce.number()], [0, 1]],
  ])("stays if the items can be blank (%#)", (shape, items) =>
    expect(read("a=&a=1", shape)).toStrictEqual(items),
  );

  test("is skipped in a parsed array, whose other items keep their numbers", () =>
    expect(failure(() => fromForm({ a: ["", "1", "x"] }, { a: [Number] })).issues).toMatchObject([
      { at: "a.2" },
    ]));

  test("differs from a blank in a numbered name", () =>
    expect(issuesOf("a[0]=&a[1]=1", [Number])).toMatchObject([{ at: "a.0" }]));
});

test("the name that dirname adds to a repeated name is ignored", () =>
  expect(read("a[]=x&a[].dir=ltr", [String])).toEqual(["x"]));
