// Converts a path from one spelling to another.
import { PathError } from "../error.js";
import { printSteps } from "./print.js";
import { type AnyPath, type Route, routeError, toRoute } from "./route.js";
import { escapeTildes, unescapeTildes } from "./slash.js";
import { isPredicate, type Step } from "./step.js";
import { syntaxError } from "./syntax.js";

/**
 * Converts a path of any spelling to a string path that finds the same values. Keys are quoted where they need it. It
 * throws for a malformed path, so use it to check the syntax of a stored path.
 *
 * @param path A string, an array of keys or a recorded path. It may have wildcards and filters.
 * @returns The path in the dot spelling, unless only the slash spelling can express it.
 * @throws `syntax` if the path is malformed, or holds a symbol or a `where`, which cannot be written as text.
 * @throws `limit` if the path has more than 1,000 steps or 65,536 characters.
 * @example
 * formatPath(["labels", "app.io/name", 0]); // => 'labels["app.io/name"].0'
 * formatPath("rows[*].title"); // => "rows.*.title"
 */
export function formatPath(path: AnyPath): string {
  return storable(toRoute(path));
}

/**
 * Converts a string path to an array of keys. It refuses wildcards and filters, so the result names at most one
 * value. Use it to check a path that comes from outside your program.
 *
 * @param text A path in the dot or slash spelling.
 * @returns The keys. An integer that was not quoted becomes a number.
 * @throws `syntax` if the path is malformed, or contains a wildcard, a filter or a slice.
 * @throws `limit` if the path has more than 1,000 steps or 65,536 characters.
 * @example
 * parsePath('lines[1].labels["app.io/name"]'); // => ["lines", 1, "labels", "app.io/name"]
 */
export function parsePath(text: string): (string | number)[] {
  if (typeof text !== "string")
    throw new PathError("syntax", "The argument of parsePath must be a string", { path: "" });
  const route = toRoute(text);
  if (route.hasWildcard)
    throw routeError(route, "syntax", "parsePath does not accept a wildcard, a filter or a slice");
  return route.steps.map((step) => {
    const key = keyAsText(route, step);
    return step.form === "literal" ? key : (step.index ?? key);
  });
}

/**
 * Converts an RFC 6901 JSON Pointer to an array of keys. No key is treated as a wildcard.
 *
 * @param pointer A JSON Pointer, such as `"/users/0"`.
 * @returns The keys, all as strings.
 * @throws `syntax` if the pointer is not empty and does not start with `/`, or has a `~` that is not `~0` or `~1`.
 * @example
 * fromPointer("/paths/~1users/0"); // => ["paths", "/users", "0"]
 */
export function fromPointer(pointer: string): string[] {
  if (typeof pointer !== "string")
    throw new PathError("syntax", "A JSON Pointer must be a string", { path: "" });
  if (pointer !== "" && pointer[0] !== "/") throw syntaxError(pointer, 0, "/");
  const strayTilde = pointer.search(/~(?![01])/);
  if (strayTilde >= 0) throw syntaxError(pointer, strayTilde, "~0 or ~1");
  return pointer.split("/").slice(1).map(unescapeTildes);
}

/**
 * Converts a path to an RFC 6901 JSON Pointer.
 *
 * @param path A path in any spelling.
 * @returns The JSON Pointer. The root is `""`.
 * @throws `syntax` if the path is malformed, or contains a wildcard, a filter, a slice or a symbol.
 * @throws `limit` if the path has more than 1,000 steps or 65,536 characters.
 * @example
 * toPointer("paths./users[0]"); // => "/paths/~1users/0"
 */
export function toPointer(path: AnyPath): string {
  const route = toRoute(path);
  if (route.hasWildcard)
    throw routeError(route, "syntax", "A JSON Pointer cannot contain a wildcard, a filter or a slice");
  return route.steps.map((step) => `/${escapeTildes(keyAsText(route, step))}`).join("");
}

/** Prints a route as text that parses back to the same route. It throws if there is no such text. */
export function storable(route: Route): string {
  if (route.steps.some((step) => isPredicate(step.filter))) {
    throw routeError(
      route,
      "syntax",
      "A path with a where cannot be written as text. Use a filter such as [id=1]",
    );
  }
  // `printRoute` would print a symbol as errors show it, so this refuses symbols first.
  for (const step of route.steps) keyAsText(route, step);
  return printRoute(route);
}

/** The key of a step that is to be stored as text. It throws for a symbol, which has no text. */
function keyAsText(route: Route, { key }: Step): string {
  if (typeof key === "string") return key;
  throw routeError(route, "syntax", "A path with a symbol cannot be written as text. Keep it as an array");
}

/** Prints a route in the dot spelling. A route with a `merge` step needs the slash spelling. */
export function printRoute(route: Route): string {
  const hasMerge = route.steps.some((step) => step.wildcard === "merge");
  return hasMerge ? printWithSlashes(route) : printSteps(route.steps);
}

/** It prints from the end, because a wildcard is written as `*` when the next wildcard is a `merge`. */
function printWithSlashes(route: Route): string {
  let isBeforeMerge = false;
  return route.steps.reduceRight((rest, step) => {
    const key = keyAsText(route, step);
    if (!hasSlashSpelling(step.wildcard, key)) {
      const reason =
        "This path cannot be written as text, because its steps need both the slash and the dot spelling";
      throw routeError(route, "syntax", reason);
    }
    if (!step.wildcard) return `/${escapeTildes(key)}${rest}`;
    const token = isBeforeMerge ? "*" : ".";
    isBeforeMerge = step.wildcard === "merge";
    return `/${token}${rest}`;
  }, "");
}

function hasSlashSpelling(wildcard: Step["wildcard"], key: string): boolean {
  if (wildcard) return wildcard === "each" || wildcard === "merge";
  return key !== "" && key !== "." && key !== "*";
}
