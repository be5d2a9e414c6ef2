import type { AsGiven, Listed, PathList, Unchecked, ValidPaths } from "../infer/checking/path-lists.js";
import type { Excuse } from "../infer/generics/call.js";
import type { DataFor, SubjectOf } from "../infer/generics/constraint.js";
import type { IsGeneric, Later } from "../infer/generics/detect.js";
import type { Picked } from "../infer/reshaping/results.js";
import { keepOnly } from "./keep-only.js";

/**
 * New data with only what the paths find, and the containers on their way. A list closes its gaps.
 *
 * @param data What to start from. It is left as it is.
 * @param paths A list of paths, also for a single one.
 * @example
 * const blog = { title: "a", secret: 1, posts: [{ likes: 3, draft: "b" }] };
 * pick(blog, ["title", "posts.*.likes"]); // => { title: "a", posts: [{ likes: 3 }] }
 */
export function pick<
  Data,
  const Paths extends PathList,
  For extends "pick" = "pick",
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Unchecked<Listed<Paths>, For>, For>,
>(
  data: DataFor<Data, Bound, Subject, Unchecked<Listed<Paths>, For>, For>,
  paths: ValidPaths<Data, Subject, Paths, For>,
): Later<
  | Picked<IsGeneric<Listed<Paths>[number], For> extends true ? Data : Subject, AsGiven<Listed<Paths>, For>>
  | Excuse<Subject, Listed<Paths>[number], For, []>,
  For
>;
export function pick(data: unknown, paths: unknown): unknown {
  return keepOnly(data, paths);
}
