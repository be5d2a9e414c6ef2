import { entries, get, getOrThrow, has } from "keytrail";
import { describe, expect, test } from "vitest";
import { createBlog, failure } from "../support.js";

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

describe("what is walked", () => {
  class Account {
    own = 1;
    get label() {
      return `account ${this.own}`;
    }
    toString() {
      return "account";
    }
  }

  test("objects give inherited properties to a key, and own ones to *", () => {
    expect(get(new Account(), "label")).toBe("account 1");
    expect(get(new Account(), "*")).toEqual([1]);
    expect(get(Object.assign(Object.create(null), { a: 1 }), "a")).toBe(1);
    expect(get({ a: undefined, b: null, [Symbol()]: 1 }, "*")).toStrictEqual([null]);
  });

  test.each(Object.getOwnPropertyNames(Object.prototype))("%s counts only as own data", (name) => {
    for (const data of [{}, [], new Account(), new Map(), new Set()])
      expect(get(data, [name])).toBeUndefined();
    expect(get(JSON.parse(`{"${name}":1}`), [name])).toBe(1);
  });

  test.each([
    ["an array", [7, 8]],
    ["a Set", new Set([7, 8])],
  ])("%s has integers and a length, and nothing else", (_name, list) => {
    expect(["0", "-1", "2", "length", "size", "forEach"].map((path) => get(list, path))).toEqual([
      7,
      8,
      undefined,
      2,
      undefined,
      undefined,
    ]);
    expect([get(list, "*"), get(list, "[]")]).toEqual([
      [7, 8],
      [7, 8],
    ]);
  });

  test("a Map has its entries, string keys first", () => {
    const map = new Map([
      [1, "number"],
      ["1", "string"],
      [2, "two"],
      [{}, "object"],
    ]);
    expect(["1", "[1]", "2", '["2"]', "size"].map((path) => get(map, path))).toEqual([
      "string",
      "string",
      "two",
      undefined,
      undefined,
    ]);
    expect(get(map, "*")).toEqual(["number", "string", "two", "object"]);
    expect(get(map, "[]")).toEqual([map]);
  });

  test.each([
    ["a string", "text"],
    ["a function", Object.assign(() => {}, { id: 1 })],
    ["a Date", Object.assign(new Date(), { id: 1 })],
    ["a RegExp", Object.assign(/a/, { id: 1 })],
    ["a Promise", Object.assign(Promise.resolve(), { id: 1 })],
    ["a Buffer", Buffer.from("ab")],
  ])("%s is a leaf", (_name, leaf) => {
    for (const key of ["id", "0", "length"]) expect(get({ leaf }, `leaf.${key}`)).toBeUndefined();
    expect(get({ leaf }, "leaf.*")).toEqual([]);
    expect(get(leaf, "**")).toEqual([leaf]);
  });
});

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

describe("getOrThrow", () => {
  test("gives values, null too", () =>
    expect(getOrThrow(blog, "posts.*.editor")).toEqual([{ name: "E" }, null]));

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

  test.each([[{}], [1.5], [true], [Symbol()], [1, "1"]])(
    "refuses a Map key that no path can name (%#)",
    (...keys) => {
      const data = { map: new Map(keys.map((key) => [key, 0])) };
      expect(failure(() => entries(data, "map.*"))).toMatchObject({ code: "syntax", at: "map" });
    },
  );
});
