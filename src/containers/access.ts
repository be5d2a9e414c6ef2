// Reads any container. Each function takes the kind of the container, so that `kindOf` runs once for each node.
import type { Step } from "../path/step.js";
import { type Fields, isList, type NodeKind } from "./kind.js";
import { indexIn, itemOf, type List, lengthOf } from "./list.js";
import { type AnyMap, entryKey, entryOf, hasEntry } from "./map.js";
import { fieldOf, keysForSearch } from "./object.js";
import { isSparse, itemIndexes } from "./sparse.js";

/** Returns the key that a step means in this node. It is a number only for an index of a list or a number key of a Map. */
export function keyIn(node: unknown, kind: NodeKind, step: Step): PropertyKey {
  if (step.index === undefined) return step.key;
  if (isList(kind)) return indexIn(node as List, step);
  return kind === "map" ? entryKey(node as AnyMap, step) : step.key;
}

/** Returns the value that a key step finds in the node. */
export function childOf(node: unknown, kind: NodeKind, step: Step): unknown {
  // Only the two common cases are handled here, so that this function is small enough for the engine to inline.
  if (kind === "plain" && step.ownOnly === false) return (node as Fields)[step.key];
  const { index } = step;
  return kind === "array" && index !== undefined && index >= 0
    ? (node as unknown[])[index]
    : childOfAny(node, kind, step);
}

function childOfAny(node: unknown, kind: NodeKind, step: Step): unknown {
  if (kind === "leaf") return undefined;
  if (isList(kind)) return itemOf(node as List, indexIn(node as List, step));
  return kind === "map"
    ? entryOf(node as AnyMap, entryKey(node as AnyMap, step))
    : fieldOf(node as Fields, step);
}

/** The children of a node. If `keys` is `undefined`, the key of each value is its index. */
export interface ChildList {
  readonly keys: readonly unknown[] | undefined;
  readonly values: readonly unknown[];
}

/** Returns the children that `*` finds. */
export function childrenOf(node: unknown, kind: NodeKind): ChildList {
  if (kind === "array") return { keys: undefined, values: node as unknown[] };
  if (kind === "set") return { keys: undefined, values: [...(node as List)] };
  if (kind === "map") {
    const map = node as AnyMap;
    return { keys: [...map.keys()], values: [...map.values()] };
  }
  return fieldsWithValues(node as Fields, kind === "leaf" ? [] : Object.keys(node as Fields));
}

/** Returns the children that `**` finds. They include the `cause` and `errors` of an Error. */
export function childrenToSearch(node: unknown, kind: NodeKind): ChildList {
  if (kind === "array") return storedItems(node as unknown[]);
  if (kind === "instance") return fieldsWithValues(node as Fields, keysForSearch(node as Fields));
  return childrenOf(node, kind);
}

/** Returns the items of an array. It leaves out the holes if the array is sparse. */
export function storedItems(array: unknown[]): ChildList {
  if (!isSparse(array)) return { keys: undefined, values: array };
  const keys = itemIndexes(array);
  return { keys, values: keys.map((index) => array[index]) };
}

function fieldsWithValues(object: Fields, candidates: string[]): ChildList {
  const keys: string[] = [];
  const values: unknown[] = [];
  for (const key of candidates) {
    const value = object[key];
    if (value === undefined) continue;
    keys.push(key);
    values.push(value);
  }
  return { keys, values };
}

/** Whether the container has the key as an entry or as an own property. */
export function holds(container: unknown, kind: NodeKind, key: unknown): boolean {
  return kind === "map"
    ? hasEntry(container as AnyMap, key)
    : Object.hasOwn(container as object, key as PropertyKey);
}

/**
 * Whether `node[step.key]` is all that the step does, and cannot reach a prototype. That holds for an ordinary key of a
 * plain object, and for an index of an array from 0 up to its length.
 */
export function isDirectAccess(node: unknown, kind: NodeKind, { index, ownOnly }: Step): boolean {
  if (kind === "plain") return ownOnly === false && Object.getPrototypeOf(node) === Object.prototype;
  return (
    kind === "array" &&
    index !== undefined &&
    index >= 0 &&
    index <= lengthOf(node) &&
    node !== Array.prototype
  );
}
