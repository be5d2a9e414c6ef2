import { ROUTE } from "../path/route.js";

/** `plain` and `instance` are both objects. They are told apart because a plain one needs fewer checks. */
export type Kind = "plain" | "instance" | "array" | "map" | "set" | "leaf";

export type Fields = Record<PropertyKey, unknown>;

export function kindOf(node: unknown): Kind {
  if (typeof node !== "object" || node === null) return "leaf";
  if (Array.isArray(node)) return "array";
  try {
    // Two loads rule out every other kind. The second is for a Map that is an object literal, as Valtio's is.
    return node.constructor === Object && (node as Fields).forEach === undefined
      ? "plain"
      : specialKind(node as Fields);
  } catch {
    // A Proxy that throws for unknown keys, or for symbols. A plain object is asked for no more of them.
    return "plain";
  }
}

/** Goes by what a value does, since a framework's own classes and another realm's fail `instanceof`. */
function specialKind(node: Fields): Kind {
  const iterator = node[Symbol.iterator];
  // `Headers` and `FormData` have no size.
  if (iterator && ("size" in node || "append" in node) && isCollection(node)) {
    // Some lists have a `get` too, but only a list iterates over its values.
    return node.get && iterator !== node.values ? "map" : "set";
  }
  return isOpaque(node) ? "leaf" : "instance";
}

function isCollection(node: Fields): boolean {
  return (
    [node.has, node.keys, node.values, node.entries, node.forEach].every(
      (method) => typeof method === "function",
    ) && !isPrototype(node)
  );
}

function isOpaque(node: object): boolean {
  return (
    ArrayBuffer.isView(node) ||
    node instanceof Date ||
    node instanceof RegExp ||
    node instanceof Promise ||
    /^(Date|RegExp|Promise|(Shared)?ArrayBuffer)$/.test(tagOf(node)) ||
    ROUTE in node
  );
}

/** The name that a built-in has in every realm, such as `Date`. */
export function tagOf(node: unknown): string {
  return Object.prototype.toString.call(node).slice(8, -1);
}

export function isPrototype(node: unknown): boolean {
  const maker = (node as object).constructor;
  return typeof maker === "function" && maker.prototype === node;
}

/** Whether an object is of no class. Unlike the kind `plain`, this holds in every realm, and without a prototype. */
export function isClassless(object: unknown): boolean {
  const prototype = Object.getPrototypeOf(object);
  return !prototype || !Object.getPrototypeOf(prototype);
}

export function isObject(kind: Kind): boolean {
  return kind === "plain" || kind === "instance";
}

export function isList(kind: Kind): boolean {
  return kind === "array" || kind === "set";
}
