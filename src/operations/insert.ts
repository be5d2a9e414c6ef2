import type { DataFor, SubjectOf } from "../infer/generics/generic-data.js";
import type { IfValidFor, PathIn, SameType, UnlessConcrete } from "../infer/signatures/concrete-call.js";
import type { NewItem } from "../infer/signatures/concrete-values.js";
import type { AnyIfUncalled, ItemArgument, PathArgument } from "../infer/signatures/generic-call.js";
import { type AnyPath, toRoute } from "../path/route.js";
import { insertIntoCopy } from "../write/copy/insert-into-copy.js";
import { insertInPlace } from "../write/in-place/insert-in-place.js";

/**
 * Adds an item to each array that a path finds, in place. If one array cannot take the item, nothing changes.
 *
 * @param data The data to change.
 * @param path The path to the arrays. An array that is missing or `null` is created.
 * @param item The item to add.
 * @param [index] The position of the new item. A negative index counts from the end. By default the item goes last.
 * @returns The same `data`.
 * @throws `blocked` if a match is not an array, or if the index is out of range.
 * @throws `unsafe` if the path has a `__proto__` key.
 * @throws `syntax` if the path is malformed or ends in `**`.
 * @example
 * insert({ tags: ["a", "c"] }, "tags", "b", 1); // => { tags: ["a", "b", "c"] }
 */
export function insert<Data, const Path extends AnyPath = never>(
  data: Data,
  path: PathIn<Data, Path>,
  item: NewItem<Data, Path, "insert">,
  index?: number,
  ...none: IfValidFor<Data, Path, "insert">
): SameType<Data, Path>;
export function insert<
  Data,
  const Path extends AnyPath,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "insert", Ready>,
  Write = never,
  Given = unknown,
  None extends unknown[] = never,
>(
  data: DataFor<Data, Bound, Subject, Path, "insert", Ready>,
  path: PathArgument<Subject, Path, "insert", Value, Write, Ready>,
  item: ItemArgument<Subject, Path, "insert", Ready, Value, Write, Given>,
  index?: number,
  ...none: UnlessConcrete<Data, Path, "insert", None>
): AnyIfUncalled<Data, Ready>;
export function insert(data: unknown, path: unknown, item: unknown, index?: unknown): unknown {
  insertInPlace(data, toRoute(path), item, index);
  return data;
}

/**
 * Returns a copy of the data with an item added to each array that a path finds. The copy shares every unchanged
 * branch with the original.
 *
 * @param data The data to copy. It is not changed.
 * @param path The path to the arrays. An array that is missing or `null` is created.
 * @param item The item to add.
 * @param [index] The position of the new item. A negative index counts from the end. By default the item goes last.
 * @returns The changed copy.
 * @throws `blocked` if a match is not an array, or if the index is out of range.
 * @throws `unsafe` if the path has a `__proto__` key.
 * @throws `syntax` if the path is malformed or ends in `**`.
 * @example
 * insertIn({ lists: [{ id: 1, cards: ["a"] }] }, "lists[id=1].cards", "b"); // => { lists: [{ id: 1, cards: ["a", "b"] }] }
 */
export function insertIn<Data, const Path extends AnyPath = never>(
  data: Data,
  path: PathIn<Data, Path>,
  item: NewItem<Data, Path, "insertIn">,
  index?: number,
  ...none: IfValidFor<Data, Path, "insertIn">
): SameType<Data, Path>;
export function insertIn<
  Data,
  const Path extends AnyPath,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "insertIn", Ready>,
  Write = never,
  Given = unknown,
  None extends unknown[] = never,
>(
  data: DataFor<Data, Bound, Subject, Path, "insertIn", Ready>,
  path: PathArgument<Subject, Path, "insertIn", Value, Write, Ready>,
  item: ItemArgument<Subject, Path, "insertIn", Ready, Value, Write, Given>,
  index?: number,
  ...none: UnlessConcrete<Data, Path, "insertIn", None>
): AnyIfUncalled<Data, Ready>;
export function insertIn(data: unknown, path: unknown, item: unknown, index?: unknown): unknown {
  return insertIntoCopy(data, toRoute(path), item, index);
}
