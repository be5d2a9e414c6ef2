import { expect, test } from "vitest";
import { anything, issuesOf, read } from "../support.js";

test("a value wins over the names below it, at any level", () =>
  expect(read("a[b]=1&a[b][c]=2", anything)).toEqual({ b: "1" }));

test.each([
  ["a=x&a[0]=y", "both values and numbered rows"],
  ["a=x&a[][b]=y", "a row without a number"],
])("%s is an issue, because a row would be lost", (text, fault) =>
  expect(issuesOf(text, anything)).toEqual([{ at: "a", message: expect.stringContaining(fault) }]),
);
