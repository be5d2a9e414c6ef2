// The reads that need to know where each value is.

import type { DataFor, SubjectOf } from "../infer/generics/generic-data.js";
import type { GetDefined, Match } from "../infer/reading/results.js";
import type { IfValid, OnError, OnErrorFlat, PathIn } from "../infer/signatures/concrete-call.js";
import type { OrErased, PathArgument, ReadDefined, ReadOne } from "../infer/signatures/generic-call.js";
import { type AnyPath, toRoute } from "../path/route.js";
import { Place, pathTo, rootPlace } from "../walk/place.js";
import { missingError, placeError } from "../walk/report.js";
import { type Reader, walk } from "../walk/walk.js";

/**
 * Returns the value at a path, and throws if the value is missing. One exception: `"tags[]"` returns `[]` when
 * `tags` is missing.
 *
 * @param data The data to read.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @returns The value, or an array of values, typed without `undefined`.
 * @throws `missing` for the first missing value. The error lists the keys that do exist there.
 * @throws `syntax` if the path is malformed.
 * @example
 * getOrThrow({ tags: ["a"] }, "tags.0").toUpperCase(); // => "A"
 */
export function getOrThrow<Data, const Path extends AnyPath = never>(
  data: Data,
  path: PathIn<Data, Path>,
  ...none: IfValid<Data, Path>
): GetDefined<Data, Path> | OnError<Data, Path>;
export function getOrThrow<
  Data,
  const Path extends AnyPath,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "get", Ready>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, "get", Ready>,
  path: PathArgument<Subject, Path, "get", Value, Write, Ready>,
): OrErased<ReadDefined<Subject, Path, Ready, Value, Write>, Ready>;
export function getOrThrow(data: unknown, path: unknown): unknown {
  const route = toRoute(path);
  let mayMiss = false;
  // `**` leaves out the nodes where it finds nothing, so a miss may not count. On such a path the place of the miss
  // goes into the result, and it throws below only if it is still there.
  const miss = (place: Place): Place => {
    if (!route.hasDeep) throw missingError(route, place);
    mayMiss = true;
    return place;
  };
  const reader: Reader = {
    match: (value, place) => (value === undefined ? miss(place) : value),
    onAbsent(place, step, level) {
      // `tags[]` returns `[]` when `tags` is missing, but the parent of `tags` must exist.
      const needed = step.wildcard === "flat" ? place.parent : place;
      if (needed && needed.value === undefined) level.push(miss(needed));
    },
  };
  const result = walk(data, route.steps, 0, reader, rootPlace(data));
  if (!mayMiss) return result;
  const levels = route.steps.filter((step) => step.wildcard).length;
  const missed = [result].flat(levels as 1).find((value) => value instanceof Place);
  if (missed) throw missingError(route, missed);
  return result;
}

/**
 * Lists each value that a path finds, together with the path that leads to that value. You can pass these paths to
 * `get`, unless your path has a symbol. For `[db, "port"]`, where `db` is a symbol, the listed path is
 * `"[Symbol(db)].port"`. That text is only a label, and `get` throws `syntax` for it.
 *
 * @param data The data to read.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @returns A flat array of `[path, value]` pairs, without the missing matches.
 * @throws `syntax` if the path is malformed, or if a wildcard finds a Map key that no string can name, such as an object.
 * @example
 * entries({ users: { ada: { age: 36 } } }, "users.*.age"); // => [["users.ada.age", 36]]
 */
export function entries<Data, const Path extends AnyPath = never>(
  data: Data,
  path: PathIn<Data, Path>,
  ...none: IfValid<Data, Path>
): [path: string, value: Match<Data, Path> | OnErrorFlat<Data, Path>][];
export function entries<
  Data,
  const Path extends AnyPath,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "get", Ready>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, "get", Ready>,
  path: PathArgument<Subject, Path, "get", Value, Write, Ready>,
): [path: string, value: ReadOne<Subject, Path, Ready, Value, Write>][];
export function entries(data: unknown, path: unknown): [string, unknown][] {
  const route = toRoute(path);
  const found: [string, unknown][] = [];
  const refuse = (map: Place): never => {
    throw placeError("syntax", route, map, (where) => `No path can name a key of the Map at ${where}`);
  };
  const match = (value: unknown, place: Place): void => {
    if (value !== undefined) found.push([pathTo(place, refuse), value]);
  };
  walk(data, route.steps, 0, { match }, rootPlace(data));
  return found;
}
