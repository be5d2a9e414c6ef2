// In generic code, a result that the compiler cannot work out yet acts as `unknown`.
import {
  entries,
  first,
  type Get,
  get,
  getAs,
  getOrThrow,
  joinPath,
  type PathRef,
  pathOf,
  setIn,
  type ValidPath,
} from "keytrail";
import { expectType } from "tsd";
import { type Blog, blog, of } from "./data.js";

declare function takesText(text: string | undefined): void;

export function fitsNothing<T, const P extends string>(row: T, path: ValidPath<T, P, "setIn">) {
  // @ts-expect-error
  takesText(get(row, path));
  // @ts-expect-error
  takesText(get(row, path, ""));
  // @ts-expect-error
  takesText(getOrThrow(row, path));
  // @ts-expect-error
  takesText(first(row, path));
  // @ts-expect-error
  takesText(getAs(row, path, String));
  // @ts-expect-error
  takesText(entries(row, path)[0]?.[1]);
  // @ts-expect-error a path with a wildcard reads an array, and takes one item
  setIn(row, path, get(row, path));
}

export function narrows<T, const P extends string>(row: T, path: ValidPath<T, P>): string | number {
  const value = get(row, path);
  if (typeof value === "string") return value.trim();
  return value instanceof Date ? value.getTime() : (value as number);
}

export const needed = <T, const P extends string>(row: T, path: ValidPath<T, P>): Get<T, P> =>
  getOrThrow(row, path);
export const or = <T, F, const P extends string>(row: T, path: ValidPath<T, P>, fallback: F): Get<T, P> | F =>
  get(row, path, fallback);
export const maybe = <T, const P extends string>(
  row: T | undefined,
  path: ValidPath<T, P>,
): Get<T, P> | undefined => get(row, path);
export const orNull = <T, const P extends string>(row: T, path: ValidPath<T, P>): Get<T, P> =>
  // @ts-expect-error
  get(row, path, null);

// The data at a prefix may have more keys than its `Value` lists
export function below<T, const P extends string>(
  data: T,
  point: ValidPath<T, P, "setIn", { x: number }>,
  points: ValidPath<T, P, "setIn", { x: number }[]>,
  counts: ValidPath<T, P, "setIn", Record<string, number>>,
  recorded: PathRef<T, { x: number }>,
) {
  expectType<unknown[]>(get(data, joinPath(point, "*")));
  expectType<unknown[][]>(get(data, joinPath(points, "*.*")));
  expectType<unknown[]>(get(data, joinPath(points, "**.x")));
  expectType<unknown[]>(get(data, joinPath(recorded, "*")));
  expectType<number[]>(get(data, joinPath(points, "*.x")));
  expectType<number[]>(get(data, joinPath(counts, "*")));
  // @ts-expect-error
  setIn(data, joinPath(point, "*"), 0);
}
expectType<number[]>(get(blog, joinPath(pathOf<Blog>().users, "*.age")));

// With `Write` given, a wrapper cannot store `undefined` in a required key
const put = <T, V, const P extends string>(data: T, path: ValidPath<T, P, "setIn", V, V>, value: V) =>
  setIn(data, path, value);
put(blog, "users.Bob.age", of<number>());
// @ts-expect-error
put(blog, "users.Bob.age", of<number | undefined>());
