import { getOrThrow } from "keytrail";
import { describe, expect, test } from "vitest";
import { createBlog, failure } from "../support.js";

const blog = createBlog();

describe("the error for a missing value", () => {
  test("lists the keys there, and the nearest", () => {
    expect(failure(() => getOrThrow(blog, "users.Bob.laston.x"))).toMatchObject({
      name: "PathError",
      code: "missing",
      path: "users.Bob.laston.x",
      at: "users.Bob",
      key: "laston",
      options: ["last-on", "age", "sec-level"],
      message: 'No "laston" at users.Bob. Did you mean "last-on"? Options: "last-on", "age", "sec-level" (3)',
    });
  });

  test.each([
    ["zzz", 'No "zzz" at the root. Options: "users", "posts" (2)'],
    ["psots.*.likes", 'No "psots" at the root. Did you mean "posts"? Options: "users", "posts" (2)'],
    ["posts[5]", 'No "5" at posts. It is an array of length 2'],
    ["posts.-1.editor.name", 'No "name" at posts.1.editor. It is null'],
    ["posts.*.title.x", 'No "x" at posts.0.title. It is a string'],
  ])("explains %s", (path, message) => expect(failure(() => getOrThrow(blog, path)).message).toBe(message));

  test("lists 20 options at most", () => {
    const error = failure(() =>
      getOrThrow(Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`k${n}`, n])), "other"),
    );
    expect(error.options).toHaveLength(30);
    expect(error.message).toMatch(/"k19", … \(30\)$/);
  });

  test("gives the path as a string", () =>
    expect(failure(() => getOrThrow({}, ["a.b", 0])).path).toBe('["a.b"].0'));
});
