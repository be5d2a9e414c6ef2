import { omit, where } from "keytrail";
import lodash from "lodash";
import { describe, expect, test, vi } from "vitest";
import { createBlog, deepFreeze, failure } from "../support.js";

const blog = deepFreeze(createBlog());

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

test("omit splits a key at its dot, where lodash removes that key", () => {
  const settings = { "db.password": "x", port: 1 };
  expect(lodash.omit(settings, ["db.password"])).toEqual({ port: 1 });
  expect(omit(settings, ["db.password"])).toEqual(settings);
  expect(omit(settings, [["db.password"]])).toEqual({ port: 1 });
});
