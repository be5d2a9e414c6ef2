import { pathOf, pick } from "keytrail";
import { describe, expect, test } from "vitest";
import { createBlog, deepFreeze, failure } from "../support.js";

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

test("pick leaves out a key that a Map lacks", () =>
  expect(pick(new Map([["a", 1]]), ["a", "b"])).toEqual(new Map([["a", 1]])));

test("pick puts inherited properties last, sorted by name", () => {
  const data = Object.assign(Object.create({ b: 1, a: 2, c: 3 }), { own: 4 });
  expect(Object.keys(pick(data, ["b", "c", "own", "a"]))).toEqual(["own", "a", "b", "c"]);
});
