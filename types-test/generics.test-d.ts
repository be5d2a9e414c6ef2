import {
  at,
  createIndex,
  entries,
  type Get,
  get,
  getAs,
  getOrThrow,
  has,
  type PathRef,
  pathOf,
  remove,
  removeIn,
  set,
  setIn,
  update,
  updateIn,
  type ValidPath,
} from "keytrail";
import type { Deployment } from "kubernetes-types/apps/v1.js";
import { expectType } from "tsd";
import { type Blog, blog, of, type Post, text } from "./data.js";

// A path to a value of a given type
function trim<Form, const P extends string>(form: Form, name: ValidPath<Form, P, "setIn", string>): Form {
  expectType<string>(get(form, name));
  expectType<string>(getOrThrow(form, name));
  expectType<string>(createIndex(form).get(name));
  expectType<[string, string][]>(entries(form, name));
  // @ts-expect-error
  setIn(form, name, 1);
  // @ts-expect-error it was checked for a copy
  set(form, name, "");
  return updateIn(setIn(form, name, ""), name, (value) => value.trim());
}
trim(of<Post>(), "title");
// @ts-expect-error
trim(of<Post>(), "likes");
// @ts-expect-error it may be missing
trim(of<Post>(), "note");
// @ts-expect-error it reads an array
trim(of<Post>(), "tags.*");
// @ts-expect-error it does not take any string
trim(of<{ mode: "a" | "b" }>(), "mode");
// @ts-expect-error it could lead anywhere
trim(of<Post>(), text);

function clear<T, const P extends string | readonly (string | number)[]>(
  data: T,
  path: ValidPath<T, P, "set", string | undefined>,
): T {
  expectType<string>(get(data, path, ""));
  expectType<string | null>(get(data, path, null));
  // @ts-expect-error the undefined of a miss cannot be written
  set(data, path, undefined);
  return update(data, path, (value) => value ?? "");
}
clear(blog, "posts.0.title");
clear(blog, ["owner", "name"]);
// @ts-expect-error
clear(blog, ["posts", 0, "likes"]);

function total<T, const P extends string>(data: T, path: ValidPath<T, P, "get", number[]>): number {
  expectType<number[]>(get(data, path));
  return get(data, path).length;
}
total(blog, "posts.*.likes");

function exchange<T, const P extends string, V>(data: T, path: ValidPath<T, P, "set", V>, value: V): V {
  const old = get(data, path);
  set(data, path, value);
  return old;
}
expectType<number>(exchange(blog, "users.Bob.age", of<number>()));

// PathRef
const $ = pathOf<Blog>();
const title: PathRef<Blog, string | undefined, string> = $.posts.$at(0).title;
const likes: PathRef<Blog, number[], number> = $.posts.$each.likes;
const columns: PathRef<Blog, unknown, never>[] = [$.id, $.posts.$each.tags, $, $.posts.length];
expectType<string | undefined>(get(blog, title));
expectType<string>(get(blog, title, ""));
expectType<number[]>(get(blog, likes));
expectType<unknown[]>(columns.map((column) => get(blog, column)));
update(blog, likes, (count) => {
  expectType<number>(count);
  return count;
});
update(of<Post>(), of<PathRef<Post, string[]>>(), (tags) => {
  expectType<string[]>(tags);
  return tags;
});
export const change = <T, V>(data: T, ref: PathRef<T, V>, fn: (value: V) => V): T => update(data, ref, fn);
export const same = <T, V>(data: T, ref: PathRef<T, V>) => expectType<V>(get(data, ref));
export const lenient = <T>(data: T | undefined, ref: PathRef<T, number>) =>
  expectType<number | undefined>(get(data, ref));
// @ts-expect-error
set(blog, title, undefined);
// @ts-expect-error
set(blog, of<PathRef<Blog, unknown, never>>(), 1);
// @ts-expect-error it is readonly
export const id: PathRef<Blog, number, number> = $.id;

// A constraint, and `this`
export function bounded<T extends Blog>(data: T, maybe: T | undefined): T {
  expectType<number[]>(get(data, "posts.*.likes"));
  expectType<string>(get(data, ["owner", "name"], ""));
  expectType<number | undefined>(get(maybe, "id"));
  expectType<boolean>(has(data, "owner"));
  expectType<number | undefined>(getAs(data, "id", Number));
  expectType<number[]>(at(data).posts.$each.likes.$get());
  expectType<T>(at(data).owner.name.$set("N"));
  expectType<T>(remove(data, "posts.*.note"));
  expectType<T>(removeIn(data, "counts.a"));
  expectType<number>(get(data, $.id));
  // @ts-expect-error
  get(data, "posts.*.like");
  // @ts-expect-error
  set(data, "posts.*.likes", "many");
  // @ts-expect-error
  set(data, "id", 1);
  // @ts-expect-error
  at(data).ownr;
  return update(data, "posts.*.likes", (count) => count + 1);
}
export const scaled = <T extends Deployment>(deployment: T): T =>
  updateIn(deployment, "spec.replicas", (count) => (count ?? 1) * 2);
export const titles = <T extends Post[]>(posts: T) => expectType<string[]>(get(posts, "*.title"));
export const entry = <T extends Map<string, Post>>(map: T) =>
  expectType<number | undefined>(get(map, "a.likes"));
export const keyed = <T extends Record<string, Post>>(all: T) => expectType<number[]>(get(all, "*.likes"));
export const either = <T extends { id: 1; a: 1 } | { id: 1; b: 1 }>(data: T) => {
  expectType<1>(get(data, "id"));
  // @ts-expect-error only one member has it, which cannot be told from here
  get(data, "a");
  // @ts-expect-error
  at(data).a.$get();
};

export class Settings {
  theme = { dark: true };
  private secret = 1;
  #hidden = 2;
  toggle(): this {
    expectType<boolean>(at(this).theme.dark.$get());
    // @ts-expect-error
    get(this, "theme.drak");
    return set(this, "theme.dark", !get(this, "theme.dark") && this.secret < this.#hidden);
  }
}

// Data of any type
export function open<T>(row: T, keys: PropertyKey[], names: readonly string[]): T {
  expectType<unknown>(get(row, text));
  expectType<unknown>(get(row, keys));
  expectType<unknown>(get(row, names, 0));
  expectType<unknown>(getAs(row, text, Number));
  expectType<unknown>(at(row).$at(text).$get());
  // @ts-expect-error nothing is known of it
  set(row, "a", 1);
  return removeIn(update(set(row, text, 1), keys, String), text);
}
// @ts-expect-error
get(blog, [Symbol.iterator]);

// A constraint is no obstacle to the paths that need none
export const counted = <T extends Blog>(data: T, ref: PathRef<T, number>): T =>
  update(data, ref, (n) => n + 1);
export const listed = <T, V>(data: T, ref: PathRef<T, V[]>): V[] =>
  get(
    update(data, ref, (list) => list),
    ref,
  );
export const each = <T, V>(data: T, ref: PathRef<T, V[], V>, value: V): V[] =>
  get(set(data, ref, value), ref);
export const mixed = <T extends Post | Post[] | undefined>(data: T): [unknown, T] => [
  get(data, text),
  at(data).$get(),
];
export const whole = <T extends Blog>(data: T): T => at(data).$get();

// A large constraint inside the data
export const nested = <T extends Deployment>(inner: T) =>
  updateIn({ inner }, "inner.spec.replicas", (count) => (count ?? 1) * 2);

// A wrapper's path for a wider type
export const wider = <const P extends string>(
  data: Blog & { more: 1 },
  path: ValidPath<Blog, P>,
): Get<Blog, P> => get(data, path);
export const other = <const P extends string>(data: Post, path: ValidPath<Blog, P>) =>
  // @ts-expect-error
  get(data, path);

// Roots
set({}, "a.b", 1);
at({}).$at("a.b").$set(1);
expectType<unknown>(get({}, "a.b"));
expectType<number | undefined>(get(of<Blog | undefined>(), $.id));
expectType<number | undefined>(get(of<Blog | null>(), $.id));
expectType<number[]>(get(of<Blog | null>(), $.posts.$each.likes));
expectType<number>(get(of<Blog | null>(), $.id, 0));
// @ts-expect-error
set(of<Blog | undefined>(), $.owner.name, "N");
// @ts-expect-error
get({ inner: {} }, "inner.a");

// A typo gives one error
// @ts-expect-error
const mistyped = get(blog, "posts.*.titel");
mistyped.map((each) => each.length);
// @ts-expect-error
const lone = getOrThrow(blog, "ownr");
lone.name.trim();
