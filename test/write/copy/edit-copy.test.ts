import { removeIn, setIn, updateIn } from "keytrail";
import { expect, test } from "vitest";
import { createBlog, deepFreeze } from "../../support.js";

const createTree = () => ({
  name: "a",
  children: [
    { name: "b", size: 2, children: [{ name: "c", children: [] }] },
    { name: "d", size: 4, children: [] },
  ],
});

test("copies the changed spine alone, from frozen input, and freezes nothing", () => {
  const before = deepFreeze(createBlog());
  const after = updateIn(before, "posts.*.likes", (likes) => Math.max(likes, 5));
  expect(after.posts[0].likes).toBe(5);
  expect(after.users).toBe(before.users);
  expect(after.posts[1]).toBe(before.posts[1]);
  expect(after.posts[0].tags).toBe(before.posts[0].tags);
  expect([after, after.posts, after.posts[0]].some(Object.isFrozen)).toBe(false);
});

test("returns the same root when nothing changed, by Object.is", () => {
  const data = { n: Number.NaN, zero: 0, none: undefined, set: new Set([{ n: 1 }]) };
  for (const [path, value] of [
    ["n", Number.NaN],
    ["none", undefined],
    ["set.*.n", 1],
    ["gone.*", 1],
  ]) {
    expect(setIn(data, path, value)).toBe(data);
  }
  expect(setIn(data, "zero", -0)).not.toBe(data);
});

test("replaces or creates the root", () => {
  expect(setIn({ a: 1 }, "", 2)).toBe(2);
  expect(updateIn(1, [], (n) => n + 1)).toBe(2);
  expect(setIn(null, "a.0", 1)).toEqual({ a: [1] });
});

test("changes only the route that the path takes", () => {
  const shared = { n: 1 };
  expect(setIn({ a: shared, b: shared }, "a.n", 2)).toEqual({ a: { n: 2 }, b: { n: 1 } });
  const ring = { n: 1 };
  ring.next = ring;
  const copy = setIn(ring, "next.next.n", 2);
  expect([copy.n, copy.next.n, copy.next.next.n, ring.n]).toEqual([1, 1, 2, 1]);
});

test("a copy shares the branches that have no match", () => {
  const before = createTree();
  const after = removeIn(before, "**.size");
  expect(after.children[0].children).toBe(before.children[0].children);
  expect(before).toEqual(createTree());
  expect(removeIn(before, "**.gone")).toBe(before);
});

test("a match of ** at the root replaces the whole result", () => expect(setIn(1, "**[]", 2)).toBe(2));
