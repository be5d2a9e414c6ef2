// The operations of RFC 6902, and the check of one that comes from outside.

import { type Fields, isObject, kindOf } from "../containers/kind.js";
import { PathError } from "../error.js";
import { fromPointer } from "../path/format.js";
import type { Route } from "../path/route.js";
import { keyStep } from "../path/step.js";
import { checkRoute } from "../write/rules.js";

/**
 * One operation of a JSON Patch, as RFC 6902 has them. `path` and `from` are JSON Pointers.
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

/** An operation whose members have each been read once, with its pointers as routes of literal keys. */
export type CheckedOperation =
  | { op: "remove"; path: Route }
  | { op: "add" | "replace" | "test"; path: Route; value: unknown }
  | { op: "move" | "copy"; path: Route; from: Route };

export function checkOperation(given: unknown): CheckedOperation {
  if (!isObject(kindOf(given))) throw malformed("it is no object", "");
  const { op, path: pointer, from: source, value } = given as Fields;
  const path = routeOfPointer(pointer, "path");
  if (op === "remove") return { op, path };
  if (op === "add" || op === "replace" || op === "test") {
    if (!("value" in (given as Fields))) throw malformed("it has no value", pointer as string);
    return { op, path, value };
  }
  if (op !== "move" && op !== "copy")
    throw malformed("its op is not add, remove, replace, move, copy or test", pointer as string);
  const from = routeOfPointer(source, "from");
  if (op === "move" && path.text?.startsWith(`${from.text}/`))
    throw malformed("nothing can move into its own child", pointer as string);
  return { op, path, from };
}

/** It has no limit on steps, as `diff` has none on depth. */
function routeOfPointer(pointer: unknown, member: string): Route {
  if (typeof pointer !== "string") throw malformed(`its ${member} is no string`, "");
  const steps = fromPointer(pointer).map((key) => keyStep(key, "literal"));
  const route = { steps, text: pointer, hasWildcard: false, hasDeep: false };
  checkRoute(route);
  return route;
}

export function malformed(fault: string, path: string): PathError {
  return new PathError("syntax", `It is malformed: ${fault}`, { path });
}
