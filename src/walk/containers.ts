import type { Step } from "../path/step.js";

export type Kind = "object" | "array" | "map" | "set" | "leaf";
export type Fields = Record<string, unknown>;
export type AnyMap = Map<unknown, unknown>;

export function kindOf(node: unknown): Kind {
  if (typeof node !== "object" || node === null) return "leaf";
  if (isPlain(node)) return "object";
  if (Array.isArray(node)) return "array";
  if (node instanceof Map) return "map";
  if (node instanceof Set) return "set";
  return isOpaque(node) ? "leaf" : "object";
}

/** Most nodes are plain objects, and this one load is cheaper than ruling out every other kind. */
export function isPlain(node: unknown): boolean {
  return (node as object | undefined)?.constructor === Object;
}

export function isPrototype(node: unknown): boolean {
  const maker = (node as object).constructor;
  return typeof maker === "function" && maker.prototype === node;
}

function isOpaque(node: object): boolean {
  return (
    node instanceof Date ||
    node instanceof RegExp ||
    node instanceof Promise ||
    node instanceof ArrayBuffer ||
    ArrayBuffer.isView(node)
  );
}

export function isList(kind: Kind): boolean {
  return kind === "array" || kind === "set";
}

export function lengthOf(list: unknown): number {
  return Array.isArray(list) ? list.length : (list as Set<unknown>).size;
}

/** The value that a key step finds in the node. */
export function childOf(node: unknown, step: Step): unknown {
  // The common case stands apart, to be small enough for the engine to inline.
  const isCommon = isPlain(node) && (!step.ownOnly || Object.hasOwn(node as Fields, step.key));
  return isCommon ? (node as Fields)[step.key] : childOfAny(node, step);
}

function childOfAny(node: unknown, step: Step): unknown {
  const kind = kindOf(node);
  if (kind === "object") {
    const hidden = step.ownOnly && (!Object.hasOwn(node as Fields, step.key) || isPrototype(node));
    return hidden ? undefined : (node as Fields)[step.key];
  }
  if (kind === "leaf") return undefined;
  const key = keyIn(node, step);
  if (kind === "map") return (node as AnyMap).get(key);
  if (typeof key !== "number") return key === "length" ? lengthOf(node) : undefined;
  return kind === "array" ? (node as unknown[])[key] : itemOf(node as Set<unknown>, key);
}

function itemOf(set: Set<unknown>, index: number): unknown {
  let position = 0;
  for (const item of set) if (position++ === index) return item;
  return undefined;
}

/** The key that a step stands for in this node: a number only for a list's index or a Map's number key. */
export function keyIn(node: unknown, { key, index, form }: Step): string | number {
  if (index === undefined) return key;
  const kind = kindOf(node);
  if (isList(kind)) {
    const fromStart = index < 0 ? index + lengthOf(node) : index;
    return fromStart < 0 ? key : fromStart;
  }
  const map = node as AnyMap;
  if (kind !== "map" || form === "literal" || map.has(key)) return key;
  return form !== "bare" || map.has(index) || firstKeyType(map) === "number" ? index : key;
}

export function firstKeyType(map: AnyMap): string {
  return typeof map.keys().next().value;
}

/** A node's children. A list has no `keys`: its positions serve. */
export interface Children {
  readonly keys: readonly unknown[] | undefined;
  readonly values: readonly unknown[];
}

export function childrenOf(node: unknown, kind: Kind = kindOf(node)): Children {
  if (kind === "array") return { keys: undefined, values: node as unknown[] };
  if (kind === "set") return { keys: undefined, values: [...(node as Set<unknown>)] };
  if (kind === "map") return { keys: [...(node as AnyMap).keys()], values: [...(node as AnyMap).values()] };
  const keys: string[] = [];
  const values: unknown[] = [];
  for (const key of kind === "object" ? Object.keys(node as Fields) : []) {
    const value = (node as Fields)[key];
    if (value === undefined) continue;
    keys.push(key);
    values.push(value);
  }
  return { keys, values };
}
