// How fromForm offers fields to a schema, and the issues that it and getAs report.
import { fromForm, getAs, getOrThrow, optional } from "keytrail";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure } from "../support.js";

const query = (text: string) => new URLSearchParams(text);
const read = (text: string, shape) => fromForm(query(text), { a: shape }).a;
const issuesOf = (text: string, shape) => failure(() => read(text, shape)).issues;
const blankToNull = (value) => (value === "" ? null : value);

const zod = {
  text: z.string(),
  mail: z.email("Not an address"),
  number: z.coerce.number(),
  nullable: z.preprocess(blankToNull, z.string().nullable()),
  maybe: (schema, fallback?) => (fallback ? schema.default(fallback) : schema.optional()),
  list: (schema, least = 0) => z.array(schema).min(least, "Pick more"),
  object: z.object,
  record: (schema) => z.record(z.string(), schema),
  either: (...options) => z.union(options),
  all: z.literal("all"),
  check: (accepts) => z.custom(accepts, "Refused"),
  prepared: z.preprocess,
  short: z.array(z.string()).max(2),
  caught: (schema, fallback) => schema.catch(fallback),
  trimmed: z.preprocess((value) => value.trim(), z.string().min(1, "Required")),
};
const valibot = {
  text: v.string(),
  mail: v.pipe(v.string(), v.email("Not an address")),
  number: v.pipe(v.unknown(), v.transform(Number), v.number()),
  nullable: v.pipe(v.string(), v.transform(blankToNull)),
  maybe: v.optional,
  list: (schema, least = 0) => v.pipe(v.array(schema), v.minLength(least, "Pick more")),
  object: v.object,
  record: (schema) => v.record(v.string(), schema),
  either: (...options) => v.union(options),
  all: v.literal("all"),
  check: (accepts) => v.custom(accepts, "Refused"),
  prepared: (prepare, schema) => v.pipe(v.any(), v.transform(prepare), schema),
  short: v.pipe(v.array(v.string()), v.maxLength(2)),
  caught: v.fallback,
  trimmed: v.pipe(
    v.any(),
    v.transform((value) => value.trim()),
    v.nonEmpty("Required"),
  ),
};

describe.each(Object.entries({ zod, valibot }))("with %s", (_name, library) => {
  const { text, mail, number, nullable, maybe, list, object, trimmed } = library;
  const { record, either, all, check, prepared, short, caught } = library;
  const split = (schema) =>
    prepared((value) => (typeof value === "string" ? value.split(",") : value), schema);
  const json = (schema) =>
    prepared((value) => (typeof value === "string" ? JSON.parse(value) : value), schema);

  test.each([
    ["a=", maybe(number), undefined],
    ["a=+", maybe(number, 18), 18],
    ["a=0", maybe(number, 18), 0],
    ["a=", number, 0],
    ["a=", maybe(mail), undefined],
    ["a=", maybe(text), ""],
    ["a=", maybe(nullable), null],
    ["a=", [mail], []],
    ["a=", [maybe(number)], []],
    ["a=", [text], [""]],
    ["a[b]=", maybe(object({ b: mail })), undefined],
    ["a[b]=", optional(object({ b: mail })), undefined],
    ["", list(text), []],
    ["", maybe(list(text)), undefined],
    ["a=x", list(text), ["x"]],
    ["a=x", optional(list(text)), ["x"]],
    ["a=0", list(number), [0]],
    ["a=x&a=y", list(text), ["x", "y"]],
    ["a=", list(text), [""]],
    ["a=", list(mail), []],
    ["a=", list(number), []],
    ["a[]=", list(number), []],
    ["a[]=", list(mail), []],
    ["a[]=", list(text), [""]],
    ["a[]=", maybe(list(number)), undefined],
    ["a[]=0", list(number), [0]],
    ["a=x", either(all, list(text)), ["x"]],
    ["a=x", check(Array.isArray), ["x"]],
    ["a=x,y", split(short), ["x", "y"]],
    ["", split(short), []],
    ["a=x", caught(list(text), []), ["x"]],
    ["a=x", caught(list(text), () => ["all"]), ["x"]],
    ["a=x", caught(maybe(list(text)), undefined), ["x"]],
    ["a=x", caught(list(mail), []), []],
    ["a[]=", caught(list(number), []), []],
    ["a=x,y,z", caught(split(short), []), []],
    ["a=[]", caught(json(short), []), []],
  ])("reads %j (%#)", (fields, shape, result) => expect(read(fields, shape)).toStrictEqual(result));

  test.each([
    ["a=x,y,z", split(short)],
    ["a=5", json(short)],
    ["", check(Boolean)],
    ["", check((value) => value >= 0)],
    ["a=long", check((value) => value.length < 2)],
    ["", either(text, list(text))],
    ["a=x", either(mail, list(text))],
    ["", v.nonNullish(v.any())],
    ["a[]=", text],
    ["a[]=", list(number, 1)],
  ])("a list does not get %j past a schema that rejects it (%#)", (fields, shape) =>
    expect(failure(() => read(fields, shape)).code).toBe("shape"),
  );

  test("a list does not get a file past a check of its size", () => {
    const small = check((file) => !file?.size || file.size <= 10);
    expect(failure(() => fromForm({ a: new File(["x".repeat(100)], "a") }, { a: small })).at).toBe("a");
  });

  test("a sparse array is a record, unless the schema expects a list", () => {
    const a = Object.assign([], { 7: "2", 12: "5" });
    expect(fromForm({ a }, { a: record(number) })).toEqual({ a: { 7: 2, 12: 5 } });
    expect(fromForm({ a }, { a: list(number) })).toEqual({ a: [2, 5] });
    expect(fromForm({ b: { a } }, { b: object({ a: list(number) }) })).toEqual({ b: { a: [2, 5] } });
  });

  test("a list does not count for a schema that turns it into something else", () =>
    expect(issuesOf("", number)).toHaveLength(1));

  test("rows with a gap do not become one item", () =>
    expect(issuesOf("a[1][b]=x", list(object({ b: maybe(text) })))).toHaveLength(1));

  test.each([
    ["a=", mail, "Not an address"],
    ["a=x", mail, "Not an address"],
    ["a=x", list(mail), "Not an address"],
    ["", list(text, 1), "Pick more"],
    ["a=x", list(text, 2), "Pick more"],
    ["a=", trimmed, "Required"],
  ])("the message for %j is the one that helps (%#)", (fields, shape, message) =>
    expect(issuesOf(fields, shape)).toEqual([{ at: "a", message }]),
  );

  test("a schema gives an entry for each of its issues, at the submitted row", () =>
    expect(issuesOf("a[7][x]=1&a[7][y]=2", [object({ x: mail, y: mail })])).toEqual([
      { at: "a.7.x", message: "Not an address" },
      { at: "a.7.y", message: "Not an address" },
    ]));
});

test("a zod transform that throws is not just called async", () => {
  const parsed = z.string().transform((text) => JSON.parse(text));
  expect(issuesOf("a={", parsed)[0].message).toContain("threw an error or is async");
});

describe("issues", () => {
  test("list every problem in the order of the shape, and the error describes the first", () => {
    const shape = { age: Number, role: String, agree: Boolean, rows: [{ qty: Number }], name: String };
    const fields = query(
      "rows[9][qty]=x&rows[new][qty]=1&rows[4][qty]=&agree=secret&role=a&role=b&age=secret",
    );
    const error = failure(() => fromForm(fields, shape));
    expect(error.issues.map(({ at }) => at).join(" ")).toBe("age role agree rows rows.4.qty rows.9.qty name");
    expect(error.issues[0]).toEqual({ at: "age", message: "Expected a number at age, but it is a string" });
    expect(error).toMatchObject(error.issues[0]);
    expect(JSON.stringify(error.issues)).not.toContain("secret");
  });

  test("of getAs cover every match", () => {
    const data = [{ n: "x", mail: "y" }, { n: 1, mail: "a@example.com" }, {}];
    const { issues } = failure(() => getAs(data, "*", { n: Number, mail: zod.mail }));
    expect(issues.map(({ at }) => at)).toEqual(["0.n", "0.mail", "2.n", "2.mail"]);
  });

  test("stop at 100", () => {
    const words = Array(500).fill("x");
    for (const shape of [[Number], z.array(z.number())]) {
      expect(failure(() => getAs(words, "", shape)).issues).toHaveLength(100);
      expect(failure(() => fromForm({ words }, { words: shape })).issues).toHaveLength(100);
    }
  });

  test("have an entry for a schema that fails without any", () => {
    const silent = { "~standard": { version: 1, vendor: "test", validate: () => ({ issues: [] }) } };
    expect(issuesOf("a=1", silent)).toEqual([{ at: "a", message: "The schema rejects the value at a" }]);
  });

  test("are empty for other codes", () => expect(failure(() => getOrThrow({}, "a")).issues).toEqual([]));
});

test.each([
  ["6.02e23", Number, "too large to convert exactly"],
  ["-9007199254740993", Number, "too large to convert exactly"],
  [2 ** 60, String, "too large to convert exactly"],
  ["1e-400", Number, "too close to zero to convert exactly"],
  ["12abc", Number, "a string"],
])("%s is refused for the true reason", (a, shape, reason) => {
  expect(failure(() => fromForm({ a }, { a: shape })).message).toContain(`but it is ${reason}`);
  expect(failure(() => getAs(a, "", shape)).message).toContain(`but it is ${reason}`);
});
