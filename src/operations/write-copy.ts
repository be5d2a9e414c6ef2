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
import { editCopy } from "../write/copy/edit-copy.js";
import { removeFromCopy } from "../write/copy/remove-from-copy.js";
import { storing, updating } from "../write/edit.js";

/**
 * Returns a copy of the data with a value stored at every match of a path. It creates missing parents. The copy
 * shares every unchanged branch with the original.
 *
 * A parent that it creates holds only the written key. To change a value only if it exists, use `mapIn`.
 *
 * @param data The data to copy. It is not changed.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param value The value to store.
 * @returns The changed copy, or `data` itself if nothing changed.
 * @throws `blocked` if a match cannot be written, for example because its parent is a string.
 * @throws `unsafe` if the path has a `__proto__` key.
 * @throws `syntax` if the path is malformed or ends in `**`.
 * @example
 * setIn(Object.freeze({ user: { name: "Ada" } }), "user.name", "Eve"); // => { user: { name: "Eve" } }
 */
export function setIn<Data, const Path extends AnyPath = never>(
  data: Data,
  path: PathIn<Data, Path>,
  value: ValueFor<Data, Path>,
  ...none: IfValidFor<Data, Path, "setIn">
): SameType<Data, Path>;
export function setIn<
  Data,
  const Path extends AnyPath,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "setIn", Ready>,
  Write = never,
  Given = unknown,
  None extends unknown[] = never,
>(
  data: DataFor<Data, Bound, Subject, Path, "setIn", Ready>,
  path: PathArgument<Subject, Path, "setIn", Value, Write, Ready>,
  value: ValueArgument<Subject, Path, Ready, Value, Write, Given>,
  ...none: UnlessConcrete<Data, Path, "setIn", None>
): AnyIfUncalled<Data, Ready>;
export function setIn(data: unknown, path: unknown, value: unknown): unknown {
  return editCopy(data, toRoute(path), storing(value));
}

/**
 * Returns a copy of the data in which every match of a path is replaced with `fn(current)`. The copy shares every
 * unchanged branch with the original.
 *
 * `fn` is called for a missing value too. To change a value only if it exists, use `mapIn`.
 *
 * @param data The data to copy. It is not changed.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param fn Receives the current value, and returns the new value.
 * @returns The changed copy, or `data` itself if nothing changed.
 * @throws `blocked` if a match cannot be written, for example because its parent is a string.
 * @throws `unsafe` if the path has a `__proto__` key.
 * @throws `syntax` if the path is malformed or ends in `**`.
 * @example
 * updateIn({ prices: [1, 2] }, "prices.*", (price) => price * 10); // => { prices: [10, 20] }
 */
export function updateIn<Data, const Path extends AnyPath = never>(
  data: Data,
  path: PathIn<Data, Path>,
  fn: UpdaterFor<Data, Path>,
  ...none: IfValidFor<Data, Path, "setIn">
): SameType<Data, Path>;
export function updateIn<
  Data,
  const Path extends AnyPath,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "setIn", Ready>,
  Write = never,
  Given = unknown,
  None extends unknown[] = never,
>(
  data: DataFor<Data, Bound, Subject, Path, "setIn", Ready>,
  path: PathArgument<Subject, Path, "setIn", Value, Write, Ready>,
  fn: UpdaterArgument<Subject, Path, Ready, Value, Write, Given>,
  ...none: UnlessConcrete<Data, Path, "setIn", None>
): AnyIfUncalled<Data, Ready>;
export function updateIn(data: unknown, path: unknown, fn: (current: never) => unknown): unknown {
  const route = toRoute(path);
  return editCopy(data, route, updating(route, fn));
}

/**
 * Returns a copy of the data without the matches of a path. The type stays the same, so use `omit` to remove a
 * required key. The copy shares every unchanged branch with the original.
 *
 * @param data The data to copy. It is not changed.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @returns The changed copy, or `data` itself if nothing changed.
 * @throws `blocked` if a match cannot be removed, for example because it is in a Set.
 * @throws `unsafe` if the path has a `__proto__` key.
 * @throws `syntax` if the path is malformed or ends in `**`.
 * @example
 * const payload: unknown = { user: { name: "Ada", password: "x" } };
 * removeIn(payload, "**.password"); // => { user: { name: "Ada" } }
 */
export function removeIn<Data, const Path extends AnyPath = never>(
  data: Data,
  path: PathIn<Data, Path>,
  ...none: IfValidFor<Data, Path, "removeIn">
): SameType<Data, Path>;
export function removeIn<
  Data,
  const Path extends AnyPath,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "removeIn", Ready>,
>(
  data: DataFor<Data, Bound, Subject, Path, "removeIn", Ready> & AnyIfUncalled<unknown, Ready>,
  path: PathArgument<Subject, Path, "removeIn", Value, never, Ready>,
): AnyIfUncalled<Data, Ready>;
export function removeIn(data: unknown, path: unknown): unknown {
  return removeFromCopy(data, [toRoute(path)]);
}
