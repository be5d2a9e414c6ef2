import { printSteps } from "./print.js";
import { type AnyPath, type Route, routeError, toRoute } from "./route.js";
import { escapeTildes, unescapeTildes } from "./slash.js";
import type { Step } from "./step.js";
import { syntaxError } from "./syntax.js";

/**
 * The array form of a path as a string path that reads the same value.
 *
 * @param keys Strings are literal keys, and numbers are integers.
 * @example
 * formatPath(["labels", "app.io/name", 0]); // => 'labels["app.io/name"].0'
 */
export function formatPath(keys: readonly PropertyKey[]): string;
export function formatPath(keys: AnyPath): string {
  return storable(toRoute(keys));
}

/**
 * A string path as the array form, which names one place at most. That makes it the way to take a path from outside.
 *
 * @param text A path with no wildcard and no filter.
 * @example
 * parsePath('lines[1].labels["app.io/name"]'); // => ["lines", 1, "labels", "app.io/name"]
 */
export function parsePath(text: string): (string | number)[] {
  if (typeof text !== "string") throw syntaxError("", 0, "a string");
  const route = toRoute(text);
  if (route.hasWildcard) throw routeError(route, "syntax", "parsePath takes no wildcard and no filter");
  return route.steps.map((step) => {
    const key = keyAsText(route, step);
    return step.form === "literal" ? key : (step.index ?? key);
  });
}

/**
 * An RFC 6901 JSON Pointer as the array form of a path. Every token is a literal key.
 *
 * @param pointer Such as `"/users/0"`.
 * @example
 * fromPointer("/paths/~1users/0"); // => ["paths", "/users", "0"]
 */
export function fromPointer(pointer: string): string[] {
  if (typeof pointer !== "string") throw syntaxError("", 0, "a string");
  const fault = /^[^/]|~(?![01])/.exec(pointer);
  if (fault) throw syntaxError(pointer, fault.index, fault.index ? "~0 or ~1" : "/");
  return pointer.split("/").slice(1).map(unescapeTildes);
}

/**
 * A path without wildcards as an RFC 6901 JSON Pointer.
 *
 * @param path A path in any spelling.
 * @example
 * toPointer("paths./users[0]"); // => "/paths/~1users/0"
 */
export function toPointer(path: AnyPath): string {
  const route = toRoute(path);
  if (route.hasWildcard) throw routeError(route, "syntax", "A JSON Pointer has no wildcards");
  return route.steps.map((step) => `/${escapeTildes(keyAsText(route, step))}`).join("");
}

/** The route as a string that parses back to it. */
export function storable(route: Route): string {
  if (route.steps.some((step) => step.choice?.kind === "where")) {
    throw routeError(route, "syntax", "A path with a where cannot be written as text");
  }
  for (const step of route.steps) keyAsText(route, step);
  return spell(route);
}

/** The key of a step that is to be stored as text. It throws for a symbol, which has no text. */
function keyAsText(route: Route, { key }: Step): string {
  if (typeof key === "string") return key;
  throw routeError(route, "syntax", "A path with a symbol cannot be written as text. Keep it as an array");
}

/** The route as a string: in the dot spelling, unless it merges levels. */
export function spell(route: Route): string {
  if (!route.steps.some((step) => step.wildcard === "merge")) return printSteps(route.steps);
  let merged = false;
  return route.steps.reduceRight((rest, step) => {
    const { wildcard } = step;
    const key = keyAsText(route, step);
    if (wildcard ? wildcard === "flat" || wildcard === "deep" : /^[.*]?$/.test(key)) {
      throw routeError(route, "syntax", "No one spelling has all the steps of this path");
    }
    if (!wildcard) return `/${escapeTildes(key)}${rest}`;
    const token = merged ? "*" : ".";
    merged = wildcard === "merge";
    return `/${token}${rest}`;
  }, "");
}
