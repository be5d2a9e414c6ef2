import { get } from "keytrail";
import { expect, test } from "vitest";
import { failure } from "../support.js";

test.each([
  ["a..b", 2],
  ["a.", 2],
  [".a", 0],
  ["a[", 1],
  ["a]", 1],
  ["a[x]", 1],
  ["a[01]", 1],
  ["a[-0]", 1],
  ["a[**]", 1],
  ["a[ 0]", 1],
  ['a["b]', 1],
  ["a[0]b", 4],
  ["a.[0]", 2],
  ["a\\", 1],
  ["/a/", 3],
  ["//a", 1],
  ["/*/a", 4],
])("%j is malformed at position %i", (path, position) => {
  const error = failure(() => get({}, path));
  expect(error).toMatchObject({ code: "syntax", path });
  expect(error.message).toMatch(new RegExp(`position ${position}$`));
});
