import type { ValidPath } from "../infer/checking/valid-path.js";
import type { OrAdvice, Written } from "../infer/generics/call.js";
import type { DataFor, SubjectOf } from "../infer/generics/constraint.js";
import type { Typed } from "../infer/generics/path-ref.js";
import type { Updater } from "../infer/writing/targets.js";
import { type AnyPath, toRoute } from "../path/route.js";
import { editCopy, removeFromCopy } from "../write/edit-copy.js";
import { storing, updating } from "../write/rules.js";

/**
 * `set` on a copy. Untouched branches are shared, and if nothing changes the data itself comes back.
 *
 * @param data What to start from. It is left as it is.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param value What to store.
 * @example
 * setIn(Object.freeze({ user: { name: "Ada" } }), "user.name", "Eve"); // => { user: { name: "Eve" } }
 */
export function setIn<
  Data,
  const Path extends AnyPath,
  For extends "set" | "setIn" = "setIn",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "setIn", Value, Write> | OrAdvice<Subject, Path, For>,
  value: Written<Subject, Path, For, Value, Write>,
): Data;
export function setIn(data: unknown, path: unknown, value: unknown): unknown {
  return editCopy(data, toRoute(path), storing(value));
}

/**
 * `update` on a copy. Untouched branches are shared, and if nothing changes the data itself comes back.
 *
 * @param data What to start from. It is left as it is.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param fn Gives the new value for the current one.
 * @example
 * updateIn({ prices: [1, 2] }, "prices.*", (price) => price * 10); // => { prices: [10, 20] }
 */
export function updateIn<
  Data,
  const Path extends AnyPath,
  For extends "set" | "setIn" = "setIn",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "setIn", Value, Write> | OrAdvice<Subject, Path, For>,
  fn: NoInfer<Updater<Subject, Typed<Subject, Path, Value, Write, For>>>,
): Data;
export function updateIn(data: unknown, path: unknown, fn: (current: never) => unknown): unknown {
  const route = toRoute(path);
  return editCopy(data, route, updating(route, fn));
}

/**
 * `remove` on a copy. Untouched branches are shared, and if nothing changes the data itself comes back.
 *
 * @param data What to start from. It is left as it is.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @example
 * const payload: unknown = { user: { name: "Ada", password: "x" } };
 * removeIn(payload, "**.password"); // => { user: { name: "Ada" } }
 */
export function removeIn<
  Data,
  const Path extends AnyPath,
  For extends "remove" | "removeIn" = "removeIn",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "removeIn", Value, never> | OrAdvice<Subject, Path, For>,
): Data;
export function removeIn(data: unknown, path: unknown): unknown {
  return removeFromCopy(data, [toRoute(path)]);
}
