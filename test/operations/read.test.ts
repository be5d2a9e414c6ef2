import { get, has } from "keytrail";
import { describe, expect, test } from "vitest";
import { createBlog } from "../support.js";

const blog = createBlog();

test("a fallback replaces each miss, and no stored value", () => {
  expect(get(blog, "posts.*.editor.name", "nobody")).toEqual(["E", "nobody"]);
  expect(get([null, 0, "", undefined], "*", 1)).toEqual([null, 0, "", 1]);
  expect(get(blog, "gone", null)).toBeNull();
  expect(get(blog, "gone.*", 1)).toEqual([]);
});

describe("has", () => {
  test.each([
    ["posts.1.editor", true],
    ["posts.*.editor.name", true],
    ["posts.*.tags.*", true],
    ["posts.2", false],
    ["posts.*.gone", false],
    ["gone.*", false],
  ])("%s is %s", (path, found) => expect(has(blog, path)).toBe(found));

  test("stops at the first value", () => {
    const trap = {
      get n() {
        throw new Error("read too far");
      },
    };
    expect(has([[{}, { n: 1 }], [trap]], "*.*.n")).toBe(true);
  });
});
