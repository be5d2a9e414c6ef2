import { get } from "keytrail";
import { expect, test } from "vitest";
import { failure } from "../support.js";

test.each([
  ["=7", [7, "7", 7n]],
  ['=="7"', ["7"]],
  ["=07", ["07"]],
  ["=7.0", [7, 7n]],
  ["=true", [true, "true"]],
  ["='true'", ["true"]],
  ["=null", [null, undefined]],
  ["='null'", ["null"]],
  ["=9007199254740993", [2n ** 53n + 1n]],
  ["= a b ", ["a b"]],
  ["=a\\,\\]", ["a,]"]],
  ['="a,]"', ["a,]"]],
  [">7", [2n ** 53n, 2n ** 53n + 1n]],
  ["<=7", [7, 7n]],
  ["<'7'", ["07"]],
  [">=null\\ ", ["true"]],
])("[%s] compares", (test, kept) => {
  const values = [
    7,
    "7",
    7n,
    "07",
    true,
    "true",
    null,
    undefined,
    "null",
    "a b",
    "a,]",
    Number.NaN,
    [7],
    2n ** 53n,
    2n ** 53n + 1n,
  ];
  expect(get(values, `[${test}]`)).toEqual(kept);
  if (test[0] === "=")
    expect(get(values, `[!${test.replace("==", "=")}]`)).toEqual(
      values.filter((value) => !kept.includes(value)),
    );
});

test("takes the items of a Set, and keys that need escapes", () => {
  expect(get(new Set([1, 2, 3]), "[>1][!=3]")).toEqual([2]);
  expect(get([{ "?a.b": 1, "@": 2, "@_id": 3 }], "[\\?a\\.b=1][\\@=2][@_id=3].@")).toEqual([2]);
});

test.each([
  ["a[x]", 1, "[x=1]"],
  ["a[?(@.x==1)]", 1, "[x=1]"],
  ["a[@.x=1]", 1, "[x=1]"],
  ["a[x..y=1]", 1, "[x=1]"],
  ["a[1:2:3]", 1, "[1:3]"],
  ["a[x= ]", 5, "a value"],
  ["a[x='b]", 4, "a value"],
  ["a[x>1|2]", 5, "]"],
  ["a[x='b'c]", 7, "]"],
  ["a[x=1", 5, "]"],
  ["a[x<null]", 8, "to order by"],
])("%s is malformed at %i", (path, position, expected) => {
  const { code, message } = failure(() => get({}, path));
  expect([code, message]).toEqual(["syntax", expect.stringMatching(`position ${position}$`)]);
  expect(message.slice(message.indexOf("expected"))).toContain(expected);
});
