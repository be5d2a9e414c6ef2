import * as keytrail from "keytrail";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { chosenEditors, type Editor } from "../../tools/editor.js";
import { typeNames } from "../public-types.js";
import { prelude } from "./prelude.js";

describe.each(chosenEditors)("TypeScript %s", (_version, open) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await open();
  });
  afterAll(() => editor.close());

  async function onlyError(source: string) {
    const errors = await editor.errors(prelude + source);
    expect(errors).toHaveLength(1);
    expect(errors[0]).not.toContain("overload");
    return errors[0];
  }

  const bob = ["users.Bob.last-on"];
  const allOfBob = ["users.Bob.*", "users.Bob.age", "users.Bob.last-on"];

  test.each([
    ['get(blog, "users.Bob.laston")', bob],
    ['get(blog, "users.Bob.laston.more", 0)', allOfBob],
    ['get(blog, "users.Bob.last")', allOfBob],
    ['get(blog, "users.Bob.height")', allOfBob],
    ['get(blog, "posts[likes>1].ntoe")', ["posts[likes>1].note"]],
    ['get(blog, "posts.*.Likes")', ["posts.*.likes"]],
    ['set(blog, "users.Bob.laston", 1)', bob],
    ['update(blog, "users.Bob.laston", (value) => value)', bob],
    ['at(blog).$at("users.Bob.laston")', bob],
    ['<T extends Blog>(data: T) => get(data, "users.Bob.laston")', bob],
    ['<T extends Blog>(data: T) => setIn(data, "users.Bob.laston", 1)', bob],
    ['get(shop, "items[type=boook]")', ["items[type=book]", "items[type=film]"]],
    [
      'get(shop, "items[tpye=book]")',
      ["editor", "id", "isbn", "minutes", "type"].map((key) => `items[${key}=`),
    ],
    ['pick(blog, ["id", "users.Bob.laston"]).users.Bob', bob],
    ['omit(blog, ["users.Bob.laston", "id"]).posts', bob],
    ['mapIn(blog, "users.Bob.laston", (value) => value).posts', bob],
    ['get(blog, "usres")', ["users"]],
    ['get(blog, "/users/Bob/laston")', ["/users/Bob/last-on"]],
    ['get(blog, ["users", "Bob", "laston"])', ["last-on"]],
    ['get(blog, "posts.likes")', ["posts.*", "posts.0", "posts.length"]],
  ])("%s names the choices", async (source, choices) => {
    const error = await onlyError(source);
    // The compilers order a union differently.
    const listed = /is not assignable to (?:parameter of )?type '(.+)'\./.exec(error)?.[1];
    expect(listed?.split(" | ").sort()).toEqual(choices.map((choice) => `"${choice}"`));
  });

  test.each([
    [
      'set(blog, "posts.*.likes", "many")',
      "Argument of type 'string' is not assignable to parameter of type 'number'.",
    ],
    [
      'set(blog, "id", 2)',
      "This path leads to a readonly value. Use setIn, updateIn or removeIn to change a copy",
    ],
    [
      "at(blog).id.$set(2)",
      "This path leads to a readonly value. Use setIn, updateIn or removeIn to change a copy",
    ],
    [
      "set(blog, pathOf<Blog>().id, 2)",
      "This path leads to a readonly value. Use setIn, updateIn or removeIn to change a copy",
    ],
    ['set(blog, "users.Bob.*", 1)', "No value fits everything that this path can lead to"],
    [
      'remove(blog, "users")',
      "This path leads to a required value, which cannot be removed. Make it optional in the type, or use omit to get a copy without it",
    ],
    [
      'setIn(deployment, "spec.template.spec.volumes.1.name", "a")',
      "this index would create an object in its place. Write the index in brackets",
    ],
    ['set(deployment, ["metadata", "finalizers", 1], "a")', "an object in its place. Update the whole array"],
    ['set(deployment, "/metadata/finalizers/1", "a")', "an object in its place. Update the whole array"],
    ['at(deployment).metadata.finalizers.$at(1).$set("a")', "in its place. Write the index as $at('[1]')"],
    ['set(deployment, ["metadata", "labels", 0], "a")', "an array in its place. Write the key as a string"],
    ['get(shop, "items[id=seven]")', '["This key holds", number]'],
    ['get(shop, "items[id>cheap]")', 'any other value with strings. This key holds", number]'],
    ['get(shop, "items[id=]")', "Malformed path: expected a value after 'items'"],
    ['get(shop, "items[id>1|2]")', "Malformed path: expected ] or a quoted value after 'items'"],
    ['get(shop, "items[id<null]")', "Malformed path: expected a number or text to order by after 'items'"],
    ['get(shop, "items[?(@.id==1)]")', "a filter such as [x=1]"],
    ['get(shop, ["items", where({ di: 1 })])', "No item has the field 'di'. They have"],
    ['get(shop, ["items", where({ id: "1" })])', `["The field 'id' holds", number]`],
    ["at(shop).items.$at(where((item: string) => item))", "The function must take every item"],
    [
      '<T>(data: T) => has(data, "id")',
      "A literal path needs data whose type, or whose constraint, has keys",
    ],
    ['pick(blog, "id", "posts")', "pick takes a list of paths"],
    ['set(blog, "users.Bob.age", 1, 2)', "Expected 3 arguments"],
    ['get<Blog>(blog, "id")', "PathInto<Blog>"],
    ['pick(shop, "items").items', "pick takes a list of paths"],
    ["omit(blog, pathOf<Blog>().id)", "omit takes a list of paths"],
    ['mapIn(blog, "posts.*.lieks", (likes) => likes.toFixed())', '"posts.*.likes"'],
    ['get(shop, "items[id=1 && type=book]")', "For 'and', write [a=1][b=2]. For 'or', write [a=1|2]"],
    ['get(shop, "items[type=book,film]")', "For 'and', write [a=1][b=2]. For 'or', write [a=1|2]"],
    [
      'get({} as { byId: Record<string, { role: "admin"; n: 1 }> }, "byId[role=admin].n")',
      '"byId.*[role=admin].n"',
    ],
    ['<T extends { id: number }>(rows: T[]) => get(rows, "*.di")', '"*.id"'],
    [`<T, P extends string>(data: T, path: ValidPath<T, P>) => get(data, \`\${path}.a\`)`, "call joinPath"],
    ["get(blog, [Symbol.iterator])", "No such symbol key here"],
    ['get(Promise.resolve(blog), "id")', "The data is a promise. Await it first"],
    ['pick({ blog: Promise.resolve(blog) }, ["blog.id"])', "'blog' is a promise. Await it first"],
    ['get(Promise.resolve(blog), ["id"])', "The data is a promise. Await it first"],
    ['get(shop, ["items", { id: 1 }])', "use where({ id: 1 })"],
    ['omit(shop, [["items", { id: 1 }]])', "use where({ id: 1 })"],
    ["get(blog.posts, 0, null)", "Put a number or a symbol in an array"],
    ["set(blog, Symbol(), 1)", "Put a number or a symbol in an array"],
    ["<T>(data: T, key: keyof T) => get(data, key)", "Do the same for a keyof T"],
    ["<T>(data: T, key: keyof T & string) => get(data, key)", "Put a generic key in an array"],
    ['insert({ list: [] }, "list", 1)', "Give it an item type, as in [] as string[]"],
    [
      `<K extends "age" | "size">(key: K) => get(blog, \`users.Bob.\${key}\`, 0)`,
      "This template can spell a path",
    ],
    ['joinPath([Symbol()], "a")', "cannot be written as text"],
    ['joinPath("a", [Symbol()])', "cannot be written as text"],
    [
      "<P extends string>(path: ValidPath<Blog, P>) => at(blog).$at(path).$remove()",
      "Call set, update or remove",
    ],
    ['update(blog, "posts.*.likes", () => "many")', "Type 'string' is not assignable to type 'number'"],
    [
      'insert(blog, "posts.*.tags", 1, 0)',
      "Argument of type 'number' is not assignable to parameter of type 'string'",
    ],
    ['createIndex(blog).set("users.Bob.age", "old")', "is not assignable to parameter of type 'number'"],
    ['insert(blog, "id", 1)', "This path does not lead to an array"],
    ['pick(blog, ["**.age"])', "pick does not accept **"],
    ['field(blog, "users.Bob.age")', '["The path reads", number, "and must read", string]'],
    [
      'field({} as { mode: "a" | "b" }, "mode")',
      '["The path takes only", "a" | "b", "and must take any", string]',
    ],
    ['field({ n: 1 }, "m")', '["No such key, and none here leads to", string]'],
    ['get(blog, "posts.*.lieks").map((likes) => likes + 1)', '"posts.*.likes"'],
    ['get(blog, "usres").Bob.age + 1', '"users"'],
    ['get(element, "parentElement.sytle")', '"parentElement.style"'],
    ['get(element, ["parentElement", "innerhtml"])', '"innerHTML"'],
    ['get(event, "/repository/stargazer_count", 0)', '"/repository/stargazers_count"'],
    ['get(blog, "posts..likes")', "Malformed path: expected a key after 'posts'"],
    ['get(blog, ".posts")', "Malformed path: expected a key at the start"],
    ['get(blog, "posts[x]")', "Malformed path: expected [0], [*], [] or ['key'] after 'posts'"],
    ['get(blog, "posts[0]likes")', "Malformed path: expected . or [ after 'posts[0]'"],
    ['get(blog, "/posts/*/likes")', "Malformed path: expected /. to end the * after '/posts/*/likes'"],
    ['get(blog, "id.digits")', "'id' has no keys that a path can follow"],
    ["at(blog).posts.$each.like", "Did you mean 'likes'?"],
    ['get(element, "parentElement.styel")', '"parentElement.'],
    ['get(syntax, "body.0.expresion.left")', '"body.0.'],
  ])("%s says what is wrong", async (source, text) => expect(await onlyError(source)).toContain(text));

  test("a function of where in the array form is told to annotate its item", async () =>
    expect(
      (await editor.errors(`${prelude}get(shop, ["items", where((item) => item.id > 1)])`)).join(),
    ).toContain("annotate the item"));

  test.each([
    ['omit([] as ({ id: 1; price: 2 } | null)[], ["*.price"])', "({ id: 1; } | null)[]"],
    ['get(blog, "posts.*.likes")', "number[]"],
    ['get(blog, "posts.0")', "Post | undefined"],
    ['get(blog, "posts.*.note", "none")', "string[]"],
    ['get(deployment, "spec.template.spec.containers")', "Container[] | undefined"],
    ["at(blog).posts.$each.tags.$get()", "string[][]"],
    ['setIn(blog, "id", 1)', "Blog"],
    ['pick(blog, ["id", "posts.*.likes"])', "{ readonly id: number; posts: { likes: number; }[]; }"],
    ['omit(blog, ["id", "users"])', "{ posts: Post[]; }"],
    ['mapIn(blog.users, "Bob.age", String)', '{ Bob: { "last-on": string; age: string; }; }'],
    ['getAs(blog, "posts", [{ likes: String }])', "{ likes: string; }[]"],
  ])("%s hovers as %s", async (source, type) => {
    const hover = await editor.hover(`${prelude}const res‸ult = ${source};`);
    expect(`${hover.replace(/\s+/g, " ")} `).toContain(`const result: ${type} `);
  });

  test.each([...Object.keys(keytrail), ...typeNames])("%s has a doc with an example", async (name) =>
    expect(await editor.hover(`import { ‸${name} } from "keytrail";`)).toContain("@example"),
  );
});
