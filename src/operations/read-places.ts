// The reads that need to know where each value is.

import type { ValidPath } from "../infer/checking/valid-path.js";
import type { OrAdvice, ReadDefined, ReadOne } from "../infer/generics/call.js";
import type { DataFor, SubjectOf } from "../infer/generics/constraint.js";
import type { AnyUse } from "../infer/writing/refusal.js";
import { type AnyPath, toRoute } from "../path/route.js";
import { Place, pathTo, rootPlace } from "../walk/place.js";
import { missingError, placeError } from "../walk/report.js";
import { type Reader, walk } from "../walk/walk.js";

/**
 * The value at a path, typed without `undefined`. The first miss throws a `PathError` that lists the keys there.
 *
 * @param data What to read.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @example
 * getOrThrow({ tags: ["a"] }, "tags.0").toUpperCase(); // => "A"
 */
export function getOrThrow<
  Data,
  const Path extends AnyPath,
  For extends AnyUse = "get",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "get", Value, Write> | OrAdvice<Subject, Path, For>,
): ReadDefined<Subject, Path, For, Value, Write>;
export function getOrThrow(data: unknown, path: unknown): unknown {
  const route = toRoute(path);
  let mayMiss = false;
  // `**` may yet drop the node that a miss is in, so there the miss's place waits in the result.
  const miss = (place: Place): Place => {
    if (!route.hasDeep) throw missingError(route, place);
    mayMiss = true;
    return place;
  };
  const reader: Reader = {
    match: (value, place) => (value === undefined ? miss(place) : value),
    gap(place, step, level) {
      // To `[]`, a missing list is a list of none. The list's parent must still be there.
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
 * A flat list of each value that a path finds, with the concrete path that leads to it.
 *
 * @param data What to read.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @example
 * entries({ users: { ada: { age: 36 } } }, "users.*.age"); // => [["users.ada.age", 36]]
 */
export function entries<
  Data,
  const Path extends AnyPath,
  For extends AnyUse = "get",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "get", Value, Write> | OrAdvice<Subject, Path, For>,
): [path: string, value: ReadOne<Subject, Path, For, Value, Write>][];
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
