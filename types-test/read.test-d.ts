import { at, createIndex, entries, type Get, get, getOrThrow, has, pathOf } from "keytrail";
import type { Object as Toolbelt } from "ts-toolbelt";
import { expectType } from "tsd";
import { type Blog, blog, type Json, json, of, type Post } from "./data.js";

// Wildcards
expectType<number[]>(get(blog, "posts.*.likes"));
expectType<number[]>(get(blog, "users.*.age"));
expectType<number[]>(get(blog, "counts.*"));
expectType<string[][]>(get(blog, "posts.*.tags.*"));
expectType<string[]>(get(blog, "posts.*.tags[]"));
expectType<(string | undefined)[]>(get(blog, "posts.*.editor.name"));
expectType<number[]>(get(of<{ list?: { n: number }[] }>(), "list.*.n"));
expectType<number[]>(get(of<{ a?: number; b: number }>(), "*"));
expectType<Post[]>(get(of<{ post?: Post | Post[] | null }>(), "post[]"));
expectType<unknown[]>(get({}, "*"));

// Where `undefined` is added
expectType<string | undefined>(get(blog, "owner.name"));
expectType<number | undefined>(get(blog, "counts.ghost"));
expectType<number | undefined>(get(blog, "counts.constructor"));
expectType<string | undefined>(get(of<{ r: string } | { w: number }>(), "r"));
expectType<string | number | undefined>(get(of<{ r: string } | Record<string, number>>(), "r"));
expectType<number | undefined>(get(of<string | string[]>(), "length"));
expectType<1>(get(of<{ [key: string]: number; sure: 1 }>(), "sure"));
expectType<string | undefined>(get(of<{ [key: `data-${string}`]: string }>(), "data-id"));
expectType<string | undefined>(get(of<Record<number, string>>(), "7"));

// Tuples
expectType<string>(get(of<[number, string]>(), "1"));
expectType<number>(get(of<readonly [number, string]>(), "-2"));
expectType<2>(get(of<[number, string]>(), "length"));
expectType<(string | number)[]>(get(of<[number, string]>(), "*"));
expectType<string | undefined>(get(of<[number, string?]>(), "1"));
expectType<string | undefined>(get(of<[number, ...string[]]>(), "5"));
expectType<string | number>(get(of<[number, ...string[]]>(), "-1"));
expectType<boolean>(get(of<[...string[], boolean]>(), "-1"));
expectType<string | boolean | undefined>(get(of<[...string[], boolean]>(), "1"));
// @ts-expect-error
get(of<[number, string]>(), "2");
// @ts-expect-error
get(of<[number, string]>(), "-3");

// Maps, Sets and classes
expectType<Post | undefined>(get(of<Map<number, Post>>(), "7"));
expectType<Post | undefined>(get(of<Map<string, Post>>(), "size"));
expectType<number[]>(get(of<ReadonlyMap<object, Post>>(), "*.likes"));
expectType<number | undefined>(get(of<Map<"a" | "b", number>>(), "a"));
expectType<Post | undefined>(get(of<Set<Post>>(), "-1"));
expectType<number>(get(of<Set<Post>>(), "length"));
expectType<number[]>(get(of<Set<Post>>(), "[].likes"));
class Account {
  get label(): string {
    return "main";
  }
}
expectType<string>(get(new Account(), "label"));
expectType<string>(get({ constructor: "Lotus" }, "constructor"));
// @ts-expect-error
get(of<Map<number, Post>>(), "seven");
// @ts-expect-error a literal key is a string
get(of<Map<number, Post>>(), ["7"]);
// @ts-expect-error
get(of<Map<"a" | "b", number>>(), "c");
// @ts-expect-error
get(new Account(), "toString");

// Leaves
// @ts-expect-error
get({ text: "a" }, "text.length");
// @ts-expect-error
get({ text: "a" }, "text.*");
// @ts-expect-error
get({ when: new Date() }, "when.getTime");
// @ts-expect-error
get({ bytes: new Uint8Array() }, "bytes.0");
// @ts-expect-error
get({ run: () => 1 }, "run.name");
// @ts-expect-error
get(blog, "posts.map");

// Data of no known shape
expectType<unknown[]>(get(of<unknown>(), "a.*.b"));
expectType<unknown>(get(of<object>(), "a.b"));
expectType<unknown[][]>(get(JSON.parse("1"), "*.*"));
// biome-ignore lint/suspicious/noExplicitAny: under test
expectType<unknown>(get(of<{ a: any }>(), "a"));
expectType<Json | undefined>(get(json, "a.0.b"));
expectType<Json[]>(get(json, "a.*"));

// Fallbacks
expectType<string[]>(get(blog, "posts.*.editor.name", "nobody"));
expectType<string[]>(get(blog, "posts.0.tags", []));
expectType<number | null>(get(blog, "counts.a", null));
expectType<number | "none">(get(blog, "counts.a", "none"));
expectType<"a" | "b">(get(of<{ mode?: "a" | "b" }>(), "mode", "a"));
expectType<number | undefined>(get(blog, "counts.a", of<number | undefined>()));
expectType<{ name: string } | null>(get(blog, "owner", 0));
const view = of<{ view?: { mode: "a" | "b"; zoom?: 1 }; origin?: [number, number] }>();
expectType<{ mode: "a" | "b"; zoom?: 1 }>(get(view, "view", { mode: "a" }));
expectType<[number, number]>(get(view, "origin", [0, 0]));
expectType<[number, number]>(createIndex(view).get("origin", [0, 0]));
expectType<[number, number]>(at(view).origin.$get([0, 0]));
expectType<[number, number] | { n: number }>(get(view, "origin", { n: 1 }));
// @ts-expect-error the wanted type cannot stand in for a fallback
export const count: number = get(blog, "counts.a");

// The other readers
expectType<number>(getOrThrow(blog, "posts.0.likes"));
expectType<({ name: string } | null)[]>(getOrThrow(blog, "posts.*.editor"));
expectType<boolean>(has(blog, "posts.*.note"));
expectType<[string, string][]>(entries(blog, "posts.*.tags.*"));
expectType<[string, string][]>(entries(blog, "posts.*.note"));
// @ts-expect-error
has(blog, "posts.*.notes");

const index = createIndex(blog);
expectType<number[]>(index.get("posts.*.likes"));
expectType<number>(index.get("counts.a", 0));
expectType<Blog>(index.set("owner.name", "N"));
expectType<string[]>(index.paths());
// @ts-expect-error
index.has("ownr");
// @ts-expect-error
index.set("owner.name", 1);

// A second opinion on plain paths
expectType<Toolbelt.Path<Blog, ["users", "Bob", "age"]>>(of<Get<Blog, "users.Bob.age">>());
expectType<Toolbelt.Path<Blog, ["users", "Phil"]>>(of<Get<Blog, "users.Phil">>());
expectType<Toolbelt.Path<Post, ["editor", "name"]>>(of<Get<Post, "editor.name">>());
expectType<never>(of<Get<Blog, "typo">>());

// Enums and branded ids as keys
enum Mode {
  Dark = "dark",
}
type Id = number & { brand: "id" };
expectType<1>(get(of<Record<Mode, 1>>(), "dark"));
expectType<1>(get(of<Record<Mode, 1>>(), [Mode.Dark]));
expectType<1 | undefined>(get(of<Map<Mode, 1>>(), "dark"));
expectType<1 | undefined>(get(of<Map<Id, 1>>(), [of<Id>()]));
expectType<1 | undefined>(get(of<Record<Id, 1>>(), [of<Id>()]));
expectType<Post | undefined>(get(blog, `posts.${of<Id>()}`));
expectType<1 | 2 | undefined>(get(of<[1, 2]>(), `-${of<number>()}`));
// @ts-expect-error
get(of<Record<number, 1>>(), "01");

// Whatever has a Map's or a Set's members is one, and a recorded path is a leaf
expectType<string | undefined>(get(new URL("https://example.com"), "searchParams.q"));
expectType<number[]>(get(of<Omit<Map<string, number>, typeof Symbol.toStringTag | "clear">>(), "*"));
expectType<number>(get(of<{ size: number; get(): 1 }>(), "size"));
expectType<1[]>(get({ id: 1 as const, column: pathOf<{ id: 2 }>() }, "**.id"));
// @ts-expect-error
get({ column: pathOf<Blog>() }, "column.posts");

// Only a path that does not compile is excused with `any`
expectType<{ value: never }>({ value: get(of<{ a: never }>(), "a") });

// With a union of paths, a fallback can end up in the array of any of them
const cells = of<{ n?: number; s?: string }[]>();
const column = of<"*.n" | "*.s">();
expectType<(number | "-")[] | string[]>(get(cells, column, "-"));
expectType<(number | "-")[] | string[]>(at(cells).$at(column).$get("-"));
expectType<number | "-" | string[]>(get(cells, of<"0.n" | "*.s">(), "-"));
expectType<number | string>(get(cells, of<"0.n" | "0.s">(), "-"));
export const columnOf = <T extends typeof cells>(data: T) =>
  expectType<(number | "-")[] | string[]>(get(data, column, "-"));
