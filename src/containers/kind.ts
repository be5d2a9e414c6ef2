// Sorts every value into one of six kinds. The twin in the types is `infer/nodes/kind.ts`.
import { ROUTE } from "../path/route.js";

/**
 * `plain` and `instance` are both objects, but a plain object needs fewer checks. A `leaf` has no children: it is a
 * primitive, a function, or a built-in value such as a Date. Every other kind is a container.
 */
export type NodeKind = "plain" | "instance" | "array" | "map" | "set" | "leaf";

export type Fields = Record<PropertyKey, unknown>;

export function kindOf(node: unknown): NodeKind {
  if (typeof node !== "object" || node === null) return "leaf";
  if (Array.isArray(node)) return "array";
  try {
    // Two property reads identify a plain object. `forEach` rules out a Map that is an object literal, as Valtio's is.
    return node.constructor === Object && (node as Fields).forEach === undefined
      ? "plain"
      : specialKind(node as Fields);
  } catch {
    // Some Proxies throw for an unknown key or a symbol. As plain objects, they are asked only for the keys in the path.
    return "plain";
  }
}

/** Looks at the methods of a value, because `instanceof` fails for the Maps of a framework or of another realm. */
function specialKind(node: Fields): NodeKind {
  const iterator = node[Symbol.iterator];
  // `Headers` and `FormData` have no size.
  if (iterator && ("size" in node || "append" in node) && isCollection(node)) {
    // Some lists have a `get` too. The iterator of a list is its `values` method, and the iterator of a Map is not.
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

/** Whether the object is a built-in value or a recorded path. */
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

/** Returns the name that a built-in class has in every realm, such as `"Date"`. */
export function tagOf(node: unknown): string {
  return Object.prototype.toString.call(node).slice(8, -1);
}

/** Whether the object is the `prototype` of a class. */
export function isPrototype(node: unknown): boolean {
  const owner = (node as object).constructor;
  return typeof owner === "function" && owner.prototype === node;
}

/** Whether an object has no class. Unlike the kind `plain`, this includes `Object.create(null)` and other realms. */
export function isClassless(object: unknown): boolean {
  const prototype = Object.getPrototypeOf(object);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Whether the value is a record of fields and nothing more: an object literal, parsed JSON or `Object.create(null)`. */
export function isPlainObject(value: unknown): value is Fields {
  return isObject(kindOf(value)) && isClassless(value);
}

export function isObject(kind: NodeKind): boolean {
  return kind === "plain" || kind === "instance";
}

export function isList(kind: NodeKind): boolean {
  return kind === "array" || kind === "set";
}
