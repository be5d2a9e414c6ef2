import { ownKeys } from "../containers/access.js";
import { type Fields, isList, type Kind, kindOf } from "../containers/kind.js";
import { lengthOf } from "../containers/list.js";
import { putField } from "../containers/object.js";
import type { AsGiven, Listed, PathList, Unchecked, ValidPaths } from "../infer/checking/path-lists.js";
import type { Excuse } from "../infer/generics/call.js";
import type { DataFor, SubjectOf } from "../infer/generics/constraint.js";
import type { IsGeneric, Later } from "../infer/generics/detect.js";
import type { Picked } from "../infer/reshaping/results.js";
import { routeError, toRoutes } from "../path/route.js";
import { type Tree, treeOf } from "../path/tree.js";
import { eachChild, enters, settle } from "../walk/branches.js";
import { type Place, rootPlace } from "../walk/place.js";
import { checkRepeats } from "../write/rules.js";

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
  const routes = toRoutes(paths);
  const deep = routes.find((route) => route.hasDeep);
  if (deep) throw routeError(deep, "syntax", "pick takes no **, since it keeps only what is named");
  const kind = kindOf(data);
  const tree = settle(treeOf(routes), data, kind);
  // The root is in the result whether or not a path goes into it.
  return tree.end || data === null ? data : partOf(rootPlace(data), kind, tree);
}

/** What the paths keep of the value at a place, or `undefined`. A `null` on their way stays. */
function pickFrom(place: Place, paths: Tree): unknown {
  const node = place.value;
  if (paths.end) return node;
  const kind = kindOf(node);
  const tree = settle(paths, node, kind);
  if (tree.end) return node;
  if (!enters(tree, node, kind)) return undefined;
  return node === null ? null : partOf(place, kind, tree);
}

function partOf(place: Place, kind: Kind, tree: Tree): unknown {
  if (kind === "leaf") return undefined;
  if (isList(kind)) return itemsOf(place, kind, tree);
  return kind === "map" ? entriesOf(place, tree) : fieldsOf(place, kind, tree);
}

function itemsOf(place: Place, kind: Kind, tree: Tree): unknown[] {
  const items: unknown[] = [];
  eachChild(place, kind, tree, (child, next) => {
    const part = pickFrom(child, next);
    if (part === undefined) return;
    // A picked `length` must read the same, and needs no item for that. It comes after the items.
    if (child.key === "length") items.length = lengthOf(place.value);
    else items.push(part);
  });
  return items;
}

function fieldsOf(place: Place, kind: Kind, tree: Tree): Fields {
  const fields: Fields = {};
  eachChild(place, kind, tree, (child, next) => {
    const part = pickFrom(child, next);
    if (part === undefined) return;
    // A step knows already whether `Object.prototype` has its name.
    if (child.step.wildcard || child.step.ownOnly) putField(fields, child.key as string, part);
    else fields[child.key as string] = part;
  });
  const order = dataOrder(place.value, kind, Object.keys(fields)) as string[] | undefined;
  if (!order) return fields;
  const ordered: Fields = {};
  for (const key of order) putField(ordered, key, fields[key]);
  return ordered;
}

function entriesOf(place: Place, tree: Tree): Map<unknown, unknown> {
  const entries = new Map<unknown, unknown>();
  eachChild(place, "map", tree, (child, next) => {
    const part = pickFrom(child, next);
    if (part === undefined) return;
    if (child.step.wildcard) checkRepeats(next.route, child);
    entries.set(child.key, part);
  });
  const order = dataOrder(place.value, "map", [...entries.keys()]);
  return order ? new Map(order.map((key) => [key, entries.get(key)])) : entries;
}

/** The keys as the data orders them, unless they are so already. Those that it does not list come last, by name. */
function dataOrder(container: unknown, kind: Kind, keys: unknown[]): unknown[] | undefined {
  if (keys.length < 2) return undefined;
  const all = ownKeys(container, kind);
  let inOrder = 0;
  for (const key of all) if (key === keys[inOrder] && ++inOrder === keys.length) return undefined;
  const unlisted = new Set(keys);
  return [...all.filter((key) => unlisted.delete(key)), ...[...unlisted].sort()];
}
