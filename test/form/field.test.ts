import { fromForm, optional } from "keytrail";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { failure } from "../support.js";

test("a file is for a schema, and one that was left alone is missing", () => {
  const [alone, empty] = [new File([], ""), new File([], "empty.txt")];
  const shape = { a: optional(z.file()), b: [z.file()], c: z.file() };
  expect(fromForm(Object.entries({ a: alone, b: alone, c: empty }), shape)).toStrictEqual({
    b: [],
    c: empty,
  });
  for (const scalar of [String, Boolean])
    expect(failure(() => fromForm({ c: empty }, { c: scalar })).at).toBe("c");
});

describe("a file input that was left alone", () => {
  test.each(["", "undefined", "blob"])("is missing under the name %j", (name) => {
    const photo = new File([], name, { type: "application/octet-stream" });
    const shape = { photo: optional(z.file()), more: [z.file()], user: { photo: z.file().optional() } };
    expect(fromForm({ photo, more: [photo], user: { photo } }, shape)).toStrictEqual({ more: [], user: {} });
  });

  test("differs from a file with content and the same name", () => {
    const photo = new File(["x"], "undefined");
    expect(fromForm({ photo }, { photo: z.file() }).photo).toBe(photo);
  });

  test("still shows that its row exists", () => {
    const fields = { "rows[0][photo]": new File([], ""), "rows[1][done]": "on" };
    expect(fromForm(fields, { rows: [{ done: Boolean }] }).rows).toEqual([{ done: false }, { done: true }]);
  });
});
