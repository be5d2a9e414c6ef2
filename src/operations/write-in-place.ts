import type { ValidPath } from "../infer/checking/valid-path.js";
import type { OrAdvice, Written } from "../infer/generics/call.js";
import type { DataFor, SubjectOf } from "../infer/generics/constraint.js";
import type { Typed } from "../infer/generics/path-ref.js";
import type { Updater } from "../infer/writing/targets.js";
import { type AnyPath, toRoute } from "../path/route.js";
import { removeInPlace } from "../write/in-place/discard.js";
import { editInPlace } from "../write/in-place/edit.js";
import { setOne } from "../write/in-place/set-one.js";
import { storing, updating } from "../write/rules.js";

/**
 * Stores a value at every match, in place, and returns the data. Missing parents are created. If one
 * match cannot be written, none is.
 *
 * @param data What to change.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param value What to store.
 * @example
 * set({ posts: [{ likes: 3 }] }, "posts.*.likes", 0); // => { posts: [{ likes: 0 }] }
 */
export function set<
  Data,
  const Path extends AnyPath,
  For extends "set" = "set",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "set", Value, Write> | OrAdvice<Subject, Path, For>,
  value: Written<Subject, Path, For, Value, Write>,
): Data;
export function set(data: unknown, path: unknown, value: unknown): unknown {
  const route = toRoute(path);
  if (route.hasWildcard) editInPlace(data, route, storing(value));
  else setOne(data, route, 0, value);
  return data;
}

/**
 * Replaces every match with `fn(current)`, in place, and returns the data. If `fn` throws, nothing changes.
 *
 * @param data What to change.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param fn Gives the new value for the current one.
 * @example
 * update({ posts: [{ likes: 3 }] }, "posts.*.likes", (likes) => likes + 1); // => { posts: [{ likes: 4 }] }
 */
export function update<
  Data,
  const Path extends AnyPath,
  For extends "set" = "set",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "set", Value, Write> | OrAdvice<Subject, Path, For>,
  fn: NoInfer<Updater<Subject, Typed<Subject, Path, Value, Write, For>>>,
): Data;
export function update(data: unknown, path: unknown, fn: (current: never) => unknown): unknown {
  const route = toRoute(path);
  editInPlace(data, route, updating(route, fn));
  return data;
}

/**
 * Removes every match, in place, and returns the data. Arrays close their gaps. A miss changes nothing.
 *
 * @param data What to change.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @example
 * remove({ tags: ["a", "b"] }, "tags.0"); // => { tags: ["b"] }
 */
export function remove<
  Data,
  const Path extends AnyPath,
  For extends "remove" = "remove",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "remove", Value, never> | OrAdvice<Subject, Path, For>,
): Data;
export function remove(data: unknown, path: unknown): unknown {
  removeInPlace(data, toRoute(path));
  return data;
}
