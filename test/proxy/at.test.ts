import { inspect } from "node:util";
import { at, entries, get, pathOf, set } from "keytrail";
import { expect, test } from "vitest";
import { createBlog, failure } from "../support.js";

test("reads as the functions do", () => {
  const { posts } = at(createBlog());
  expect(posts.$each.tags.$flat.$get()).toEqual(["x", "y", "z"]);
  expect(posts.$deep.name.$get()).toEqual(["E"]);
  expect(posts[-1].editor.name.$get("nobody")).toBe("nobody");
  expect([posts[0].$has(), posts[2].$has()]).toEqual([true, false]);
  expect(posts.$each.likes.$entries()).toEqual(entries(createBlog(), "posts.*.likes"));
  expect(failure(() => posts[0].like.$getOrThrow())).toMatchObject({ path: "posts.0.like", key: "like" });
});

test.each([
  ["$set", 5, { a: [5] }],
  ["$update", (n) => n + 1, { a: [2] }],
  ["$remove", undefined, { a: [] }],
])("%s writes in place, and its In form to a copy", (name, argument, result) => {
  const data = { a: [1] };
  expect([at(data).a[0][`${name}In`](argument), data]).toEqual([result, { a: [1] }]);
  expect(at(data).a[0][name](argument)).toBe(data);
  expect(data).toEqual(result);
});

test("digits are bare, and $at's integers are numbers", () => {
  expect(at({}).a[0].b[7].$set(1)).toStrictEqual({ a: [{ b: { 7: 1 } }] });
  expect(at(new Map()).$at(7).$set(1)).toEqual(new Map([[7, 1]]));
});

test("touches no data until an operation runs", () => {
  const data = { a: { b: 1 } };
  const { b } = at(data).a;
  data.a = { b: 2 };
  expect(b.$get()).toBe(2);
});

test.each(["get", "name", "length", "$ref", "$", "constructor", "*", "a.b", "", "$Get"])(
  "%j is a plain key",
  (key) => expect(at({ [key]: 1 })[key].$get()).toBe(1),
);

test.each(["$get", "$each", "$path", "then", "toJSON", "toString", "valueOf"])("$at reaches %s", (key) =>
  expect(
    at({ [key]: 1 })
      .$at(key)
      .$get(),
  ).toBe(1),
);

test("a recorded path serves any data, and has no operations", () => {
  const likes = pathOf().posts.$each.likes;
  expect(get(set(createBlog(), likes, 0), likes)).toEqual([0, 0]);
  expect(likes.$get).toBeUndefined();
});

test.each(
  [
    [pathOf(), ""],
    [pathOf().a[0].$each.$flat.$deep["b.c"], 'a.0.*[].**["b.c"]'],
    [pathOf().$at("a[0]").$at(["1", 2]).$at("/./b"), 'a[0]["1"].2.*.b'],
    [pathOf()["a/b"].$each.$at("/*/c/."), "/a~1b/./*/c/."],
  ].map(([path, text]) => [text, () => path]),
)("prints as %j", (text, path) => {
  expect([path().$path, String(path()), `${path()}`, inspect(path())]).toEqual([text, text, text, text]);
  expect(JSON.stringify({ path: path() })).toBe(JSON.stringify({ path: text }));
});

test("a mix of steps that no spelling has still runs, but does not print", () => {
  const mixed = at({ a: [{ x: [1] }, { x: [2] }] }).a.$flat.$at("/*/.");
  expect(mixed.$get()).toEqual([[1], [2]]);
  expect(failure(() => mixed.$path).code).toBe("syntax");
});

test("is neither callable nor thenable, and records no symbol", async () => {
  const path = pathOf().a;
  expect(typeof path).toBe("object");
  expect((await path) === path).toBe(true);
  expect([path[Symbol.iterator], Object.keys(path)]).toEqual([undefined, []]);
});

test("keeps its first 256 children", () => {
  const root = pathOf();
  const children = Array.from({ length: 257 }, (_, index) => root[index]);
  expect(children.map((child, index) => child === root[index]).indexOf(false)).toBe(256);
  expect(root[256].$path).toBe("256");
});

test("paths keep their meaning when the shared tree is cut back", () => {
  const early = pathOf().a;
  for (let key = 0; key < 10_000; key++) expect(early[key].b.$path).toBe(`a.${key}.b`);
});

test("refuses assignment, and points to $set", () => {
  const proxy = at({ a: 1 });
  for (const action of [
    () => Reflect.set(proxy, "a", 2),
    () => delete proxy.a,
    () => Object.defineProperty(proxy, "a", {}),
  ]) {
    expect(failure(action).message).toContain("$set");
  }
});

test("$at joins the steps of a recorded path, wildcards included", () => {
  const tags = pathOf().tags.$each;
  const joined = at(createBlog()).posts.$each.$at(tags);
  expect([joined.$path, joined.$get()]).toEqual(["posts.*.tags.*", get(createBlog(), "posts.*.tags.*")]);
  expect(at({ user: {} }).user.$at(pathOf().address).city.$setIn("Oslo")).toEqual({
    user: { address: { city: "Oslo" } },
  });
});

test("a method works without its proxy, as in a function that takes an AtRef", () => {
  const { $get, $setIn } = at({ a: { b: 1 } }).a.b;
  expect($setIn($get() + 1)).toEqual({ a: { b: 2 } });
});

test("$at parses a string, and takes a key in an array as it is", () => {
  const views = at({ "*": 1, home: 2 });
  expect([views.$at("*").$get(), views.$at(["*"]).$get()]).toEqual([[1, 2], 1]);
});
