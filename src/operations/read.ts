import type { DataFor, SubjectOf } from "../infer/generics/generic-data.js";
import type { AnyValue, Get, GetDefined, GetOr, Match } from "../infer/reading/results.js";
import type { IfValid, OnError, OnErrorFlat, PathIn } from "../infer/signatures/concrete-call.js";
import type { FallbackFor } from "../infer/signatures/concrete-values.js";
import type {
  FittingFallback,
  PathArgument,
  Read,
  ReadDefined,
  ReadOne,
  ReadOr,
} from "../infer/signatures/generic-call.js";
import { type AnyPath, toRoute } from "../path/route.js";
import { read, readFirst, readKeys } from "../walk/walk.js";

// Each function has overloads for concrete calls, and then overloads for generic code. `infer/signatures/` explains both.
// The overloads with a fallback come first, because the first overload that is tried gives the fallback its type.

/**
 * Returns the value at a path. If the value is missing, it returns `fallback`, or `undefined` if you give no
 * fallback. Each wildcard or filter returns an array of matches.
 *
 * @param data The data to read.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param [fallback] The value to return in place of each missing match. A stored `null` is not missing.
 * @returns The value, or an array of values.
 * @throws `syntax` if the path is malformed.
 * @example
 * get({ posts: [{ likes: 3 }, { likes: 8 }] }, "posts.*.likes"); // => [3, 8]
 * get({ tags: ["a"] }, "tags.5", "none"); // => "none"
 */
export function get<Data, const Path extends AnyPath = never>(
  data: Data,
  path: PathIn<Data, Path>,
  fallback: FallbackFor<Data, Path>,
  ...none: IfValid<Data, Path>
): GetDefined<Data, Path> | OnError<Data, Path>;
export function get<Data, const Path extends AnyPath = never, Fallback extends AnyValue = never>(
  data: Data,
  path: PathIn<Data, Path>,
  fallback: Fallback,
  ...none: IfValid<Data, Path>
): GetOr<Data, Path, Fallback>;
export function get<Data, const Path extends AnyPath = never>(
  data: Data,
  path: PathIn<Data, Path>,
  ...none: IfValid<Data, Path>
): Get<Data, Path>;
export function get<
  Data,
  const Path extends AnyPath,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "get", Ready>,
>(
  data: DataFor<Data, Bound, Subject, Path, "get", Ready>,
  path: PathArgument<Subject, Path, "get", Value, never, Ready>,
): Read<Data, Subject, Path, Ready, Value>;
export function get<
  Data,
  const Path extends AnyPath = never,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "get", Ready>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, "get", Ready>,
  path: PathArgument<Subject, Path, "get", Value, Write, Ready>,
  ...fallback: FittingFallback<Subject, Path, Ready, Value, Write>
): ReadDefined<Subject, Path, Ready, Value, Write>;
export function get<
  Data,
  const Path extends AnyPath,
  Fallback extends AnyValue,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "get", Ready>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, "get", Ready>,
  path: PathArgument<Subject, Path, "get", Value, Write, Ready>,
  fallback: Fallback,
): ReadOr<Data, Subject, Path, Ready, Value, Write, Fallback>;
export function get(data: unknown, path: unknown, fallback?: unknown): unknown {
  return Array.isArray(path) ? readKeys(data, path, fallback) : read(data, toRoute(path), 0, fallback);
}

/**
 * Tests whether a path finds at least one value. `null` is a value, but a key that holds `undefined` counts as
 * missing.
 *
 * @param data The data to read.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @returns `true` if a match is not `undefined`.
 * @throws `syntax` if the path is malformed.
 * @example
 * has({ posts: [{ editor: null }] }, "posts.*.editor"); // => true
 */
export function has<Data, const Path extends AnyPath = never>(
  data: Data,
  path: PathIn<Data, Path>,
  ...none: IfValid<Data, Path>
): boolean;
export function has<
  Data,
  const Path extends AnyPath,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "get", Ready>,
>(
  data: DataFor<Data, Bound, Subject, Path, "get", Ready>,
  path: PathArgument<Subject, Path, "get", Value, never, Ready>,
): boolean;
export function has(data: unknown, path: unknown): boolean {
  return readFirst(data, toRoute(path), 0) !== undefined;
}

/**
 * Returns the first value that a path finds, with no array around it. The search stops at that value.
 *
 * @param data The data to read.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param [fallback] The value to return if the path finds nothing.
 * @returns The first match. If there is none, it returns `fallback` or `undefined`.
 * @throws `syntax` if the path is malformed.
 * @example
 * first({ items: [{ id: 7, name: "pen" }] }, "items[id=7].name"); // => "pen"
 */
export function first<Data, const Path extends AnyPath = never>(
  data: Data,
  path: PathIn<Data, Path>,
  fallback: FallbackFor<Data, Path>,
  ...none: IfValid<Data, Path>
): Match<Data, Path> | OnErrorFlat<Data, Path>;
export function first<Data, const Path extends AnyPath = never, Fallback extends AnyValue = never>(
  data: Data,
  path: PathIn<Data, Path>,
  fallback: Fallback,
  ...none: IfValid<Data, Path>
): Match<Data, Path> | Fallback;
export function first<Data, const Path extends AnyPath = never>(
  data: Data,
  path: PathIn<Data, Path>,
  ...none: IfValid<Data, Path>
): Match<Data, Path> | undefined;
export function first<
  Data,
  const Path extends AnyPath,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "get", Ready>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, "get", Ready>,
  path: PathArgument<Subject, Path, "get", Value, Write, Ready>,
): ReadOne<Subject, Path, Ready, Value, Write> | undefined;
export function first<
  Data,
  const Path extends AnyPath = never,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "get", Ready>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, "get", Ready>,
  path: PathArgument<Subject, Path, "get", Value, Write, Ready>,
  ...fallback: FittingFallback<Subject, Path, Ready, Value, Write>
): ReadOne<Subject, Path, Ready, Value, Write>;
export function first<
  Data,
  const Path extends AnyPath,
  Fallback extends AnyValue,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "get", Ready>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, "get", Ready>,
  path: PathArgument<Subject, Path, "get", Value, Write, Ready>,
  fallback: Fallback,
): ReadOne<Subject, Path, Ready, Value, Write> | Fallback;
export function first(data: unknown, path: unknown, fallback?: unknown): unknown {
  return readFirst(data, toRoute(path), 0, fallback);
}
