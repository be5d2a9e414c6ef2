import { ownKeys } from "../containers/access.js";
import { isList, type Kind, kindOf } from "../containers/kind.js";
import { ascending, lengthOf } from "../containers/list.js";
import { putField } from "../containers/object.js";
import type { AsGiven, Unchecked, ValidPaths } from "../infer/checking/path-lists.js";
import type { Excuse } from "../infer/generics/call.js";
import type { DataFor, SubjectOf } from "../infer/generics/constraint.js";
import type { IsGeneric, Later } from "../infer/generics/detect.js";
import type { Picked } from "../infer/reshaping/results.js";
import { type AnyPath, routeError, toRoutes } from "../path/route.js";
import { firstGap, type Place, rootPlace } from "../walk/place.js";
import { Visitor } from "../walk/visitor.js";
import { walk } from "../walk/walk.js";

/** A value that the result has: whole, or as a container with some of its `parts`. It is the note of its places. */
interface Kept {
  readonly value: unknown;
  isWhole: boolean;
  parts: Map<unknown, Kept> | undefined;
}

/**
 * New data with only what the paths find, and the containers on their way. A list closes its gaps.
 *
 * @example
 * const blog = { title: "a", secret: 1, posts: [{ likes: 3, draft: "b" }] };
 * pick(blog, ["title", "posts.*.likes"]); // => { title: "a", posts: [{ likes: 3 }] }
 */
export function pick<
  Data,
  const Paths extends readonly AnyPath[],
  For = "pick",
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Unchecked<Paths, For>, For>,
>(
  data: DataFor<Data, Bound, Subject, Unchecked<Paths, For>, For>,
  paths: ValidPaths<Data, Subject, Paths, "pick">,
): Later<
  | Picked<IsGeneric<Paths[number], For> extends true ? Data : Subject, AsGiven<Paths, For>>
  | Excuse<Subject, Paths[number], For, []>,
  For
>;
export function pick(data: unknown, paths: unknown): unknown {
  const root = rootPlace(data);
  const kept: Kept = { value: data, isWhole: data === null, parts: undefined };
  root.note = kept;
  const visitor = new Visitor(keepMatch);
  visitor.enter = (place) => !keep(place).isWhole;
  visitor.gap = (place) => keepMatch(place.value, place);
  for (const route of toRoutes(paths)) {
    if (route.hasDeep)
      throw routeError(route, "syntax", "pick takes no **, since it keeps only what is named");
    walk(data, route.steps, 0, visitor, root);
  }
  return build(kept);
}

/** Keeps a value that was found, or the `null` on the way to a miss. */
function keepMatch(value: unknown, place: Place): void {
  const gap = value === undefined ? firstGap(place) : undefined;
  if (!gap) keep(place).isWhole = true;
  else if (gap.holder === null) keep(gap.parent as Place).isWhole = true;
}

/** The walk has entered the place's holder, which is therefore kept already. */
function keep(place: Place): Kept {
  if (!place.note) {
    const holder = place.parent?.note as Kept;
    holder.parts ??= new Map();
    place.note = holder.parts.get(place.key) ?? { value: place.value, isWhole: false, parts: undefined };
    holder.parts.set(place.key, place.note as Kept);
  }
  return place.note as Kept;
}

function build({ value, isWhole, parts = new Map() }: Kept): unknown {
  if (isWhole) return value;
  const kind = kindOf(value);
  if (kind === "leaf") return undefined;
  const partAt = (key: unknown): unknown => build(parts.get(key) as Kept);
  if (isList(kind)) {
    // A picked `length` must read the same, and needs no item for that.
    const hasLength = parts.delete("length");
    const items = ascending(parts.keys()).map(partAt);
    if (hasLength) items.length = lengthOf(value);
    return items;
  }
  const keys = inDataOrder(value, kind, parts);
  if (kind === "map") return new Map(keys.map((key) => [key, partAt(key)]));
  const fields = {};
  for (const key of keys) putField(fields, key as string, partAt(key));
  return fields;
}

/** Keys that the data does not list, such as inherited ones, come last, by name. */
function inDataOrder(container: unknown, kind: Kind, parts: Map<unknown, Kept>): unknown[] {
  if (parts.size < 2) return [...parts.keys()];
  const keys = ownKeys(container, kind).filter((key) => parts.has(key));
  return keys.length === parts.size ? keys : [...new Set([...keys, ...[...parts.keys()].sort()])];
}
