import { createIndex, pathOf } from "keytrail";
import { expect, test } from "vitest";
import { chain, createBlog, failure } from "../support.js";

test("reads and writes its source", () => {
  const source = createBlog();
  const index = createIndex(source);
  expect(index.source).toBe(source);
  expect([
    index.get("posts.*.likes"),
    index.get("gone.a", 1),
    index.has("posts.0"),
    index.has("gone"),
  ]).toEqual([[3, 8], 1, true, false]);
  expect(index.set("posts.*.likes", 0)).toBe(source);
  expect(source.posts[1].likes).toBe(0);
  expect(failure(() => index.set("posts.0.tags.5", "x"))).toMatchObject({
    code: "blocked",
    at: "posts.0.tags",
  });
});

test.each(
  [
    ["a string", `${"a.".repeat(50)}end`],

    ["a recorded path", pathOf().$at(`${"a.".repeat(50)}end`)],
  ].map(([name, path]) => [name, () => path]),
)("repeated access by %s skips the way there", (_name, path) => {
  let reads = 0;
  const counting = {
    get(target, key) {
      reads++;
      return target[key];
    },
  };
  const index = createIndex(chain(50, (a) => new Proxy({ a }, counting), { end: 1 }));
  index.get(path());
  reads = 0;
  for (const value of [2, { subtree: 1 }, 3]) {
    index.set(path(), value);
    expect(index.get(path())).toBe(value);
  }
  expect(reads).toBe(0);
});

test("stays right through subtrees, shared objects, appends and new Map keys", () => {
  const shared = { inner: { n: 1 } };
  const index = createIndex({ a: shared, b: shared, list: [{ n: 1 }], map: new Map([[1, { n: 1 }]]) });
  for (const [read, write] of [
    ["b.inner.n", "a.inner"],
    ["list.-1.n", "list.1"],
    ["map.1.n", 'map["1"]'],
    ["new.n", "new"],
  ]) {
    index.get(read);
    index.set(write, { n: 2 });
    expect(index.get(read)).toBe(2);
  }
});

test("stays right through getters and setters", () => {
  const index = createIndex({
    tabs: [{ n: 1 }, { n: 2 }],
    at: 0,
    get current() {
      return this.tabs[this.at];
    },
    set only(tab) {
      this.tabs = [tab];
    },
  });
  expect([index.get("current.n"), index.get("tabs.0.n")]).toEqual([1, 1]);
  index.set("at", 1);
  expect(index.get("current.n")).toBe(2);
  index.set("only", { n: 3 });
  expect(index.get("tabs.0.n")).toBe(3);
});

test("sees leaves changed from outside, and structure after refresh", () => {
  const source = { a: { b: { n: 1 } } };
  const index = createIndex(source);
  index.get("a.b.n");
  index.get("a.b.n[]");
  source.a.b.n = 2;
  expect([index.get("a.b.n"), index.get("a.b.n[]")]).toEqual([2, [2]]);
  source.a = { b: { n: 3 } };
  index.refresh();
  expect(index.get("a.b.n")).toBe(3);
});

test("lists the leaves of cyclic data", () => {
  const source = { a: null, "b.c": [new Date(0)], map: new Map([[1, "x"]]), empty: {} };
  source.self = source;
  const index = createIndex(source);
  expect(index.paths()).toEqual(["a", '["b.c"].0', "map.1"]);
  index.set("self.self.a", 1);
  expect(index.get("a")).toBe(1);
});

test("lists a value object as a leaf, and the fields of any other instance", () => {
  class Money {
    cents = 100;
    toJSON() {
      return "1.00";
    }
  }
  class Order {
    total = new Money();
  }
  expect(createIndex({ order: new Order() }).paths()).toEqual(["order.total"]);
});
