import type { DataFor, SubjectOf } from "../infer/generics/generic-data.js";
import type { Picked } from "../infer/reshaping/reshaped.js";
import type { IfAllValid, OnListError, PathsIn } from "../infer/signatures/concrete-call.js";
import type { OrErased } from "../infer/signatures/generic-call.js";
import type {
  AfterList,
  AsList,
  ConcretePaths,
  PathList,
  PickResult,
  ValidPaths,
} from "../infer/signatures/path-lists.js";
import type { WhenReady } from "../infer/undecided/delay.js";
import type { AnyPath } from "../path/route.js";
import { keepOnly } from "./keep-only.js";

/**
 * Returns new data that has only what the paths find, and the parents of those values. In an array, the picked items
 * move up.
 *
 * @param data The data to start from. It is not changed.
 * @param paths An array of paths, even if there is only one path.
 * @returns The new data, with a type that has only the picked keys.
 * @throws `blocked` if a wildcard matches a repeated key, as in a `URLSearchParams`, because a value would be lost.
 * @throws `syntax` if a path is malformed or has `**`.
 * @example
 * const blog = { title: "a", secret: 1, posts: [{ likes: 3, draft: "b" }] };
 * pick(blog, ["title", "posts.*.likes"]); // => { title: "a", posts: [{ likes: 3 }] }
 */
export function pick<Data, const Paths extends readonly AnyPath[] = never>(
  data: Data,
  paths: PathsIn<Data, Paths>,
  ...none: IfAllValid<Data, Paths, "pick">
): Picked<Data, Paths> | OnListError<Data, Paths>;
export function pick<
  Data,
  const Paths extends PathList,
  Ready extends string = "ready",
  Bound = Data,
  Subject = SubjectOf<Data, Bound, ConcretePaths<AsList<Paths>, Ready>, "pick", Ready>,
>(
  data: DataFor<Data, Bound, Subject, ConcretePaths<AsList<Paths>, Ready>, "pick", Ready>,
  paths: ValidPaths<Data, Subject, Paths, "pick", Ready>,
  ...none: AfterList<Paths>
): OrErased<WhenReady<PickResult<Data, Subject, AsList<Paths>, Ready>, Ready>, Ready>;
export function pick(data: unknown, paths: unknown): unknown {
  return keepOnly(data, paths);
}
