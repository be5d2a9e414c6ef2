import type { SubjectOf, WholeDataFor } from "../infer/generics/generic-data.js";
import type { WhenReady } from "../infer/undecided/delay.js";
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
 * Returns a proxy that follows a path by property access. Optional keys need no `?.`, because the proxy reads the data
 * only when you call a `$` method, such as `$get` or `$set`.
 *
 * @param data The data to read or write.
 * @returns A proxy for the root of the data.
 * @example
 * at({ posts: [{ likes: 3 }, { likes: 8 }] }).posts.$each.likes.$get(); // => [3, 8]
 */
export function at<Data, Bound = Data, Names extends PropertyKey = never, Ready = true>(
  data: WholeDataFor<Data, Bound, Names, Ready>,
): WhenReady<At<SubjectOf<Data, Bound, "*", "at", Ready>, [], Data>, Ready>;
// This overload takes generic data whose constraint has no common keys, such as a union.
export function at<Data>(data: Data): At<Data>;
export function at(data: unknown): unknown {
  return record(data, operations);
}
