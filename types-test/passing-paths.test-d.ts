import {
  at,
  createIndex,
  first,
  type Get,
  get,
  getAs,
  joinPath,
  mapIn,
  omit,
  type PathRef,
  type PathsTo,
  parsePath,
  pathOf,
  pick,
  remove,
  removeIn,
  set,
  setIn,
  updateIn,
  type ValidPath,
  where,
} from "keytrail";
import { expectType } from "tsd";
import { type Blog, blog, index, of, type Post, text } from "./data.js";

interface Address {
  readonly id: number;
  city: string;
  zip?: string;
  geo: { lat: number; marks: { name: string }[] };
}
const order = of<{ note: string | null; home: Address; past: Address[]; mode: "a" | "b" }>();

declare function reads<T, const P extends string>(data: T, path: ValidPath<T, P>): Get<T, P>;
declare function shows<T, const P extends string>(
  data: T,
  path: ValidPath<T, P, "get", string | number>,
): void;
declare function counts<T, const P extends string>(data: T, path: ValidPath<T, P, "setIn", number>): void;
declare function bumps<T, const P extends string>(data: T, path: ValidPath<T, P, "set", number>): void;
declare function drops<T, const P extends string>(data: T, path: ValidPath<T, P, "removeIn">): void;

type TextPath<Form, P> = ValidPath<Form, P, "setIn", string | null | undefined, string>;
function edits<Form, const P extends string>(form: Form, name: TextPath<Form, P>): Form {
  expectType<string | null | undefined>(get(form, name));
  // @ts-expect-error it need not take null
  setIn(form, name, null);
  return updateIn(form, name, (value) => value ?? "");
}
edits(order, "note");
edits(order, "home.zip");
edits(order, "past.0.city");
// @ts-expect-error it does not take any string
edits(order, "mode");
// @ts-expect-error
edits(order, "home.geo.lat");

// Passing a path on
export function passes<T, const P extends string>(data: T, path: ValidPath<T, P, "set", number>): string {
  expectType<Get<T, P>>(reads(data, path));
  shows(data, path);
  counts(data, path);
  expectType<number>(createIndex(data).get(path));
  at(data).$at(path);
  // @ts-expect-error it may be required
  drops(data, path);
  // @ts-expect-error it reads no text
  edits(data, path);
  // @ts-expect-error it is a path into other data
  reads(blog, path);
  return path.toUpperCase();
}
export function asksMore<T, const P extends string>(
  data: T,
  copied: ValidPath<T, P, "setIn", number>,
  read: ValidPath<T, P, "get", number>,
  wide: ValidPath<T, P, "setIn", number | string>,
  narrow: ValidPath<T, P, "setIn", number, 1>,
  any: ValidPath<T, P, "setIn">,
): void {
  // @ts-expect-error
  bumps(data, copied);
  // @ts-expect-error
  counts(data, read);
  // @ts-expect-error
  counts(data, wide);
  // @ts-expect-error
  counts(data, narrow);
  // @ts-expect-error
  counts(data, any);
  // @ts-expect-error
  shows(data, any);
}
export const required = <T, const P extends string>(data: T, path: ValidPath<T, P, "setIn", string>): T =>
  edits(data, path);
export const cleared = <T, const P extends string>(
  data: T,
  path: ValidPath<T, P, "set", string | undefined, string | undefined>,
): T => set(data, path, undefined);
export const fanned = <T, const P extends string>(data: T, path: ValidPath<T, P, "set", number[], number>) =>
  expectType<number | undefined>(first(set(data, path, 0), path));
fanned(blog, "posts.*.likes");

// Data that may be missing, and lists of paths
const maybe = <T, const P extends string>(data: T | undefined, path: ValidPath<T, P>) => get(data, path);
expectType<number | undefined>(maybe(blog, "id"));
expectType<number[]>(maybe(blog, "posts.*.likes"));
export const orNull = <const P extends string>(
  data: Blog | null,
  path: ValidPath<Blog, P, "get", number>,
) => {
  expectType<number | undefined>(get(data, path));
  expectType<number>(get(data, path, 0));
};
export const unsure = <T, const P extends string>(
  data: T | undefined,
  path: ValidPath<T, P, "set", number>,
) =>
  // @ts-expect-error
  set(data, path, 1);
const only = <T, const P extends string>(data: T, path: ValidPath<T, P>) => pick(data, [path]);
const without = <T extends { id: 1 }, const P extends string>(data: T, path: ValidPath<T, P>) =>
  omit(data, ["id", path]);
expectType<{ tag: 1 }>(only(of<{ tag: 1; tags: 2 }>(), "tag"));
expectType<{ b: 3 }>(without(of<{ id: 1; a: 2; b: 3 }>(), "a"));
export const foreign = <T, const P extends string>(data: T, path: ValidPath<Blog, P>) =>
  // @ts-expect-error
  pick(data, [path]);
export const unchecked = <const P extends string>(prefix: ValidPath<Blog, P>) =>
  expectType<unknown>(get(blog, `${prefix}.name`));

// joinPath
export function subForm<Form, const P extends string>(
  form: Form,
  home: ValidPath<Form, P, "setIn", Address>,
) {
  expectType<string>(get(form, joinPath(home, "city")));
  expectType<string[]>(get(form, joinPath(home, "geo.marks.*.name")));
  const mark = joinPath(joinPath(joinPath(home, "geo"), "marks"), [index]);
  expectType<string | undefined>(get(form, joinPath(mark, "name")));
  edits(form, joinPath(mark, "name"));
  counts(form, joinPath(home, ["geo", "lat"]));
  removeIn(form, mark);
  removeIn(form, joinPath(home, "zip"));
  expectType<number>(get(form, joinPath(home, "geo.marks.length")));
  expectType<string>(joinPath(home, text));
  // @ts-expect-error
  counts(form, joinPath(mark, "name"));
  // @ts-expect-error
  counts(form, joinPath(home, "geo.marks.length"));
  // @ts-expect-error the prefix was checked for a copy
  remove(form, mark);
  // @ts-expect-error
  removeIn(form, joinPath(home, "city"));
  // @ts-expect-error
  joinPath(home, "geo.lta");
  // @ts-expect-error a string cannot hold it
  joinPath(home, ["geo", "marks", where({ name: "a" })]);
}
export function inPlace<Form, const P extends string, const R extends string>(
  form: Form,
  home: ValidPath<Form, P, "set", Address>,
  seen: ValidPath<Form, P, "get", Address | undefined>,
  field: ValidPath<Address, R, "setIn", number>,
) {
  bumps(form, joinPath(home, "geo.lat"));
  counts(form, joinPath(home, field));
  expectType<string | undefined>(get(form, joinPath(seen, "city")));
  // @ts-expect-error it was checked for an address that is there
  joinPath(seen, field);
  // @ts-expect-error
  bumps(form, joinPath(home, field));
  // @ts-expect-error it is readonly
  bumps(form, joinPath(home, "id"));
  // @ts-expect-error
  setIn(form, joinPath(seen, "city"), "Oslo");
}
export const rowOf = <Form, const P extends string, Row>(
  form: Form,
  rows: ValidPath<Form, P, "setIn", Row[]>,
  row: Row,
): Row | undefined => get(setIn(form, joinPath(rows, [index]), row), joinPath(rows, [index]));
const cityOf = <T, const P extends string>(_data: T, home: ValidPath<T, P, "get", Address>) =>
  joinPath(home, "city");
expectType<"home.city">(cityOf(order, "home"));
expectType<"a[0].b">(joinPath("a", "[0].b"));
expectType<"b">(joinPath("", "b"));
expectType<string>(joinPath(text, "b"));
expectType<PathRef<Blog, number[], number>>(joinPath(pathOf<Blog>().posts, "*.likes"));
expectType<PathRef<Blog, string[], string>>(joinPath(pathOf<Blog>().posts, [where({ likes: 1 }), "title"]));
expectType<PathRef<Blog, string, never>>(joinPath(of<PathRef<Blog, Address, never>>(), "city"));

// PathsTo and parsePath
expectType<"title"[]>(of<PathsTo<Post, string>[]>());
expectType<("title" | "note" | `tags.${number}` | "editor.name")[]>(
  of<PathsTo<Post, string | undefined>[]>(),
);
expectType<("a\\.b" | "pair.0" | "pair.length")[]>(of<PathsTo<{ "a.b": 1; pair: [1, ""] }, number>[]>());
expectType<"id"[]>(of<PathsTo<Blog, number, 1>[]>());
shows(blog, of<PathsTo<Blog, string | number>>());
export const label = <T>(texts: T, key: PathsTo<T, string>): string => {
  shows(texts, key);
  // @ts-expect-error
  counts(texts, key);
  return get(texts, key);
};
expectType<number | undefined>(getAs(blog, parsePath(text), Number));

// A constraint
const strip = <T extends { password: string; name: string }>(user: T) => {
  const safe = omit(user, ["password"]);
  expectType<string>(safe.name);
  expectType<string>(get(safe, "name"));
  // @ts-expect-error
  safe.password;
  return safe;
};
const revive = <T extends { sent: string }>(row: T) => mapIn(row, "sent", (sent) => new Date(sent));
expectType<{ name: string; id: number }>(strip({ password: "x", name: "a", id: 1 }));
expectType<{ sent: Date; id: number }>(revive({ sent: "2026", id: 1 }));
export const setting = <T extends Record<string, unknown>>(values: T) =>
  expectType<unknown>(get(values, "x"));

// A type parameter inside the data
export function boxed<T>(box: { data: T; rows: T[]; n: 1 }, value: T): void {
  expectType<T>(get(box, "data"));
  expectType<T[]>(get(box, "rows.*"));
  expectType<{ data: T }>(pick(box, ["data"]));
  updateIn(setIn(box, "rows.0", value), "data", (data) => data);
  // @ts-expect-error
  setIn(box, "data", 1);
  // @ts-expect-error nothing is known of it
  get(box, "data.id");
}
