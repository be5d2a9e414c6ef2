// Generic code that is refused gets advice, and code that follows the advice compiles.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { chosenEditors, type Editor } from "../../tools/editor.js";
import { prelude } from "./prelude.js";

const SETUP = `${prelude}
import { removeIn, updateIn } from "keytrail";
declare const byId: Record<string, Post>, id: string;
`;

const CASES: [advice: string, refused: string, mended: string][] = [
  [
    "Add a constraint",
    '<T>(rows: T[]) => get(rows, "*.likes")',
    '<T extends Post>(rows: T[]) => get(rows, "*.likes")',
  ],
  [
    "assign the data to a concrete type first",
    '<T extends Post>(data: { a: { b: { c: T } } }) => get(data, "**.likes")',
    '<T extends Post>(data: { a: { b: { c: T } } }) => { const known: { a: { b: { c: Post } } } = data; get(known, "**.likes"); }',
  ],
  [
    "Pass the path directly to a function such as get or setIn",
    '<T extends Post>(rows: T[]) => field(rows, "0.tag")',
    '<T extends Post>(rows: T[]) => setIn(rows, "0.tag", "a")',
  ],
  [
    "each key that its type parameter allows",
    '<K extends "note" | "title">(key: K) => get(blog, ["posts", 0, key])',
    '<K extends "note" | "tag">(key: K) => get(blog, ["posts", 0, key])',
  ],
  [
    "Give the key a constraint that lists its names",
    "<T extends Post, K extends keyof T>(rows: T[], key: K) => removeIn(rows, [0, key])",
    '<T extends Post, K extends "note">(rows: T[], key: K) => removeIn(rows, [0, key])',
  ],
  [
    "as in [key]",
    "<T>(data: T, key: keyof T) => get(data, key)",
    "<T>(data: T, key: keyof T) => get(data, [key])",
  ],
  [
    "as in [key]",
    "<K extends keyof Post>(post: Post, key: K, value: Post[K]) => setIn(post, key, value)",
    "<K extends keyof Post>(post: Post, key: K, value: Post[K]) => setIn(post, [key], value)",
  ],
  [
    "must be a ValidPath parameter",
    "<T, P extends string>(data: T, path: P) => get(data, path)",
    "<T, const P extends string>(data: T, path: ValidPath<T, P>) => get(data, path)",
  ],
  [
    "Call set, update or remove with a ValidPath",
    '<P extends string>(path: ValidPath<Blog, P, "remove">) => at(blog).$at(path).$remove()',
    '<P extends string>(path: ValidPath<Blog, P, "remove">) => remove(blog, path)',
  ],
  [
    "Give the PathRef a Write type",
    "<T>(data: T, ref: PathRef<T, Post, never>) => at(data).$at(ref).likes.$set(1)",
    "<T>(data: T, ref: PathRef<T, Post>) => at(data).$at(ref).likes.$set(1)",
  ],
  ...[
    "updateIn(byId, [id], (post) => post && { ...post, likes: 1 })",
    "update(byId, [id], (post) => post && { ...post, likes: 1 })",
    "at(byId).$at([id]).$updateIn((post) => post && { ...post, likes: 1 })",
  ].map((refused) => [
    "use mapIn",
    refused,
    "mapIn(byId, [id], (post) => ({ ...post, likes: 1 })) satisfies typeof byId",
  ]),
  [
    "use mapIn",
    "<T extends Post>(all: Record<string, T>) => updateIn(all, [id], (post) => post && { ...post, likes: 1 })",
    "<T extends Post>(all: Record<string, T>): typeof all => mapIn(all, [id], (post) => ({ ...post, likes: 1 }))",
  ],
  [
    "use mapIn",
    '<T extends Blog>(data: T) => updateIn(data, "posts.0", (post) => post && { ...post, likes: 1 })',
    '<T extends Blog>(data: T): Blog => mapIn(data, "posts.0", (post) => ({ ...post, likes: 1 }))',
  ],
];

describe.each(chosenEditors)("TypeScript %s", (_version, open) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await open();
  });
  afterAll(() => editor.close());

  test.each(CASES)("%s, for %s", async (advice, refused, mended) => {
    expect.soft(await editor.errors(SETUP + refused)).toEqual([expect.stringContaining(advice)]);
    expect.soft(await editor.errors(SETUP + mended)).toEqual([]);
  });
});
