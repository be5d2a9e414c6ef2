import { ownKeys } from "../containers/access.js";
import { type Fields, isList, type Kind, kindOf } from "../containers/kind.js";
import { lengthOf } from "../containers/list.js";
import { putField } from "../containers/object.js";
import { routeError, toRoutes } from "../path/route.js";
import { type Tree, treeOf } from "../path/tree.js";
import { eachChild, enters, settle } from "../walk/branches.js";
import { type Place, rootPlace } from "../walk/place.js";
import { checkRepeats } from "../write/rules.js";

/** Builds the result of `pick`: new containers that hold only what the paths find. */
export function keepOnly(data: unknown, paths: unknown): unknown {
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
  let hasSymbols = false;
  eachChild(place, kind, tree, (child, next) => {
    const part = pickFrom(child, next);
    if (part === undefined) return;
    if (typeof child.key === "symbol") hasSymbols = true;
    // A step knows already whether `Object.prototype` has its name.
    if (child.step.wildcard || child.step.ownOnly) putField(fields, child.key as string, part);
    else fields[child.key as string] = part;
  });
  // Listing the symbols too is slower, and few objects need it.
  const keys = hasSymbols ? Reflect.ownKeys(fields) : Object.keys(fields);
  const order = dataOrder(place.value, kind, keys) as PropertyKey[] | undefined;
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
  const endsInSymbol = kind !== "map" && typeof keys.at(-1) === "symbol";
  const all = endsInSymbol ? Reflect.ownKeys(container as object) : ownKeys(container, kind);
  let inOrder = 0;
  for (const key of all) if (key === keys[inOrder] && ++inOrder === keys.length) return undefined;
  const unlisted = new Set(keys);
  return [...all.filter((key) => unlisted.delete(key)), ...[...unlisted].sort(byName)];
}

/** The default order of `sort`, which would throw for a symbol. */
function byName(left: unknown, right: unknown): number {
  return String(left) < String(right) ? -1 : 1;
}
