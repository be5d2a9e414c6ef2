import { get } from "keytrail";
import lodash from "lodash";
import { describe, expect, test } from "vitest";
import { failure } from "../support.js";

const counted = (target, count) =>
  new Proxy(target, { get: (_target, key) => (count.reads++ < 0 ? 0 : target[key]) });

test("an overlong array path is not read to its end", () => {
  const count = { reads: 0 };
  expect(failure(() => get({}, counted(Array(100_000).fill("a"), count))).code).toBe("limit");
  expect(count.reads).toBeLessThan(1100);
});

describe("the array form", () => {
  test("has literal keys", () => expect(get({ "a.b": [{ "*": 1 }] }, ["a.b", 0, "*"])).toBe(1));

  test.each([1.5, Number.NaN, 2 ** 53, null, undefined, true, 1n, ["a"], { toString: () => "a" }])(
    "refuses element %#",
    (element) => expect(failure(() => get({}, ["a", element])).code).toBe("syntax"),
  );
});

test.each([undefined, null])("%s in an array path throws, where lodash gives the fallback", (id) => {
  const data = { users: {} };
  expect(lodash.get(data, ["users", id], "nobody")).toBe("nobody");
  expect(failure(() => get(data, ["users", id], "nobody")).code).toBe("syntax");
});
