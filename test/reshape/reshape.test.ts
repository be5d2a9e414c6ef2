import { flatten, mapIn, omit, pathOf, pick, unflatten, where } from "keytrail";
import { describe, expect, test, vi } from "vitest";
import { chain, createBlog, deepFreeze, failure } from "../support.js";

const blog = deepFreeze(createBlog());

describe("pick", () => {
  test.each([
    [[], {}],
    [
      ["posts.*.likes", "users.Bob.age"],
      { users: { Bob: { age: 42 } }, posts: [{ likes: 3 }, { likes: 8 }] },
    ],
    [["posts.1.title", ["posts", 0, "likes"]], { posts: [{ likes: 3 }, { title: "b" }] }],
    [["posts.-1.title", "/posts/1/likes"], { posts: [{ title: "b", likes: 8 }] }],
    [["posts[likes>5].title"], { posts: [{ title: "b" }] }],
    [["posts[likes>50].title", "users[age=1].Bob"], { posts: [] }],
    [["posts.*.editor.name"], { posts: [{ editor: { name: "E" } }, { editor: null }] }],
    [["posts.1.editor.*"], { posts: [{ editor: null }] }],
    [["posts.1.editor[].name"], { posts: [{ editor: null }] }],
    [["posts.0.title.x", "posts.0.tags.*.x", "gone.x"], { posts: [{ tags: [] }] }],
    [["users.constructor", "users.__proto__"], { users: {} }],
  ])("%j", (paths, result) => expect(JSON.stringify(pick(blog, paths))).toBe(JSON.stringify(result)));

  test("shares what it keeps whole, in any order", () => {
    for (const paths of [
      ["posts", "posts.*.likes"],
      [pathOf().posts.$each.likes, "posts"],
    ])
      expect(pick(blog, paths).posts).toBe(blog.posts);
  });

  test("makes objects plain and Sets arrays, and keeps Maps", () => {
    class Account {
      secret = 1;
      own = 2;
      get label() {
        return "main";
      }
    }
    const data = {
      account: new Account(),
      all: new Set([1, 2]),
      byId: new Map([
        [7, { a: 1, b: 2 }],
        [8, {}],
      ]),
    };
    expect(pick(data, ["account.label", "account.own", "all.1", "byId.7.a"])).toStrictEqual({
      account: { own: 2, label: "main" },
      all: [2],
      byId: new Map([[7, { a: 1 }]]),
    });
  });

  test("lets nothing through by a second route to a shared object", () => {
    const shared = { name: "a", secret: 1 };
    expect(pick({ a: shared, b: shared }, ["a.secret", "b.name"])).toEqual({
      a: { secret: 1 },
      b: { name: "a" },
    });
  });

  test("keeps a length without the items", () => expect(pick([1, 2], ["length"])).toStrictEqual(Array(2)));

  test("keeps an own __proto__ key as data", () => {
    const text = '{"__proto__":{"a":1}}';
    expect(JSON.stringify(pick(JSON.parse(text), ["*.a"]))).toBe(text);
  });

  test("gives a null root, and no other leaf", () =>
    expect([pick(null, ["a"]), pick("secret", ["a"])]).toEqual([null, undefined]));

  test.each([[["**.a"]], ["a"], [[1]]])("refuses %j", (paths) =>
    expect(failure(() => pick({}, paths)).code).toBe("syntax"),
  );
});

describe("omit", () => {
  test("follows every path in the original", () => {
    expect(omit([0, 1, 2, 3, 4], ["0", "1", "-1", "[=1]", "[:1]"])).toEqual([2, 3]);
    expect(omit([{ a: 1, b: 1 }, { a: 2, b: 2 }, { b: 3 }], ["0", "1.a", "[a=2].b"])).toEqual([{}, { b: 3 }]);
    expect(
      omit(
        new Map([
          [1, "number"],
          ["1", "string"],
        ]),
        ["1", "[1]"],
      ),
    ).toEqual(new Map([[1, "number"]]));
  });

  test("gives where the original items", () => {
    const [bob] = Object.values(blog.users);
    const data = { rows: [{ by: bob, n: 1 }] };
    expect(omit(data, ["rows.0.by.age", ["rows", where({ by: bob }), "n"]]).rows).toEqual([
      { by: { "last-on": "today", "sec-level": 99 } },
    ]);
  });

  test("changes a shared object only by the routes that are named", () => {
    const shared = { x: 1, y: 2, z: 3 };
    expect(omit({ a: shared, b: shared }, ["*.x", "a.y"])).toEqual({ a: { z: 3 }, b: { y: 2, z: 3 } });
  });

  test("shares the rest, and is the input if nothing goes", () => {
    expect(omit(blog, ["users.Bob", "**.age"]).posts).toBe(blog.posts);
    for (const paths of [[], ["gone", "**.gone"]]) expect(omit(blog, paths)).toBe(blog);
  });

  test("is blocked if a path must read a #private field of what ** has copied", () => {
    class Account {
      token = "t";
      #owner = { name: "Ada" };
      get owner() {
        return this.#owner;
      }
    }
    expect(failure(() => omit(new Account(), ["**.token", "owner.name"])).code).toBe("blocked");
  });

  test("copies an object once for many keys", () => {
    const ownKeys = vi.fn(Reflect.ownKeys);
    const keys = Array.from({ length: 100 }, (_, n) => `key${n}`);
    expect(
      omit(new Proxy(Object.fromEntries(keys.map((key) => [key, 0])), { ownKeys }), keys.slice(1)),
    ).toEqual({ key0: 0 });
    expect(ownKeys.mock.calls.length).toBeLessThan(5);
  });

  test.each([
    [[""], "blocked"],
    [["a", "__proto__"], "unsafe"],
    ["a", "syntax"],
  ])("refuses %j", (paths, code) => expect(failure(() => omit({ a: 1 }, paths)).code).toBe(code));
});

test("mapIn changes what exists, and creates nothing", () => {
  const fn = vi.fn(String);
  const rows = deepFreeze([{ a: { n: 1 } }, {}, { a: null }, "text", { a: { n: null } }]);
  expect(mapIn(rows, "*.a.n", fn)).toStrictEqual([
    { a: { n: "1" } },
    {},
    { a: null },
    "text",
    { a: { n: "null" } },
  ]);
  expect(fn.mock.calls).toEqual([[1], [null]]);
  expect(mapIn(rows, "9.a", fn)).toBe(rows);
  expect(failure(() => mapIn(rows, "0", 1)).code).toBe("blocked");
});

describe("flatten", () => {
  test("enters only arrays and plain objects that hold something", () => {
    const leaves = {
      date: new Date(0),
      map: new Map([[1, 2]]),
      error: new Error("a", { cause: {} }),
      none: [],
      empty: {},
    };
    const bare = Object.assign(Object.create(null), { "a.b": [null, undefined], 0: 1, "": 2 });
    const flat = flatten({ ...leaves, bare });
    expect(flat).toStrictEqual({
      ...leaves,
      'bare["a.b"][0]': null,
      'bare["a.b"][1]': undefined,
      'bare["0"]': 1,
      'bare[""]': 2,
    });
    expect(unflatten(flat)).toEqual({ ...leaves, bare });
  });

  test("lists a shared object by each route, and refuses a cycle", () => {
    const shared = { n: 1 };
    expect(flatten([shared, [shared]])).toEqual({ "[0].n": 1, "[1][0].n": 1 });
    shared.back = { shared };
    expect(failure(() => flatten({ shared }))).toMatchObject({ code: "blocked", at: "shared.back.shared" });
  });

  test("takes data deeper than the call stack", () =>
    expect(Object.values(flatten(chain(20_000, (a) => [a], [1])))).toEqual([1]));
});

describe("unflatten", () => {
  test.each([
    [{}, {}],
    [{ "": 1 }, 1],
    [{ "a.1": "y", "a[0]": "x", "a[]": "z" }, { a: ["x", "y", "z"] }],
    [{ "a.0": 1, "a.2": 2 }, { a: { 0: 1, 2: 2 } }],
    [
      { "a.0": 1, "a.name": 2, 'b["0"]': 3, "c.-1": 4 },
      { a: { 0: 1, name: 2 }, b: { 0: 3 }, c: { "-1": 4 } },
    ],
    [{ "constructor.prototype.x": 1 }, { constructor: { prototype: { x: 1 } } }],
  ])("%j", (flat, data) => expect(JSON.stringify(unflatten(flat))).toBe(JSON.stringify(data)));

  test("keeps a symbol in a path as a symbol", () => {
    const [first, second] = [Symbol("s"), Symbol("s")];
    const pairs = [[first, "n"], [second], ["Symbol(s)"]].map((path, index) => [path, index]);
    const result = unflatten(pairs);
    expect(Reflect.ownKeys(result).map((key) => [key, result[key]])).toEqual([
      ["Symbol(s)", 2],
      [first, { n: 0 }],
      [second, 1],
    ]);
    expect(failure(() => unflatten([...pairs, [[second], 3]])).code).toBe("blocked");
  });

  test("takes any iterable of pairs", () => {
    const form = new FormData();
    for (const tag of ["a", "b"]) form.append("tags[]", tag);
    for (const pairs of [form, new URLSearchParams(form), [...form], form.entries()])
      expect(unflatten(pairs)).toEqual({ tags: ["a", "b"] });
    expect(unflatten(new Map([["a.b", 1]]))).toEqual({ a: { b: 1 } });
  });

  test.each([
    [["a", "a"], "blocked"],
    [["a.0", "a[0]"], "blocked"],
    [["a", "a.b"], "blocked"],
    [["a", "a[]"], "blocked"],
    [["a[]", "a.b"], "blocked"],
    [["a[0]", "a.b"], "blocked"],
    [["a[0]", "a[4000000000]"], "blocked"],
    [["a[-1]"], "blocked"],
    [["a[].b"], "syntax"],
    [["a.*"], "syntax"],
    [["a[x=1]"], "syntax"],
    [["a.__proto__.x"], "unsafe"],
    [["a.".repeat(1001).concat("a")], "limit"],
  ])("refuses %j in either order, and changes no value", (paths, code) => {
    const value = Object.freeze([]);
    for (const order of [paths, [...paths].reverse()])
      expect(failure(() => unflatten(order.map((path) => [path, value]))).code).toBe(code);
  });

  test.each([null, "a=1", [1], [[1, 2]]].map((flat) => [flat]))("refuses %j", (flat) =>
    expect(failure(() => unflatten(flat)).code).toBe("syntax"),
  );
});
