import type { ValidPath } from "../infer/checking/valid-path.js";
import type { Fitting, OrAdvice, Read, ReadDefined, ReadOne, ReadOr } from "../infer/generics/call.js";
import type { DataFor, SubjectOf } from "../infer/generics/constraint.js";
import type { AnyValue } from "../infer/reading/results.js";
import type { AnyUse } from "../infer/writing/refusal.js";
import { type AnyPath, toRoute } from "../path/route.js";
import { read, readFirst, readKeys } from "../walk/walk.js";

// `Value` and `Write` are inferred from a wrapper's `ValidPath`. `infer/generics/` explains the other parameters.

/**
 * The value at a path, or `undefined` where it is missing. Each wildcard gives an array.
 *
 * @param data What to read.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @example
 * get({ posts: [{ likes: 3 }, { likes: 8 }] }, "posts.*.likes"); // => [3, 8]
 */
export function get<
  Data,
  const Path extends AnyPath,
  For extends AnyUse = "get",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "get", Value, never> | OrAdvice<Subject, Path, For>,
): Read<Data, Subject, Path, For, Value>;
/**
 * The value at a path, with `fallback` for each missing match. A stored `null` is a value, and stays.
 *
 * @param data What to read.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param fallback What stands for a match that is missing.
 * @example
 * get({ tags: ["a"] }, "tags.5", "none"); // => "none"
 */
export function get<
  Data,
  const Path extends AnyPath,
  For extends AnyUse = "get",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "get", Value, Write> | OrAdvice<Subject, Path, For>,
  ...fallback: Fitting<Subject, Path, For, Value, Write>
): ReadDefined<Subject, Path, For, Value, Write>;
/**
 * The same, with a fallback of another type, which joins the result.
 *
 * @param data What to read.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param fallback What stands for a match that is missing.
 */
export function get<
  Data,
  const Path extends AnyPath,
  Fallback extends AnyValue,
  For extends AnyUse = "get",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "get", Value, Write> | OrAdvice<Subject, Path, For>,
  fallback: Fallback,
): ReadOr<Data, Subject, Path, For, Value, Write, Fallback>;
export function get(data: unknown, path: unknown, fallback?: unknown): unknown {
  return Array.isArray(path) ? readKeys(data, path, fallback) : read(data, toRoute(path), 0, fallback);
}

/**
 * Whether a path finds at least one value. `null` is a value; `undefined` is not.
 *
 * @param data What to read.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @example
 * has({ posts: [{ editor: null }] }, "posts.*.editor"); // => true
 */
export function has<
  Data,
  const Path extends AnyPath,
  For extends AnyUse = "get",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "get", Value, never> | OrAdvice<Subject, Path, For>,
): boolean;
export function has(data: unknown, path: unknown): boolean {
  return readFirst(data, toRoute(path), 0) !== undefined;
}

/**
 * The first value that a path finds, or `undefined`. The walk stops there.
 *
 * @param data What to read.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @example
 * first({ items: [{ id: 7, name: "pen" }] }, "items[id=7].name"); // => "pen"
 */
export function first<
  Data,
  const Path extends AnyPath,
  For extends AnyUse = "get",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "get", Value, Write> | OrAdvice<Subject, Path, For>,
): ReadOne<Subject, Path, For, Value, Write> | undefined;
/**
 * The first value that a path finds, or `fallback`.
 *
 * @param data What to read.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param fallback What stands for a match that is missing.
 */
export function first<
  Data,
  const Path extends AnyPath,
  For extends AnyUse = "get",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "get", Value, Write> | OrAdvice<Subject, Path, For>,
  ...fallback: Fitting<Subject, Path, For, Value, Write>
): ReadOne<Subject, Path, For, Value, Write>;
/**
 * The same, with a fallback of another type, which joins the result.
 *
 * @param data What to read.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param fallback What stands for a match that is missing.
 */
export function first<
  Data,
  const Path extends AnyPath,
  Fallback extends AnyValue,
  For extends AnyUse = "get",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "get", Value, Write> | OrAdvice<Subject, Path, For>,
  fallback: Fallback,
): ReadOne<Subject, Path, For, Value, Write> | Fallback;
export function first(data: unknown, path: unknown, fallback?: unknown): unknown {
  return readFirst(data, toRoute(path), 0, fallback);
}
