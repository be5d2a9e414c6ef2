import { get } from "keytrail";
import { describe, expect, test } from "vitest";
import { createBlog } from "../support.js";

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
