import { get } from "keytrail";
import { describe, expect, test } from "vitest";

describe("the slash spelling", () => {
  const cube = [[[1, 2], [3]], [[4]]];

  test.each([
    ["/././.", cube],
    ["/*/*/.", [1, 2, 3, 4]],
    ["/./*/.", [[1, 2, 3], [4]]],
    ["/*/./.", [[1, 2], [3], [4]]],
    ["/*/0/.", [1, 2, 4]],
    ["/-1/0/0", 4],
  ])("%s", (path, value) => expect(get(cube, path)).toEqual(value));

  test("merges the values of objects too", () =>
    expect(get({ a: { x: 1 }, b: { x: 2 } }, "/*/.")).toEqual([1, 2]));

  test("has only ~0 and ~1 as escapes", () =>
    expect(get({ "a/b": { "~1": { "c.d[0]\\~2": { "**": 1 } } } }, "/a~1b/~01/c.d[0]\\~2/**")).toBe(1));
});
