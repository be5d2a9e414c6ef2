import type { DataFor, SubjectOf } from "../infer/generics/generic-data.js";
import type { Omitted } from "../infer/reshaping/reshaped.js";
import type { IfAllValid, OnListError, PathsIn } from "../infer/signatures/concrete-call.js";
import type { OrErased } from "../infer/signatures/generic-call.js";
import type {
  AfterList,
  AsList,
  ConcretePaths,
  OmitResult,
  PathList,
  ValidPaths,
} from "../infer/signatures/path-lists.js";
import type { WhenReady } from "../infer/undecided/delay.js";
import { type AnyPath, toRoutes } from "../path/route.js";
import { removeFromCopy } from "../write/copy/remove-from-copy.js";

/**
 * Returns a copy of the data without what the paths find. Unlike `removeIn`, it can remove required keys, and it
 * changes the type. Every index refers to the original data.
 *
 * @param data The data to start from. It is not changed.
 * @param paths An array of paths, even if there is only one path.
 * @returns The copy, or `data` itself if no path finds anything.
 * @throws `blocked` if a match cannot be removed, for example because it is in a Set or is an inherited getter.
 * @throws `unsafe` if a path has a `__proto__` key.
 * @throws `syntax` if a path is malformed or ends in `**`.
 * @example
 * omit({ id: 1, password: "x", boss: { id: 2, token: "t" } }, ["password", "**.token"]); // => { id: 1, boss: { id: 2 } }
 */
export function omit<Data, const Paths extends readonly AnyPath[] = never>(
  data: Data,
  paths: PathsIn<Data, Paths>,
  ...none: IfAllValid<Data, Paths, "omit">
): Omitted<Data, Paths> | OnListError<Data, Paths>;
export function omit<
  Data,
  const Paths extends PathList,
  Ready extends string = "ready",
  Bound = Data,
  Subject = SubjectOf<Data, Bound, ConcretePaths<AsList<Paths>, Ready>, "omit", Ready>,
>(
  data: DataFor<Data, Bound, Subject, ConcretePaths<AsList<Paths>, Ready>, "omit", Ready>,
  paths: ValidPaths<Data, Subject, Paths, "omit", Ready>,
  ...none: AfterList<Paths>
): OrErased<WhenReady<OmitResult<Data, Subject, AsList<Paths>, Ready>, Ready>, Ready>;
export function omit(data: unknown, paths: unknown): unknown {
  return removeFromCopy(data, toRoutes(paths));
}
