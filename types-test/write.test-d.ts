import { pathOf, remove, removeIn, set, setIn, update, updateIn, type WriteValue } from "keytrail";
import { expectType } from "tsd";
import { type Blog, blog, index, json, of, type Post, text } from "./data.js";

// The value
expectType<Blog>(set(blog, "posts.*.likes", 0));
expectType<number>(of<WriteValue<Blog, "posts.0.likes">>());
expectType<number>(of<WriteValue<Blog, "counts.a">>());
expectType<string>(of<WriteValue<Blog, "/posts/./editor/name">>());
expectType<Post>(of<WriteValue<Blog, ["posts", number]>>());
expectType<boolean>(of<WriteValue<{ a: boolean; b: boolean }, "*">>());
expectType<string>(of<WriteValue<{ a: string | null; b: string }, "a" | "b">>());
expectType<Post>(of<WriteValue<{ post: Post | Post[] | null }, "post[]">>());
expectType<string | undefined>(of<WriteValue<{ a: string | undefined }, "a">>());
expectType<unknown>(of<WriteValue<Blog, string>>());
// biome-ignore lint/suspicious/noExplicitAny: under test
expectType<unknown>(of<WriteValue<{ a: any }, "a">>());
set(of<{ mode: "a" | "b"; pair: [1, 2] }>(), "mode", "a");
set(of<{ mode: "a" | "b"; pair: [1, 2] }>(), "pair", [1, 2]);
set(blog, text, Symbol());
set(json, "a.0.b", [1]);
set(of<unknown>(), "a.5.b", 1);
// @ts-expect-error
set(blog, "posts.*.likes", "many");
// @ts-expect-error
set(blog, "posts.0.likes", undefined);
// @ts-expect-error
set(blog, "counts.a", undefined);
// @ts-expect-error
set({ a: 1, b: "x" }, "*", 1);
// @ts-expect-error
set(of<[number, string]>(), `${index}`, 1);
// @ts-expect-error
set(blog, of<"owner.name" | "counts.a">(), 1);
// @ts-expect-error the value must fit whichever member is there
set(of<{ kind: "a"; a: 1 } | { kind: "b"; b: 1 }>(), "kind", "a");

// update
update(blog, "posts.*.likes", (likes) => {
  expectType<number>(likes);
  return likes + 1;
});
updateIn(blog, "counts.a", (count) => {
  expectType<number | undefined>(count);
  return 1;
});
update(of<{ mode: "a" | "b" }>(), "mode", (mode) => (mode === "a" ? "b" : "a"));
update(of<{ mode: "a" | "b" }>(), "mode", () => "a");
// @ts-expect-error
update(blog, "posts.*.likes", String);

// readonly, in place
setIn(blog, "id", 2);
setIn(of<readonly number[]>(), "0", 2);
set(of<{ readonly inner: { n: number } }>(), "inner.n", 2);
// @ts-expect-error
set(blog, "id", 2);
// @ts-expect-error
set(of<readonly number[]>(), "*", 2);
// @ts-expect-error
set(of<ReadonlyMap<string, number>>(), "a", 2);
// @ts-expect-error
set(of<Readonly<Record<string, number>>>(), "a", 2);
// @ts-expect-error
remove(of<{ readonly a?: 1 }>(), "a");

// What no write can do
expectType<Blog>(setIn(blog, "", blog));
set(of<Set<Post>>(), "*.likes", 0);
// @ts-expect-error
set(blog, "", blog);
// @ts-expect-error
removeIn(blog, "");
// @ts-expect-error
setIn(blog, "posts.length", 0);
// @ts-expect-error
set(of<Set<number>>(), "0", 0);
// @ts-expect-error
setIn(of<Set<Post>>(), "*.likes", 0);
// @ts-expect-error
set(blog, "counts.__proto__", 0);
// @ts-expect-error
set(of<Map<string, number>>(), "[7]", 0);

// Parents
const maybe = of<{
  list?: number[];
  map?: Map<string, number>;
  byId?: Record<string, 1>;
  outer?: { list: 1[] };
}>();
set(maybe, "list.0", 1);
set(maybe, `list[${index}]`, 1);
set(maybe, "map.*", 1);
set(maybe, "byId.70", 1);
set(maybe, 'byId["0"]', 1);
set(maybe, "outer.list.1", 1);
set(of<Record<string, Post>>(), [text, "tags", index], "x");
set(blog, "posts.0.tags.1", "x");
remove(maybe, "list.1");
remove(maybe, "map.a");
// @ts-expect-error
set(maybe, "map.a", 1);
// @ts-expect-error
set(maybe, "list.1", 1);
// @ts-expect-error
setIn(maybe, ["list", index], 1);
// @ts-expect-error
set(maybe, "byId.0", 1);

// remove
expectType<Blog>(remove(blog, "posts.*.note"));
expectType<Blog>(removeIn(blog, "posts.-1"));
remove(blog, "counts.*");
remove(blog, ["counts", text]);
remove(blog, text);
remove(of<[1, 2?]>(), "1");
remove(of<[1, ...2[]]>(), "1");
// @ts-expect-error
remove(blog, "posts.*.likes");
// @ts-expect-error
removeIn(blog, "users.*");
// @ts-expect-error
remove(of<{ a: 1 | undefined }>(), "a");
// @ts-expect-error
remove(of<[1, 2]>(), "1");
// @ts-expect-error
remove(of<[1, 2?, 3?]>(), "1");

// What `fn` returns keeps its literal types
update(of<{ pick: { kind: "a"; pair: [1, 2] } }>(), "pick", (pick) => ({ ...pick, kind: "a", pair: [1, 2] }));
updateIn(of<{ mode: "a" | "b" }>(), "mode", (_mode) => "a");

// A path from parsed JSON has type `any`
expectType<Blog>(set(blog, JSON.parse('"id"'), 1));
expectType<Blog>(removeIn(blog, JSON.parse('"id"')));
update(blog, JSON.parse('"id"'), (current) => {
  expectType<unknown>(current);
});

// A variable that is a whole key
const db = of<{ users: Record<string, { age: number }>; byId: Map<string, number[]>; fixed: { a: 1 } }>();
set(db, `users.${text}.age`, 1);
set(db, `fixed.${text}`, "unchecked");
set(db, `users.x${text}.age`, "unchecked");
update(db, `users.${text}.age`, (age) => {
  expectType<unknown>(age);
  return 1;
});
// @ts-expect-error
set(db, `users.${text}.age`, "old");
// @ts-expect-error
set(db, `users["${text}"].age`, "old");
// @ts-expect-error
set(db, `/users/${text}`, 1);
// @ts-expect-error
set(db, `byId.${text}[0]`, "one");

// A union must stay one of its members
type Status = { status: "idle"; id: 1 } | { status: "busy"; id: 1 };
type Shape = { kind: "dot" } | { kind: "line"; length: number };
expectType<"idle" | "busy">(of<WriteValue<Status, "status">>());
expectType<"idle" | "busy">(of<WriteValue<{ all: Status[] }, "all.*.status">>());
expectType<"dot">(of<WriteValue<Shape, "kind">>());
expectType<never>(of<WriteValue<{ a: { n: 1 }; b: { n: 2 } }, "*.n">>());
expectType<never>(of<WriteValue<{ k: 1; a: { n: 1 } } | { k: 2; a: { n: 2 } }, "a.n">>());
expectType<string>(of<WriteValue<{ note: string } | { note?: never }, "note">>());
expectType<string>(of<WriteValue<{ a: { note: string } } | { a: { note?: undefined } }, "a.note">>());
set({ rows: [{ id: 1, note: "x" }, { id: 2 }] }, "rows.*.note", "y");
// @ts-expect-error no member has it
set(of<{ note?: never }>(), "note", "x");

// Index signatures
set(of<{ [key: `data-${string}`]: string }>(), "data-id", "x");
// @ts-expect-error
set(of<{ readonly [key: `data-${string}`]: string }>(), "data-id", "x");
// @ts-expect-error
set(of<{ readonly [key: string]: 1 }>(), [index], 1);

// The rest of the path is checked after a variable
const rows = of<{
  list: { readonly id: string; title: string; note?: string }[];
  byId: Record<string, Post>;
}>();
remove(rows, `list[id=${text}]`);
remove(rows, `list[id=${text}].note`);
remove(rows, `byId.${text}.note`);
setIn(rows, `list[id=${text}].id`, "a");
// @ts-expect-error a title is required
remove(rows, `list[id=${text}].title`);
// @ts-expect-error
removeIn(rows, `byId.${text}.title`);
// @ts-expect-error an id is readonly
set(rows, `list[id=${text}].id`, "a");
// @ts-expect-error
set(rows, `byId.${text}.tags.length`, 0);
// A variable at the end may hold several keys, and so may lead below the readonly record.
remove(of<{ byId: Readonly<Record<string, Post>> }>(), `byId.${text}`);

// A recorded path in a union of paths is checked too
remove(blog, of<boolean>() ? pathOf<Blog>().posts.$each.note : "counts.a");
// @ts-expect-error
remove(blog, of<boolean>() ? pathOf<Blog>().posts.$each.title : "counts.a");
// @ts-expect-error
set(blog, of<boolean>() ? pathOf<Blog>().id : "counts.a", 1);
