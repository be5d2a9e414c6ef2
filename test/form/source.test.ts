import { IncomingMessage } from "node:http";
import { Socket } from "node:net";
import { fromForm, optional } from "keytrail";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure } from "../support.js";
import { anything, query } from "./support.js";

test("takes a FormData, pairs, a Map and a record", () => {
  const form = new FormData();
  for (const tag of ["a", "b"]) form.append("tags", tag);
  for (const fields of [
    form,
    [...form],
    form.entries(),
    { tags: ["a", "b"], no: undefined },
    new Map([["tags", ["a", "b"]]]),
  ])
    expect(fromForm(fields, { tags: [String] })).toEqual({ tags: ["a", "b"] });
  expect(fromForm({ one: ["a"], none: [] }, anything)).toEqual({ one: ["a"], none: [] });
  for (const fields of [null, "a=1", [1]]) expect(failure(() => fromForm(fields, {})).code).toBe("syntax");
});

describe("what only holds a form", () => {
  test.each([
    [new URL("https://example.com/?q=a"), "url.searchParams"],
    [new Request("https://example.com/"), "request.formData()"],
    [new Response(""), "request.formData()"],
    [{ requestSubmit() {} }, "new FormData(form)"],
    [Promise.resolve(query("q=a")), "Await it"],
    [new IncomingMessage(new Socket()), "`body`"],
  ])("is refused with advice (%#)", (source, advice) => {
    const error = failure(() => fromForm(source, { q: optional(String) }));
    expect(error).toMatchObject({ code: "syntax", message: expect.stringContaining(advice), issues: [] });
  });

  test("is not confused with fields of the same names", () => {
    const body = JSON.parse('{"then":"a","formData":"b","href":"c","searchParams":{"q":"d"}}');
    expect(fromForm(body, z.unknown())).toEqual(body);
  });
});

test("the form itself is not an object in the place of a value", () => {
  expect(fromForm(query("a=1"), optional(String))).toBeUndefined();
  expect(fromForm(query("0=5"), Number)).toBe(5);
});
