import type { Node } from "estree";
import {
  flatten,
  mapIn,
  type Omitted,
  omit,
  type PathRef,
  type Picked,
  pathOf,
  pick,
  unflatten,
  where,
} from "keytrail";
import { expectType } from "tsd";
import { type Blog, blog, type Folder, index, type Json, json, of, type Post, text, tree } from "./data.js";

type Book = { type: "book"; id: number; isbn: string };
type Film = { type: "film"; id: number; minutes: number };
const shop = of<{ items: readonly (Book | Film)[] }>();
const rows = of<{ a: 1; b: 2; c?: 3 }[]>();
const users = of<Record<string, { name: string; age: number }>>();

// pick: modifiers and null survive
expectType<{ readonly id: number; owner: { name: string } | null }>(pick(blog, ["id", "owner.name"]));
expectType<{ note?: string; editor?: { name: string } | null }>(pick(of<Post>(), ["note", "editor.name"]));
expectType<{ a?: 1 | undefined }>(pick(of<{ a: 1 | undefined; b: 1 }>(), ["a"]));
expectType<{ posts: Post[] }>(pick(blog, ["posts.*.title", "posts"]));
expectType<{ a?: { n: 1 } }>(pick(of<{ a: string | { n: 1; m: 2 } }>(), ["a.n"]));
expectType<{ n: 1 } | null | undefined>(pick(of<{ n: 1; m: 2 } | null | undefined>(), ["n"]));
expectType<Blog>(pick(blog, [""]));

// pick: one item type, whose keys are optional where only some items keep them
expectType<{ a: 1; b: 2 }[]>(pick(rows, ["*.a", "/./b"]));
expectType<{ a: 1; b: 2 }[]>(pick(rows, ["0.a", [0, "b"]]));
expectType<{ a?: 1; b?: 2 }[]>(pick(rows, ["0.a", "1.b"]));
expectType<{ a: 1; b?: 2 }[]>(pick(of<{ a: 1; b: 2; c: 3 }[]>(), ["*.a", "0.b"]));
expectType<{ a?: 1; b?: 2 }[]>(
  pick(rows, [
    [index, "a"],
    [index, "b"],
  ]),
);
expectType<{ a: 1; b?: 2; c?: 3 }[]>(pick(rows, ["*.a", "[1:]"]));
expectType<{ a: 1; b: 2; c?: 3 }[]>(pick(rows, ["[c=3]"]));
expectType<{ a?: 1; b?: 2 }[]>(
  pick(rows, [
    [where(() => 1), "a"],
    [where(() => 1), "b"],
  ]),
);
expectType<Record<string, { name: string; age?: number }>>(pick(users, ["*.name", "bob.age"]));
expectType<{ items: readonly { isbn: string }[] }>(pick(shop, ["items[type=book].isbn"]));
expectType<{ items: readonly ({ id: number; isbn: string } | { id: number })[] }>(
  pick(shop, ["items.*.id", "items[type=book].isbn"]),
);
expectType<{ row?: { a: 1 } }>(pick({ row: of<{ a: 1; n: number }>() }, ["row[n>1].a"]));

// pick: other containers and spellings
expectType<(1 | undefined)[]>(pick(of<[1, 2]>(), ["length", "*"]).filter((item) => item !== 2));
expectType<[2, { a: 1 }]>(pick(of<[1, 2, { a: 1; b: 2 }]>(), ["2.a", "1"]));
expectType<{ title: string }[]>(pick(of<Set<Post>>(), ["*.title"]));
expectType<Map<number, { title: string }>>(pick(of<Map<number, Post>>(), ["*.title"]));
expectType<{ posts: { likes: number }[] }>(pick(blog, [pathOf<Blog>().posts.$each.likes]));
expectType<{ readonly id?: number; owner?: { name: string } | null }>(
  pick(blog, of<("id" | "owner.name")[]>()),
);
expectType<{ a?: 1; b?: 2 }>(pick(of<{ a: 1; b: 2 }>(), [of<"a" | "b">()]));
expectType<{ a?: unknown; b: unknown }>(pick(of<{ a: unknown; b: unknown }>(), ["a.x", "b"]));
type SomePost = {
  title?: string;
  likes?: number;
  tags?: string[];
  note?: string;
  editor?: { name?: string } | null;
};
expectType<SomePost>(pick(of<Post>(), ["title", text]));
expectType<SomePost[]>(omit(blog.posts, of<string[]>()));
expectType<SomePost>(pick(of<Post>(), [of<PathRef<Post, number>>()]));
expectType<{ pair?: (1 | { n?: 2 })[]; byId?: Map<1, { n?: 2 }>; at?: Date }>(
  omit(of<{ pair: [1, { n: 2 }]; byId: Map<1, { n: 2 }>; at: Date }>(), [text]),
);
expectType<Set<1> | 1[]>(pick(of<Set<1>>(), [text]));
expectType<undefined | string>(pick(text, [text]));
expectType<unknown>(pick(JSON.parse("1"), ["a"]));
expectType<{ title: string }>(of<Picked<Post, ["title"]>>());
export const bounded = <T extends Post>(post: T) => expectType<{ likes: number }>(pick(post, ["likes"]));
// @ts-expect-error
pick(blog, ["id", "posts.*.titel"]);
// @ts-expect-error
pick(blog, ["**.name"]);
// @ts-expect-error
pick(blog, "id");

// omit
expectType<{ title: string; likes: number; editor?: Record<never, 0> | null }>(
  omit(of<Post>(), ["tags", "note", "editor.name"]),
);
expectType<{ b: 2; c?: 3 }[]>(omit(rows, ["*.a"]));
expectType<{ a?: 1; b: 2; c?: 3 }[]>(omit(rows, ["0.a"]));
expectType<typeof rows>(omit(rows, ["0", "[c=3]"]));
expectType<Record<string, { name: string; age?: number }>>(omit(users, ["bob.age", "eve"]));
expectType<{ items: readonly Film[] }>(omit(shop, ["items[type=book]"]));
expectType<{ items: readonly Film[] }>(omit(shop, [["items", where({ type: "book" })]]));
expectType<{ items: readonly ({ type: "book"; id: number } | Film)[] }>(omit(shop, ["**.isbn"]));
expectType<readonly [1, 3]>(omit(of<readonly [1, 2, 3]>(), ["1"]));
expectType<(1 | 2)[]>(omit(of<[1, 2]>(), [[index]]));
expectType<{ keep: Post }>(omit(of<{ keep: Post; drop: unknown }>(), ["drop"]));
expectType<{ id: number }>(of<Omitted<{ id: number; password: string }, ["password"]>>());
expectType<number | undefined>(omit(tree, ["**.name"]).children[0]?.children[0]?.size);
omit(json, ["**.token"]) satisfies Json;
omit(of<Node>(), ["**.loc"]) satisfies { type: string };
omit(of<Node>(), ["**[type=Literal]"]) satisfies { type: string };
expectType<string>(omit(of<HTMLElement>(), ["**.title"]).id);
// @ts-expect-error
omit(tree, ["**.name"]).children[0]?.children[0]?.name;
// @ts-expect-error
omit(blog, ["posts.length"]);
// @ts-expect-error
omit(blog, [""]);

// mapIn
expectType<{ a: string; b: 2; c?: 3 }[]>(mapIn(rows, "*.a", String));
expectType<{ a: 1; b: 2; c?: string }[]>(mapIn(rows, "*.c", String));
expectType<{ a: 1 | string; b: 2; c?: 3 }[]>(mapIn(rows, "[:1].a", String));
expectType<{ readonly at: Date | null }>(
  mapIn(of<{ readonly at: string | null }>(), "at", (at) => (at === null ? at : new Date(at))),
);
expectType<{ items: readonly (string | Film)[] }>(mapIn(shop, "items[type=book]", (book) => book.isbn));
expectType<{ one: string | string[] | null }>(mapIn(of<{ one: 1 | 1[] | null }>(), "one[]", String));
expectType<[string, 2]>(mapIn(of<[1, 2]>(), "0", String));
expectType<Map<"a", string>>(mapIn(of<Map<"a", 1>>(), "*", String));
expectType<number | undefined>(
  mapIn(of<Folder>(), "**.name", (name) => name.length).children[0]?.name as number | undefined,
);
expectType<number>(mapIn(blog, "", () => 1));
expectType<{ a: unknown }>(mapIn({ a: "1" }, "a", (source) => JSON.parse(source)));
// @ts-expect-error
mapIn(blog, "posts.*.lieks", String);

// flatten and unflatten
expectType<Record<string, number | string | Date>>(flatten({ a: 1, b: { c: "x", d: new Date() } }));
expectType<Record<string, 1 | [] | Map<1, 2>>>(flatten(of<{ list: 1[]; map: Map<1, 2> }>()));
expectType<Record<string, 1 | Record<string, undefined>>>(flatten(of<{ inner: { a?: 1 } }>()));
expectType<Record<string, unknown>>(flatten(of<{ a: unknown }>()));
expectType<unknown>(unflatten(new FormData()));
expectType<unknown>(unflatten(flatten(blog)));
export const recorded = <T extends Post>(post: T) =>
  expectType<{ likes: number }>(pick(post, [pathOf<Post>().likes]));
export const anyRow = <T>(row: T, paths: string[]) => expectType<Omitted<T, string[]>>(omit(row, paths));
export const rest = <T>(props: { id: 1; row: T }): T => omit(props, ["id"]).row;

// Only one list of a union is passed
const chosen = of<readonly ["id"] | readonly ["id", "name"]>();
expectType<{ id: 1 } | { id: 1; name: 2 }>(pick(of<{ id: 1; name: 2; age: 3 }>(), chosen));
expectType<{ name: 2; age: 3 } | { age: 3 }>(omit(of<{ id: 1; name: 2; age: 3 }>(), chosen));

// pick: a Set that one path may take whole, and that another path goes into
expectType<(Set<1> | 1[])[]>(pick(of<Set<1>[]>(), ["0", "*.0"]));
