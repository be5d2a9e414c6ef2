import type { DataFor, SubjectOf } from "../infer/generics/generic-data.js";
import type { IfValidFor, PathIn, SameType, UnlessConcrete } from "../infer/signatures/concrete-call.js";
import type { UpdaterFor, ValueFor } from "../infer/signatures/concrete-values.js";
import type {
  AnyIfUncalled,
  PathArgument,
  UpdaterArgument,
  ValueArgument,
} from "../infer/signatures/generic-call.js";
import { type AnyPath, toRoute } from "../path/route.js";
import { storing, updating } from "../write/edit.js";
import { editInPlace } from "../write/in-place/edit-in-place.js";
import { removeInPlace } from "../write/in-place/remove-in-place.js";
import { setOne } from "../write/in-place/set-one.js";

/**
 * Stores a value at every match of a path, in place. It creates missing parents. If one match cannot be written,
 * nothing changes.
 *
 * A parent that it creates holds only the written key. To change a value only if it exists, test it with `has` first,
 * or use `mapIn`, which returns a copy.
 *
 * @param data The data to change.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param value The value to store.
 * @returns The same `data`.
 * @throws `blocked` if a match cannot be written, for example because its parent is frozen or is a string.
 * @throws `unsafe` if the path has a `__proto__` key.
 * @throws `syntax` if the path is malformed or ends in `**`.
 * @example
 * set({ posts: [{ likes: 3 }] }, "posts.*.likes", 0); // => { posts: [{ likes: 0 }] }
 */
export function set<Data, const Path extends AnyPath = never>(
  data: Data,
  path: PathIn<Data, Path>,
  value: ValueFor<Data, Path>,
  ...none: IfValidFor<Data, Path, "set">
): SameType<Data, Path>;
export function set<
  Data,
  const Path extends AnyPath,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "set", Ready>,
  Write = never,
  Given = unknown,
  None extends unknown[] = never,
>(
  data: DataFor<Data, Bound, Subject, Path, "set", Ready>,
  path: PathArgument<Subject, Path, "set", Value, Write, Ready>,
  value: ValueArgument<Subject, Path, Ready, Value, Write, Given>,
  ...none: UnlessConcrete<Data, Path, "set", None>
): AnyIfUncalled<Data, Ready>;
export function set(data: unknown, path: unknown, value: unknown): unknown {
  const route = toRoute(path);
  if (route.hasWildcard) editInPlace(data, route, storing(value));
  else setOne(data, route, 0, value);
  return data;
}

/**
 * Replaces every match of a path with `fn(current)`, in place. If `fn` throws, nothing changes. A missing value
 * stays missing if `fn` returns `undefined`.
 *
 * `fn` is called for a missing value too. To change a value only if it exists, use `mapIn`, which returns a copy.
 *
 * @param data The data to change.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param fn Receives the current value, and returns the new value.
 * @returns The same `data`.
 * @throws `blocked` if a match cannot be written, for example because its parent is frozen or is a string.
 * @throws `unsafe` if the path has a `__proto__` key.
 * @throws `syntax` if the path is malformed or ends in `**`.
 * @example
 * update({ posts: [{ likes: 3 }] }, "posts.*.likes", (likes) => likes + 1); // => { posts: [{ likes: 4 }] }
 */
export function update<Data, const Path extends AnyPath = never>(
  data: Data,
  path: PathIn<Data, Path>,
  fn: UpdaterFor<Data, Path>,
  ...none: IfValidFor<Data, Path, "set">
): SameType<Data, Path>;
export function update<
  Data,
  const Path extends AnyPath,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "set", Ready>,
  Write = never,
  Given = unknown,
  None extends unknown[] = never,
>(
  data: DataFor<Data, Bound, Subject, Path, "set", Ready>,
  path: PathArgument<Subject, Path, "set", Value, Write, Ready>,
  fn: UpdaterArgument<Subject, Path, Ready, Value, Write, Given>,
  ...none: UnlessConcrete<Data, Path, "set", None>
): AnyIfUncalled<Data, Ready>;
export function update(data: unknown, path: unknown, fn: (current: never) => unknown): unknown {
  const route = toRoute(path);
  editInPlace(data, route, updating(route, fn));
  return data;
}

/**
 * Removes every match of a path, in place. In an array, the later items move up. If the path finds nothing, nothing
 * changes.
 *
 * @param data The data to change.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @returns The same `data`.
 * @throws `blocked` if a match cannot be removed, for example because its parent is frozen.
 * @throws `unsafe` if the path has a `__proto__` key.
 * @throws `syntax` if the path is malformed or ends in `**`.
 * @example
 * remove({ tags: ["a", "b"] }, "tags.0"); // => { tags: ["b"] }
 */
export function remove<Data, const Path extends AnyPath = never>(
  data: Data,
  path: PathIn<Data, Path>,
  ...none: IfValidFor<Data, Path, "remove">
): SameType<Data, Path>;
export function remove<
  Data,
  const Path extends AnyPath,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "remove", Ready>,
>(
  data: DataFor<Data, Bound, Subject, Path, "remove", Ready> & AnyIfUncalled<unknown, Ready>,
  path: PathArgument<Subject, Path, "remove", Value, never, Ready>,
): AnyIfUncalled<Data, Ready>;
export function remove(data: unknown, path: unknown): unknown {
  removeInPlace(data, toRoute(path));
  return data;
}
