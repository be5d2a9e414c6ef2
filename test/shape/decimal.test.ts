import { fromForm, getAs } from "keytrail";
import { expect, test } from "vitest";
import { failure } from "../support.js";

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

test.each([
  ["１２", 12],
  ["\u22123", -3],
  ["－１．５", -1.5],
  ["\u3000＋７\u3000", 7],
  ["1e\u22122", 0.01],
])("%s is a number", (a, number) => {
  expect(getAs(a, "", Number)).toBe(number);
  expect(fromForm({ a }, { a: Number })).toEqual({ a: number });
});

test.each([
  ["17,5", "a string that contains a comma"],
  ["１７，５", "a string that contains a comma"],
  ["17 500", "a string that contains a space"],
  ["17\u202f500", "a string that contains a space"],
  ["$17", "a string that contains a currency sign"],
  ["17 €", "a string that contains a currency sign"],
  ["17%", "a string that contains a percent sign"],
  ["17'500", "a string that contains an apostrophe"],
  ["17 kg", "a string that contains a letter"],
  ["17²", "a string that contains a numeral other than 0 to 9"],
  ["17.500.000", "a string that contains more than one point"],
  ["17-", "a string that contains a misplaced sign or symbol"],
  ["９".repeat(20), "too large to convert exactly"],
  ["１e-400", "too close to zero to convert exactly"],
  ["many", "a string"],
])("the message for %s names the cause, and not the value", (a, cause) => {
  const message = `Expected a number at a, but it is ${cause}`;
  expect(failure(() => getAs({ a }, "a", Number)).message).toBe(message);
  expect(failure(() => fromForm({ a }, { a: Number })).message).toBe(message);
});
