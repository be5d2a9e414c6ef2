import { fromForm, optional, unflatten } from "keytrail";
import { expect, test } from "vitest";
import { z } from "zod";
import { failure } from "../support.js";
import { anything, query } from "./support.js";

test.each([
  [
    "rows[0][qty]=1&rows[1].qty=2&rows.2.qty=3",
    { rows: [{ qty: Number }] },
    { rows: [{ qty: 1 }, { qty: 2 }, { qty: 3 }] },
  ],
  [
    "rows.10.qty=3&rows.9.qty=1&rows.5.other=x",
    { rows: [{ qty: optional(Number) }] },
    { rows: [{}, { qty: 1 }, { qty: 3 }] },
  ],
  ["rows[qty]=1", { rows: [{ qty: Number }] }, { rows: [{ qty: 1 }] }],
  [
    "rows=&rows[0][qty]=1&none=",
    { rows: [{ qty: Number }], none: [Number] },
    { rows: [{ qty: 1 }], none: [] },
  ],
  [
    "tags=a&tags[]=b&one=",
    { tags: [String], one: [String], none: [String] },
    { tags: ["a", "b"], one: [""], none: [] },
  ],
  ["grid[1][]=3&grid[0][]=1&grid[0][]=2", { grid: [[Number]] }, { grid: [[1, 2], [3]] }],
  ["0.n=1&[1][n]=2", [{ n: Number }], [{ n: 1 }, { n: 2 }]],
  [
    "a=On&b=0&b=1&c=&d=NO",
    { a: Boolean, b: Boolean, c: optional(Boolean), d: Boolean, e: Boolean, f: optional(Boolean) },
    { a: true, b: true, c: false, d: false, e: false },
  ],
  [
    "",
    { prefs: { news: Boolean, tags: [String] }, extra: optional({ news: Boolean }) },
    { prefs: { news: false, tags: [] } },
  ],
  [
    "age=&name=&list=",
    { age: optional(Number), name: optional(String), list: optional([Number]) },
    { name: "" },
  ],
  ["name=a&name.x=1&name[]x=2&a]b=1&a]b=2&[=&__proto__[x]=1&=3", { name: String }, { name: "a" }],
  ["extra.other=1", { extra: optional({ n: Number }) }, {}],
  [
    'a.b=1&m["c.d"]=2&m.e\\.f=3&x]y=4&t[]=5',
    { "a.b": Number, m: { "c.d": Number, "e.f": Number }, "x]y": Number, "t[]": [Number] },
    { "a.b": 1, m: { "c.d": 2, "e.f": 3 }, "x]y": 4, "t[]": [5] },
  ],
  [
    "a=1&a=2&b[]=1&c[1]=y&c[0]=x&d[1]=y&e=1&f[g]=1",
    anything,
    { a: ["1", "2"], b: ["1"], c: ["x", "y"], d: { 1: "y" }, e: "1", f: { g: "1" } },
  ],
  ["", anything, {}],
  [
    "rows[3][n]=1",
    { rows: [z.object({ n: z.coerce.number() })], size: z.string().default("m") },
    { rows: [{ n: 1 }], size: "m" },
  ],
])("reads %s (%#)", (text, shape, result) => expect(fromForm(query(text), shape)).toStrictEqual(result));

test.each([
  ["role=user&role=admin", { role: String }, "role"],
  ["user[age]=1&user.age=1", { user: { age: Number } }, "user.age"],
  ["rows[7][qty]=secret", { rows: [{ qty: Number }] }, "rows.7.qty"],
  ["rows[7][id]=1", { rows: [{ id: Number, qty: Number }] }, "rows.7.qty"],
  ["", { user: { name: String } }, "user.name"],
  ["age=", { age: Number }, "age"],
  ["agree=secret", { agree: Boolean }, "agree"],
  ["rows[][qty]=1", { rows: [{ qty: Number }] }, "rows"],
  ["rows[new][qty]=1", { rows: [{ qty: Number }] }, "rows"],
  ["rows[qty]=1&rows[0][qty]=2", { rows: [{ qty: Number }] }, "rows"],
  ["rows=secret", { rows: [{ qty: Number }] }, "rows"],
  ["tags=a&tags[0]=b", { tags: [String] }, "tags"],
  ["a[b]=1&a[b][0]=2", { a: anything }, "a.b"],
  ["user[mail]=secret", { user: z.object({ mail: z.email() }) }, "user.mail"],
  ["a=1", { a: Date }, "a"],
])("refuses %s (%#)", (text, shape, at) => {
  const error = failure(() => fromForm(query(text), shape));
  expect(error).toMatchObject({ code: "shape", at });
  expect(error.message).not.toContain("secret");
});

test.each(["a=1&a=2", "user[name]=1", "rows[][n]=1", "rows[0]=1&rows[2]=1"])(
  "unflatten points to fromForm for %s",
  (text) => expect(failure(() => unflatten(query(text))).message).toContain("use fromForm"),
);
