import { get } from "keytrail";
import { describe, expect, test } from "vitest";
import { createBlog } from "../support.js";

const blog = createBlog();

describe("wildcards", () => {
  test.each([
    ["posts.*.likes", [3, 8]],
    ["posts[*].likes", [3, 8]],
    ["users.*.age", [42, 0]],
    ["posts.*.tags.*", [["x", "y"], ["z"]]],
    ["posts.*.tags[]", ["x", "y", "z"]],
    ["posts[].tags[]", ["x", "y", "z"]],
    ["posts[].tags.*", [["x", "y"], ["z"]]],
    ["posts.*.editor.name", ["E", undefined]],
    ["posts.*.editor[].name", ["E"]],
    ["posts.*.gone.*", [[], []]],
    ["users.Bob[].age", [42]],
    ["users.Bob.age[]", [42]],
    ["users.Bob.age.*", []],
    ["gone.*.n", []],
    ["gone[]", []],
  ])("%s", (path, value) => expect(get(blog, path)).toStrictEqual(value));

  test("never hand out the data's own array", () => {
    for (const path of ["posts.*", "posts[]"]) expect(get(blog, path)).not.toBe(blog.posts);
  });
});
