// The operations of RFC 6902, and the check of an operation that comes from outside.

import { type Fields, isObject, kindOf } from "../containers/kind.js";
import { PathError } from "../error.js";
import { fromPointer } from "../path/format.js";
import type { Route } from "../path/route.js";
import { keyStep } from "../path/step.js";
import { checkRoute } from "../write/checks.js";

/**
 * One operation of a JSON Patch, as defined by RFC 6902. `path` and `from` are JSON Pointers, such as `"/tags/0"`.
 * `diff` returns a list of these operations, and `patchIn` applies such a list.
 *
 * @example
 * const rename: PatchOperation = { op: "move", from: "/name", path: "/title" };
 * patchIn({ name: "a" }, [rename]); // => { title: "a" }
 */
export type PatchOperation =
  | { op: "add"; path: string; value: unknown }
  | { op: "remove"; path: string }
  | { op: "replace"; path: string; value: unknown }
  | { op: "move"; from: string; path: string }
  | { op: "copy"; from: string; path: string }
  | { op: "test"; path: string; value: unknown };

/** A parsed JSON Pointer. All its steps are literal keys. */
export type Pointer = Route & { readonly text: string };

/** An operation that is known to be well formed. Each property was read only once, so no getter can change it later. */
export type CheckedOperation =
  | { op: "remove"; path: Pointer }
  | { op: "add" | "replace" | "test"; path: Pointer; value: unknown }
  | { op: "move" | "copy"; path: Pointer; from: Pointer };

export function checkOperation(given: unknown): CheckedOperation {
  if (!isObject(kindOf(given))) throw malformed("It must be an object", "");
  const fields = given as Fields;
  const { op, value } = fields;
  const path = parsePointer(fields.path, "path");
  if (op === "remove") return { op, path };
  if (op === "add" || op === "replace" || op === "test") {
    if (!("value" in fields)) throw malformed('It needs a "value"', path.text);
    return { op, path, value };
  }
  if (op !== "move" && op !== "copy")
    throw malformed('Its "op" must be add, remove, replace, move, copy or test', path.text);
  const from = parsePointer(fields.from, "from");
  if (op === "move" && path.text.startsWith(`${from.text}/`))
    throw malformed("A value cannot be moved into one of its own children", path.text);
  return { op, path, from };
}

/** Unlike a path, a pointer may have any number of steps, because `diff` goes to any depth. */
function parsePointer(text: unknown, property: "path" | "from"): Pointer {
  if (typeof text !== "string") {
    const advice = Array.isArray(text) ? ". Convert an array of keys with toPointer" : "";
    throw malformed(`Its "${property}" must be a string, such as "/tags/0"${advice}`, "");
  }
  const steps = fromPointer(text).map((key) => keyStep(key, "literal"));
  const pointer = { steps, text, hasWildcard: false, hasDeep: false };
  checkRoute(pointer);
  return pointer;
}

/** `patchIn` puts a sentence in front of the message, which says which operation is meant. */
function malformed(message: string, path: string): PathError {
  return new PathError("syntax", message, { path });
}
