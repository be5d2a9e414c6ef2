import type { SubjectOf, WholeDataFor } from "../infer/generics/constraint.js";
import type { Later } from "../infer/generics/detect.js";
import { get, has } from "../operations/read.js";
import { entries, getOrThrow } from "../operations/read-places.js";
import { removeIn, setIn, updateIn } from "../operations/write-copy.js";
import { remove, set, update } from "../operations/write-in-place.js";
import { type OperationTable, record } from "./recorder.js";
import type { At } from "./types.js";

const operations: OperationTable = {
  $get: get,
  $getOrThrow: getOrThrow,
  $has: has,
  $entries: entries,
  $set: set,
  $update: update,
  $remove: remove,
  $setIn: setIn,
  $updateIn: updateIn,
  $removeIn: removeIn,
};

/**
 * Navigates a value by property access. It touches the data only when a `$` operation runs.
 *
 * @param data What to navigate.
 * @example
 * at({ posts: [{ likes: 3 }, { likes: 8 }] }).posts.$each.likes.$get(); // => [3, 8]
 */
export function at<Data, Bound = Data, Names extends PropertyKey = never, Now = true>(
  data: WholeDataFor<Data, Bound, Names, Now>,
): Later<At<SubjectOf<Data, Bound, "*", Now>, [], Data>, Now>;
/**
 * The same for generic data whose constraint gives no keys, such as a union.
 *
 * @param data What to navigate.
 */
export function at<Data>(data: Data): At<Data>;
export function at(data: unknown): unknown {
  return record(data, operations);
}
