// Turns a path of any spelling into a route, and enforces the limits on paths.
import { PathError } from "../error.js";
import { type ArrayPath, type ParseKeys, parseKeys, type Where } from "./array-form.js";
import { Cache } from "./cache.js";
import { type ParseDot, parseDot } from "./dot.js";
import { printSteps } from "./print.js";
import { type ParseSlash, parseSlash } from "./slash.js";
import type { Step } from "./step.js";

export const MAX_CHARACTERS = 65_536;
export const MAX_STEPS = 1_000;

/**
 * A parsed path, with the facts that every call needs.
 *
 * This is a class for speed. Cached routes live long, and V8 would learn to allocate every object from the same
 * object literal in its old heap. That would slow down the short-lived routes of array paths.
 */
export class Route {
  declare readonly steps: readonly Step[];
  /** The path as it was given, if that was a string. */
  declare readonly text: string | undefined;
  readonly hasWildcard: boolean = false;
  readonly hasDeep: boolean = false;

  constructor(steps: readonly Step[], text?: string) {
    this.steps = steps;
    this.text = text;
    let characters = 0;
    let stepCount = steps.length;
    for (let position = 0; position < steps.length; position++) {
      const { wildcard, key, filter } = steps[position] as Step;
      if (wildcard === "deep") {
        if (this.hasDeep) throw routeError(this, "syntax", "A path can have at most one **");
        this.hasDeep = true;
      }
      if (wildcard) this.hasWildcard = true;
      // A `*` in a filter recurses like any other wildcard, so it counts as a step.
      if (filter) stepCount += filter.keys.filter((each) => each.wildcard).length;
      if (typeof key === "string") characters += key.length;
      if (characters > MAX_CHARACTERS) throw limitError(text ?? printStart(steps, position));
    }
    if (stepCount > MAX_STEPS) throw limitError(routeText(this));
  }
}

/** A recorded path, which is a proxy from `at` or `pathOf`, holds its route under this key. See also `WHERE`. */
export const ROUTE: unique symbol = Symbol.for("keytrail.route.1");

export interface Routed {
  readonly [ROUTE]: unknown;
}

export type AnyPath = string | ArrayPath | Routed;

const routes = new Cache<Route>(2 ** 18);

export function toRoute(path: unknown): Route {
  if (typeof path === "string") return routes.get(path) ?? routes.remember(path, parseText(path));
  if (Array.isArray(path)) return new Route(parseKeys(path, MAX_STEPS, MAX_CHARACTERS));
  const route = (path as Partial<Routed> | undefined)?.[ROUTE];
  if (route) return route as Route;
  throw new PathError("syntax", "A path must be a string, an array or a recorded path", { path: "" });
}

export function toRoutes(paths: unknown): Route[] {
  if (Array.isArray(paths)) return Array.from(paths, toRoute);
  throw new PathError("syntax", 'Expected an array of paths. For a single path, write ["a.b"]', { path: "" });
}

/** The twin of `toRoute`. It also accepts the single integer, symbol or `where` that `$at` takes. */
export type Parse<Path> = Path extends string
  ? Path extends `/${string}`
    ? ParseSlash<Path>
    : ParseDot<Path>
  : Path extends { steps: infer Steps }
    ? Steps
    : ParseKeys<Path extends number | symbol | Where ? [Path] : Path>;

function parseText(path: string): Route {
  if (path.length > MAX_CHARACTERS) throw limitError(path);
  return new Route(path[0] === "/" ? parseSlash(path) : parseDot(path), path);
}

/** The path as errors show it. */
export function routeText(route: Route): string {
  return route.text ?? printSteps(route.steps);
}

/** Creates an error about the path itself, which does not depend on the data. */
export function routeError(route: Route, code: PathError["code"], reason: string): PathError {
  const path = routeText(route);
  return new PathError(code, `${reason}: "${path}"`, { path });
}

/** Prints an overlong path only as far as the step that exceeds the limit. Printing all of it could take seconds. */
function printStart(steps: readonly Step[], position: number): string {
  const last = steps[position] as Step;
  const key = (last.key as string).slice(0, MAX_CHARACTERS + 1);
  return printSteps([...steps.slice(0, position), { ...last, key }]);
}

function limitError(path: string): PathError {
  const message = `A path can have at most ${MAX_CHARACTERS} characters and ${MAX_STEPS} steps`;
  return new PathError("limit", message, { path });
}
