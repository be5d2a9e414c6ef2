import {
  type Get,
  get,
  getOrThrow,
  has,
  type PathRef,
  pathOf,
  remove,
  removeIn,
  set,
  setIn,
  update,
  type ValidPath,
  type WriteValue,
} from "keytrail";
import { map, pipe, sortBy } from "remeda";
import { expectType } from "tsd";
import { type Blog, blog } from "./data.js";

const read = <const P extends string>(path: ValidPath<Blog, P>): Get<Blog, P> => get(blog, path);
expectType<string[]>(read("posts.*.title"));
// @ts-expect-error
read("post");

const pluck = <T, const P extends string | readonly (string | number)[]>(
  rows: T[],
  path: ValidPath<T, P>,
): Get<T, P>[] => rows.filter((row) => has(row, path)).map((row) => get(row, path));
expectType<number[]>(pluck(blog.posts, "likes"));
expectType<(string | undefined)[]>(pluck(blog.posts, ["tags", 0]));

function swap<T, const P extends string>(
  data: T,
  path: ValidPath<T, P, "set">,
  value: WriteValue<T, P>,
): Get<T, P> {
  const old = get(data, path);
  set(data, path, value);
  return old;
}
expectType<number[]>(swap(blog, "posts.*.likes", 0));
// @ts-expect-error
swap(blog, "posts.*.likes", "many");
// @ts-expect-error
swap(blog, "id", 0);

const changed = <T, const P extends string>(
  data: T,
  path: ValidPath<T, P, "setIn">,
  value: WriteValue<T, P>,
): T => setIn(data, path, value);
expectType<Blog>(changed(blog, "id", 0));

const drop = <T, const P extends string>(data: T, path: ValidPath<T, P, "remove">): T => remove(data, path);
const without = <T, const P extends string>(data: T, path: ValidPath<T, P, "removeIn">): T =>
  removeIn(data, path);
expectType<Blog>(drop(blog, "counts.a"));
// @ts-expect-error
without(blog, "owner");

export const unchecked = <T, const P extends string>(
  data: T,
  path: ValidPath<T, P>,
  value: WriteValue<T, P>,
) =>
  // @ts-expect-error a path that was checked for reading is not thereby writable
  set(data, path, value);

// PathRef
const increment = <T>(data: T, counter: PathRef<T, number>): T => update(data, counter, (count) => count + 1);
const exchange = <T, V>(data: T, ref: PathRef<T, V>, value: V): [V, T] => [
  get(data, ref),
  setIn(data, ref, value),
];
const bounded = <T extends Blog>(data: T): number => getOrThrow(data, pathOf<Blog>().id);
expectType<Blog>(increment(blog, pathOf<Blog>().users.Bob.age));
expectType<[string, Blog]>(exchange(blog, pathOf<Blog>().users.Bob["last-on"], "now"));
expectType<number>(bounded(blog));
// @ts-expect-error it may read undefined
increment(blog, pathOf<Blog>().posts[0].likes);
// @ts-expect-error it reads an array
increment(blog, pathOf<Blog>().posts.$each.likes);
// @ts-expect-error it is readonly
increment(blog, pathOf<Blog>().id);
// @ts-expect-error it may be required
export const clear = <T>(data: T, ref: PathRef<T, number>): T => remove(data, ref);

const change = <T, const P extends string>(
  data: T,
  path: ValidPath<T, P, "set">,
  fn: Parameters<typeof update<T, P>>[2],
): T => update(data, path, fn);
expectType<Blog>(change(blog, "posts.*.likes", (likes) => likes + 1));
const reset = <T, const P extends string>(
  data: T,
  path: ValidPath<T, P, "set">,
  value: WriteValue<T, P>,
): T => update(data, path, () => value);
expectType<Blog>(reset(blog, "posts.*.likes", 0));

// A curried read takes its data's type from the place where it is used
const curried =
  <Data, const P extends string>(path: ValidPath<Data, P>) =>
  (data: Data) =>
    get(data, path);
expectType<string[]>(pipe(blog.posts, sortBy(curried("likes")), map(curried("title"))));
// @ts-expect-error
pipe(blog.posts, sortBy(curried("lieks")));
