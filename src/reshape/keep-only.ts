// The run time of `pick`: builds new containers that hold only what the paths find.
import { type Fields, isList, kindOf, type NodeKind } from "../containers/kind.js";
import { lengthOf } from "../containers/list.js";
import type { AnyMap } from "../containers/map.js";
import { putField } from "../containers/object.js";
import { routeError, toRoutes } from "../path/route.js";
import { type Tree, treeOf } from "../path/tree.js";
import { enters, skipLoneSteps } from "../walk/branches.js";
import { childrenIn } from "../walk/child-cursor.js";
import { type Place, rootPlace } from "../walk/place.js";
import { checkRepeats } from "../write/checks.js";

export function keepOnly(data: unknown, paths: unknown): unknown {
  const routes = toRoutes(paths);
  const deep = routes.find((route) => route.hasDeep);
  if (deep) throw routeError(deep, "syntax", "pick does not accept ** (name the keys to keep, or use omit)");
  const kind = kindOf(data);
  const tree = skipLoneSteps(treeOf(routes), data, kind);
  // The root is in the result whether or not a path goes into it.
  return tree.end || data === null ? data : pickChildren(rootPlace(data), kind, tree);
}

/** Returns the part of a value that the paths keep, or `undefined` if they keep none. A `null` on their way is kept. */
function pickFrom(place: Place, paths: Tree): unknown {
  const node = place.value;
  if (paths.end) return node;
  const kind = kindOf(node);
  const tree = skipLoneSteps(paths, node, kind);
  if (tree.end) return node;
  if (!enters(tree, node, kind)) return undefined;
  return node === null ? null : pickChildren(place, kind, tree);
}

function pickChildren(place: Place, kind: NodeKind, tree: Tree): unknown {
  if (kind === "leaf") return undefined;
  if (isList(kind)) return pickItems(place, kind, tree);
  return kind === "map" ? pickEntries(place, tree) : pickFields(place, kind, tree);
}

function pickItems(place: Place, kind: NodeKind, tree: Tree): unknown[] {
  const items: unknown[] = [];
  const children = childrenIn(place, kind, tree);
  for (let child = children.next(); child; child = children.next()) {
    const part = pickFrom(child, children.rest);
    if (part === undefined) continue;
    // A picked `length` comes after the items. It pads the result with holes, so that the length reads the same.
    if (child.key === "length") items.length = lengthOf(place.value);
    else items.push(part);
  }
  return items;
}

function pickFields(place: Place, kind: NodeKind, tree: Tree): Fields {
  const fields: Fields = {};
  let hasSymbols = false;
  const children = childrenIn(place, kind, tree);
  for (let child = children.next(); child; child = children.next()) {
    const part = pickFrom(child, children.rest);
    if (part === undefined) continue;
    const key = child.key as PropertyKey;
    if (typeof key === "symbol") hasSymbols = true;
    // `putField` checks for the names of `Object.prototype`. A key step has the answer already, in `ownOnly`.
    if (child.step.wildcard || child.step.ownOnly) putField(fields, key, part);
    else fields[key] = part;
  }
  return inOrderOf(place.value as Fields, fields, hasSymbols);
}

function inOrderOf(source: Fields, fields: Fields, hasSymbols: boolean): Fields {
  // Listing the symbols too is slower, and few objects need it.
  const keys = hasSymbols ? Reflect.ownKeys(fields) : Object.keys(fields);
  if (keys.length < 2) return fields;
  const order = reorder(keys, hasSymbols ? Reflect.ownKeys(source) : Object.getOwnPropertyNames(source));
  if (!order) return fields;
  const ordered: Fields = {};
  for (const key of order) putField(ordered, key, fields[key]);
  return ordered;
}

function pickEntries(place: Place, tree: Tree): AnyMap {
  const entries: AnyMap = new Map();
  const children = childrenIn(place, "map", tree);
  for (let child = children.next(); child; child = children.next()) {
    const part = pickFrom(child, children.rest);
    if (part === undefined) continue;
    if (child.step.wildcard) checkRepeats(children.rest.route, child, "pick");
    entries.set(child.key, part);
  }
  const order = entries.size > 1 && reorder([...entries.keys()], [...(place.value as AnyMap).keys()]);
  return order ? new Map(order.map((key) => [key, entries.get(key)])) : entries;
}

/**
 * Returns the picked keys in the order of the source's keys, or `undefined` if they are in that order already.
 * Keys that the source does not list, such as inherited getters, come last and are sorted by name.
 */
function reorder<Name>(picked: Name[], sourceKeys: Name[]): Name[] | undefined {
  let inOrder = 0;
  for (const key of sourceKeys) {
    if (key === picked[inOrder]) inOrder++;
    if (inOrder === picked.length) return undefined;
  }
  const unlisted = new Set(picked);
  const listed: Name[] = [];
  for (const key of sourceKeys) {
    const wasPicked = unlisted.delete(key);
    if (wasPicked) listed.push(key);
  }
  return [...listed, ...[...unlisted].sort(byName)];
}

/** The default order of `sort`, which would throw for a symbol. */
function byName(left: unknown, right: unknown): number {
  return String(left) < String(right) ? -1 : 1;
}
