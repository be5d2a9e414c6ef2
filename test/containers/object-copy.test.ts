import { removeIn, setIn, updateIn } from "keytrail";
import { expect, test } from "vitest";
import { createBlog, deepFreeze, failure } from "../support.js";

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

test("keeps prototypes and the fields of subclasses", () => {
  class Box {
    label = "kept";
  }
  class List extends Array {
    label = "new";
  }
  class Registry extends Map {
    label = "new";
  }
  for (const original of [new Box(), Object.create(null), new List(), new Registry()]) {
    const copy = setIn(Object.freeze(Object.assign(original, { label: "kept" })), "[0]", 1);
    expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(original));
    expect(copy.label).toBe("kept");
    expect(copy instanceof Map ? copy.get(0) : copy[0]).toBe(1);
    expect(original instanceof Map ? original.get(0) : original[0]).toBeUndefined();
  }
});

test("keeps key order, symbols, hidden properties and holes", () => {
  const symbol = Symbol();
  const data = Object.defineProperty({ a: 1, b: 2, [symbol]: 3 }, "hidden", { value: 4 });
  const copy = setIn(data, "a", 0);
  expect([Object.keys(copy), copy[symbol], copy.hidden]).toEqual([["a", "b"], 3, 4]);
  expect(Object.keys(removeIn(Object.assign([], { 0: 1, 2: 3 }), "0"))).toEqual(["1"]);
});

test("runs no setter, which could reach the input", () => {
  class Box {
    state = { n: 1 };
    get n() {
      return this.state.n;
    }
    set n(value) {
      this.state.n = value;
    }
  }
  const box = new Box();
  expect([setIn(box, "n", 2).n, box.n]).toEqual([2, 1]);
});

test("changes only the route that the path takes", () => {
  const shared = { n: 1 };
  expect(setIn({ a: shared, b: shared }, "a.n", 2)).toEqual({ a: { n: 2 }, b: { n: 1 } });
  const ring = { n: 1 };
  ring.next = ring;
  const copy = setIn(ring, "next.next.n", 2);
  expect([copy.n, copy.next.n, copy.next.next.n, ring.n]).toEqual([1, 1, 2, 1]);
});

test("refuses to copy a Set", () =>
  expect(failure(() => setIn({ all: new Set([{ n: 1 }]) }, "all.*.n", 2))).toMatchObject({
    code: "blocked",
    at: "all",
  }));
