// The copying writes whose result has another type.

import type { AsGiven, Listed, PathList, Unchecked, ValidPaths } from "../infer/checking/path-lists.js";
import type { ValidPath } from "../infer/checking/valid-path.js";
import type { Excuse, OrAdvice, ReadOne } from "../infer/generics/call.js";
import type { DataFor, SubjectOf } from "../infer/generics/constraint.js";
import type { Later } from "../infer/generics/detect.js";
import type { Mapped, Omitted } from "../infer/reshaping/results.js";
import { type AnyPath, toRoute, toRoutes } from "../path/route.js";
import { editCopy, removeFromCopy } from "../write/edit-copy.js";
import { KEEP, updating } from "../write/rules.js";

/**
 * `removeIn` for several paths at once, required keys too. Each is followed in the original data.
 *
 * @param data What to start from. It is left as it is.
 * @param paths A list of paths, also for a single one.
 * @example
 * omit({ id: 1, password: "x", boss: { id: 2, token: "t" } }, ["password", "**.token"]); // => { id: 1, boss: { id: 2 } }
 */
export function omit<
  Data,
  const Paths extends PathList,
  For extends "omit" = "omit",
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Unchecked<Listed<Paths>, For>, For>,
>(
  data: DataFor<Data, Bound, Subject, Unchecked<Listed<Paths>, For>, For>,
  paths: ValidPaths<Data, Subject, Paths, For>,
): Later<Omitted<Data, AsGiven<Listed<Paths>, For>> | Excuse<Subject, Listed<Paths>[number], For, []>, For>;
export function omit(data: unknown, paths: unknown): unknown {
  return removeFromCopy(data, toRoutes(paths));
}

/**
 * `updateIn` that may change the type. It changes only values that exist, and creates nothing.
 *
 * @param data What to start from. It is left as it is.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param fn Gives the new value for the current one.
 * @example
 * mapIn({ lines: [{ sent: "2026-01-02" }] }, "lines.*.sent", (text) => new Date(text)).lines[0]?.sent.getUTCDate(); // => 2
 */
export function mapIn<
  Data,
  const Path extends AnyPath,
  New,
  For extends "mapIn" | "setIn" = "mapIn",
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
  Value = unknown,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "mapIn", Value, Write> | OrAdvice<Subject, Path, For>,
  fn: (current: ReadOne<Subject, Path, For, Value, Write>) => New,
): Later<Mapped<Data, Path, New> | Excuse<Subject, Path, For, []>, For>;
export function mapIn(data: unknown, path: unknown, fn: unknown): unknown {
  const route = toRoute(path);
  const { apply } = updating(route, fn);
  return editCopy(data, route, {
    apply: (current, match) => (current === undefined ? KEEP : apply(current, match)),
    reads: true,
  });
}
