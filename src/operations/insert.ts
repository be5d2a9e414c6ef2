import type { ValidPath } from "../infer/checking/valid-path.js";
import type { Inserted, OrAdvice } from "../infer/generics/call.js";
import type { DataFor, SubjectOf } from "../infer/generics/constraint.js";
import { type AnyPath, toRoute } from "../path/route.js";
import { insertInPlace } from "../write/in-place/insert.js";
import { insertIntoCopy } from "../write/insertion.js";

/**
 * Adds an item to each array that a path finds, in place, and returns the data. If one cannot take it, none does.
 *
 * @param data What to change.
 * @param path Leads to the arrays. One that is missing or `null` is created.
 * @param item What to add. It must fit every array.
 * @param index Where it goes, from the end if negative. Without one, it goes last.
 * @example
 * insert({ tags: ["a", "c"] }, "tags", "b", 1); // => { tags: ["a", "b", "c"] }
 */
export function insert<
  Data,
  const Path extends AnyPath,
  For extends "insert" = "insert",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "insert", Value, Write> | OrAdvice<Subject, Path, For>,
  item: Inserted<Subject, Path, For, Value, Write>,
  index?: number,
): Data;
export function insert(data: unknown, path: unknown, item: unknown, index?: unknown): unknown {
  insertInPlace(data, toRoute(path), item, index);
  return data;
}

/**
 * `insert` on a copy. Untouched branches are shared.
 *
 * @param data What to copy. It is left as it is.
 * @param path Leads to the arrays. One that is missing or `null` is created.
 * @param item What to add. It must fit every array.
 * @param index Where it goes, from the end if negative. Without one, it goes last.
 * @example
 * insertIn({ lists: [{ id: 1, cards: ["a"] }] }, "lists[id=1].cards", "b"); // => { lists: [{ id: 1, cards: ["a", "b"] }] }
 */
export function insertIn<
  Data,
  const Path extends AnyPath,
  For extends "insertIn" = "insertIn",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "insertIn", Value, Write> | OrAdvice<Subject, Path, For>,
  item: Inserted<Subject, Path, For, Value, Write>,
  index?: number,
): Data;
export function insertIn(data: unknown, path: unknown, item: unknown, index?: unknown): unknown {
  return insertIntoCopy(data, toRoute(path), item, index);
}
