import { fromForm, optional } from "keytrail";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure } from "../../support.js";
import { issuesOf, read, schemaOf } from "../support.js";
import { libraries } from "./libraries.js";

describe.each(libraries)("with %s", (_name, library) => {
  const {
    text,
    mail,
    number,
    nullable,
    maybe,
    list,
    object,
    trimmed,
    either,
    all,
    check,
    prepared,
    short,
    caught,
    mapped,
  } = library;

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

  test("a list does not count for a schema that turns it into something else", () =>
    expect(issuesOf("", number)).toHaveLength(1));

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

  test.each([
    ["a[]=&a[]=1&a[]=2", list(number), [1, 2]],
    ["a=&a=all", list(all), ["all"]],
    ["a=&a=all", caught(list(all), []), ["all"]],
    ["a=&a=all", mapped(list(all), (items) => new Set(items)), new Set(["all"])],
    ["a=&a=x", list(text), ["", "x"]],
    ["a=&a=1", list(number, 2), [0, 1]],
  ])("a blank in %j is skipped if the items cannot be blank (%#)", (fields, shape, result) =>
    expect(read(fields, shape)).toStrictEqual(result),
  );

  test("a skipped blank has no issue, and does not move the others", () => {
    expect(issuesOf("a=&a=x", list(mail))).toEqual([{ at: "a.1", message: "Not an address" }]);
    expect(issuesOf("a=&a=", list(mail, 1))).toEqual([{ at: "a", message: "Pick more" }]);
    expect(issuesOf("a=&a=x", text)).toHaveLength(1);
  });
});

test("the issue about a list of one keeps a message that is an inherited getter", () => {
  class TooFew {
    code = "too_few";
    get message() {
      return "Pick more";
    }
  }
  const schema = schemaOf((value) => ({
    issues: [Array.isArray(value) ? new TooFew() : { message: "No list" }],
  }));
  expect(issuesOf("a=x", schema)).toEqual([{ at: "a", message: "Pick more" }]);
});

describe("a blank keeps its position", () => {
  const amount = z.coerce.number().optional();

  test("in a tuple", () => {
    expect(read("a=&a=5", z.tuple([amount, amount]))).toEqual([0, 5]);
    expect(issuesOf("a=&a=b", z.tuple([z.string().min(1), z.string().optional()]))).toHaveLength(1);
    expect(issuesOf("a=&a=b", v.tuple([v.picklist(["b"]), v.optional(v.picklist(["b"]))]))).toHaveLength(1);
  });

  test("between two values, if the schema accepts it", () =>
    expect(read("a=1&a=&a=2", z.array(amount))).toEqual([1, 0, 2]));
});
