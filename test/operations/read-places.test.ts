import { entries, getOrThrow } from "keytrail";
import { describe, expect, test } from "vitest";
import { createBlog, failure } from "../support.js";

const blog = createBlog();

describe("getOrThrow", () => {
  test("gives values, null too", () =>
    expect(getOrThrow(blog, "posts.*.editor")).toEqual([{ name: "E" }, null]));

  test("throws when the data itself is missing", () => {
    for (const path of ["", "a", "*"])
      expect(failure(() => getOrThrow(undefined, path))).toMatchObject({ code: "missing", at: "" });
  });

  test("takes a missing list before [] for an empty one, but not its missing parent", () => {
    expect(getOrThrow({ cart: {} }, "cart.item[]")).toEqual([]);
    expect(failure(() => getOrThrow({}, "cart.item[]")).key).toBe("cart");
  });
});

describe("entries", () => {
  test("lists what was found, by concrete path", () => {
    expect(entries(blog, "posts.*.editor.name")).toEqual([["posts.0.editor.name", "E"]]);
    expect(entries(blog, "posts[-1].title[]")).toEqual([["posts.1.title", "b"]]);
    expect(entries({ "a.b": new Map([[7, new Set(["x"])]]) }, "*.*.*")).toEqual([['["a.b"].7.0', "x"]]);
    expect(entries(1, "")).toEqual([["", 1]]);
  });
});
