// Reading any container, by its kind.
import type { Step } from "../path/step.js";
import { type Fields, isList, type Kind } from "./kind.js";
import { indexIn, itemOf, type List, lengthOf, sparseIndexes } from "./list.js";
import { type AnyMap, entryKey, entryOf, hasEntry } from "./map.js";
import { fieldOf, keysForSearch } from "./object.js";

/** The key that a step stands for in this node: a number only for a list's index or a Map's number key. */
export function keyIn(node: unknown, kind: Kind, step: Step): PropertyKey {
  if (step.index === undefined) return step.key;
  if (isList(kind)) return indexIn(node as List, step.index, step.key);
  return kind === "map" ? entryKey(node as AnyMap, step) : step.key;
}

/** The value that a key step finds in the node. */
export function childOf(node: unknown, kind: Kind, step: Step): unknown {
  // The common cases stand apart, to be small enough for the engine to inline.
  if (kind === "plain" && step.ownOnly === false) return (node as Fields)[step.key];
  const { index } = step;
  return kind === "array" && index !== undefined && index >= 0
    ? (node as unknown[])[index]
    : childOfAny(node, kind, step);
}

function childOfAny(node: unknown, kind: Kind, step: Step): unknown {
  if (kind === "leaf") return undefined;
  if (isList(kind)) return itemOf(node as List, keyIn(node, kind, step));
  return kind === "map" ? entryOf(node as AnyMap, keyIn(node, kind, step)) : fieldOf(node as Fields, step);
}

/** A node's children. Without `keys`, the positions of the values serve. */
export interface Children {
  readonly keys: readonly unknown[] | undefined;
  readonly values: readonly unknown[];
}

/** What `*` finds or, when `searching`, what `**` goes on into. */
export function childrenOf(node: unknown, kind: Kind, searching?: boolean): Children {
  if (kind === "array") {
    const keys = searching ? sparseIndexes(node as unknown[]) : undefined;
    return { keys, values: keys?.map((index) => (node as unknown[])[index]) ?? (node as unknown[]) };
  }
  if (kind === "set") return { keys: undefined, values: [...(node as List)] };
  if (kind === "map") return { keys: [...(node as AnyMap).keys()], values: [...(node as AnyMap).values()] };
  const keys: string[] = [];
  const values: unknown[] = [];
  if (kind !== "leaf") {
    for (const key of (searching && kind === "instance" ? keysForSearch : Object.keys)(node as Fields)) {
      const value = (node as Fields)[key];
      if (value === undefined) continue;
      keys.push(key);
      values.push(value);
    }
  }
  return { keys, values };
}

/** Whether the key is the container's own. */
export function holds(container: unknown, kind: Kind, key: unknown): boolean {
  return kind === "map"
    ? hasEntry(container as AnyMap, key)
    : Object.hasOwn(container as Fields, key as string);
}

/** Whether the step is sure to find the own data of an array or a plain object, under the very key that was written. */
export function isBare(node: unknown, kind: Kind, { index, ownOnly }: Step): boolean {
  if (kind === "plain") return ownOnly === false && Object.getPrototypeOf(node) === Object.prototype;
  return (
    kind === "array" &&
    index !== undefined &&
    index >= 0 &&
    index <= lengthOf(node) &&
    node !== Array.prototype
  );
}
