import type { AsGiven, Listed, PathList, Unchecked, ValidPaths } from "../infer/checking/path-lists.js";
import type { Excuse } from "../infer/generics/call.js";
import type { DataFor, SubjectOf } from "../infer/generics/constraint.js";
import type { Later } from "../infer/generics/detect.js";
import type { Omitted } from "../infer/reshaping/results.js";
import { toRoutes } from "../path/route.js";
import { removeFromCopy } from "../write/edit-copy.js";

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
