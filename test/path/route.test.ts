import { get, pathOf } from "keytrail";
import { describe, expect, test } from "vitest";
import { chain, failure } from "../support.js";

test("a path takes one **", () => expect(failure(() => get({}, "**.a.**")).code).toBe("syntax"));

test.each([undefined, null, 1, {}, () => "a"])("%s is no path", (path) =>
  expect(failure(() => get({}, path)).code).toBe("syntax"),
);

describe("limits", () => {
  const data = chain(1000, (a) => ({ a }), { end: true });
  const keys = (count: number) => Array(count).fill("a");

  test("1,000 steps and 65,536 characters are allowed", () => {
    expect(get(data, keys(1000).join("."))).toEqual({ end: true });
    expect(get(data, Array(1000).fill("*").join(".")).flat(Infinity)).toEqual([{ end: true }]);
    expect(get({ ["k".repeat(65_536)]: 1 }, "k".repeat(65_536))).toBe(1);
  });

  test.each([
    ["dots", keys(1001).join(".")],
    ["slashes", "/a".repeat(1001)],
    ["keys", keys(1001)],
    ["characters", "k".repeat(65_537)],
    ["characters in keys", ["k".repeat(65_537)]],
  ])("more %s are not", (_name, path) => expect(failure(() => get(data, path)).code).toBe("limit"));

  test("an array of long keys is refused at the key that exceeds the limit", () => {
    const keys = Array(1000).fill("a".repeat(40_000));
    Object.defineProperty(keys, 2, { get: () => expect.unreachable() });
    expect(failure(() => get({}, keys))).toMatchObject({ code: "limit", path: `${keys[0]}.${keys[1]}` });
  });

  test("the error prints no more of a huge array path or recorded path than it must", () => {
    const key = "a".repeat(40_000);
    const recorded = Array(100)
      .fill(key)
      .reduce((path, each) => path[each], pathOf());
    for (const path of [recorded, [key.repeat(100)]])
      expect(failure(() => get({}, path)).path.length).toBeLessThan(100_000);
  });

  test("nor in a recorded path", () => {
    const recorded = keys(1001).reduce((path, key) => path[key], pathOf());
    expect(failure(() => get(data, recorded)).code).toBe("limit");
  });
});
