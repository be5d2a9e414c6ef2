import { formatPath, fromPointer, get, pathOf, toPointer } from "keytrail";
import { describe, expect, test } from "vitest";
import { chain, createBlog, failure } from "../support.js";

const blog = createBlog();

describe("the dot spelling", () => {
  const odd = {
    "a.b": 1,
    "": 2,
    "*": 3,
    "**": 4,
    "/x": 5,
    "q\"'\\": 6,
    "a b-@#$:/é😀": 7,
    "a*": 8,
    "01": 9,
    "-1": 10,
    "\n": 11,
  };

  test.each([
    ['["a.b"]', 1],
    ["['a.b']", 1],
    ["a\\.b", 1],
    ['[""]', 2],
    ["\\*", 3],
    ['["*"]', 3],
    ["*\\*", 4],
    ["\\/x", 5],
    ['["q\\"\'\\\\"]', 6],
    ["q\"'\\\\", 6],
    ["a b-@#$:/é\\😀", 7],
    ["a*", 8],
    ["01", 9],
    ["[-1]", 10],
    ["\\\n", 11],
  ])("%j names a key", (path, value) => expect(get(odd, path)).toBe(value));

  test.each(["1", "[1]", "-1", "[-1]", '["1"]'])("%s is an index", (path) =>
    expect(get([7, 8], path)).toBe(8),
  );

  test.each(["01", "1e0", "-0", "+1", " 1", "-3", "2", "4294967296"])("%j finds no item", (path) =>
    expect(get([7, 8], path)).toBeUndefined(),
  );

  test.each(["", "/", []])("%j is the root", (path) => expect(get(blog, path)).toBe(blog));
});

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

test("a path takes one **", () => expect(failure(() => get({}, "**.a.**")).code).toBe("syntax"));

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

describe("the array form", () => {
  test("has literal keys", () => expect(get({ "a.b": [{ "*": 1 }] }, ["a.b", 0, "*"])).toBe(1));

  test.each([1.5, Number.NaN, 2 ** 53, null, undefined, true, 1n, ["a"], { toString: () => "a" }])(
    "refuses element %#",
    (element) => expect(failure(() => get({}, ["a", element])).code).toBe("syntax"),
  );
});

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

test("paths keep their meaning when the cache starts afresh", () => {
  const data = Object.fromEntries(Array.from({ length: 10_000 }, (_, index) => [`key${index}`, index]));
  expect(Object.keys(data).map((key) => get(data, key))).toEqual(Object.values(data));
});

test("formatPath quotes only what it must", () => {
  expect(formatPath([])).toBe("");
  expect(formatPath(["a b", 0, "x/y", -1])).toBe("a b.0.x/y.-1");
  expect(formatPath(["/a", "0", "*", "", 'b."'])).toBe('["/a"]["0"]["*"][""]["b.\\""]');
});

describe("JSON Pointer", () => {
  const document = { list: ["p", "q"], "": 0, "a/b": 1, "m~n": 2, " ": 3, "*": 4, ".": 5, "~1": 6, "%20": 7 };

  test.each([
    ["", document],
    ["/list/1", "q"],
    ["/", 0],
    ["/a~1b", 1],
    ["/m~0n", 2],
    ["/ ", 3],
    ["/*", 4],
    ["/.", 5],
    ["/~01", 6],
    ["/%20", 7],
    ["/list/01", undefined],
    ["/list/-", undefined],
  ])("%j is followed, and printed back", (pointer, value) => {
    expect(get(document, fromPointer(pointer))).toBe(value);
    expect(toPointer(fromPointer(pointer))).toBe(pointer);
  });

  test.each(["a", "#/a", "/a~", "/~2", undefined])("%j is no pointer", (text) =>
    expect(failure(() => fromPointer(text)).code).toBe("syntax"),
  );

  test("toPointer takes every spelling, and no wildcard", () => {
    for (const path of ["a/b[0]", "/a~1b/0", ["a/b", 0], pathOf()["a/b"][0]])
      expect(toPointer(path)).toBe("/a~1b/0");
    for (const path of ["a.*", "a[]", "**.a", "/."])
      expect(failure(() => toPointer(path)).code).toBe("syntax");
  });
});
