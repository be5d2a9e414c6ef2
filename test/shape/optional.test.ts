import { fromForm, getAs, optional } from "keytrail";
import { expect, test, vi } from "vitest";
import { failure } from "../support.js";

test("is understood by another copy of the library", async () => {
  vi.resetModules();
  const other = await import("../../src/index.js");
  expect(other.optional).not.toBe(optional);
  const shape = { a: other.optional(Number), b: other.optional([Number]), c: optional(Number) };
  for (const library of [other, { getAs, fromForm }]) {
    expect(library.getAs({ a: "1" }, "", shape)).toStrictEqual({ a: 1 });
    expect(library.fromForm({ a: "1" }, shape)).toStrictEqual({ a: 1 });
  }
});

test("cannot be forged by JSON", () => {
  const [marker] = Object.getOwnPropertySymbols(optional(Number));
  for (const key of [marker.description, marker.toString(), "~standard"]) {
    const forged = JSON.parse(JSON.stringify({ [key]: { validate: "" } }));
    expect(failure(() => getAs({}, "", { a: forged })).message).toBe(
      "Expected an object at a, but it is missing",
    );
  }
});
