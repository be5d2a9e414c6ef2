import { PathError } from "../error.js";
import { type ArrayPath, type ParseKeys, parseKeys, type Where } from "./array-form.js";
import { createCache, remember } from "./cache.js";
import { type ParseDot, parseDot } from "./dot.js";
import { printSteps } from "./print.js";
import { type ParseSlash, parseSlash } from "./slash.js";
import type { Step } from "./step.js";

export const MAX_CHARACTERS = 65_536;
export const MAX_STEPS = 1_000;

/**
 * A path of any spelling, parsed, with the facts that would otherwise be worked out on every call. It is a class because
 * cached routes live long, and V8 would then put every route that the same literal makes in its old heap.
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
    for (const { wildcard, key, choice } of steps) {
      if (wildcard === "deep") {
        if (this.hasDeep) throw routeError(this, "syntax", "A path takes one ** at most");
        this.hasDeep = true;
      }
      if (wildcard) this.hasWildcard = true;
      // A `*` in a filter recurses like any other wildcard, so it counts as a step.
      if (choice?.kind === "comparison") stepCount += choice.keys.filter((each) => each.wildcard).length;
      if (typeof key === "string") characters += key.length;
    }
    if (stepCount > MAX_STEPS || characters > MAX_CHARACTERS) throw limitError(routeText(this));
  }
}

/** The key under which a recorded path gives its route. */
export const ROUTE: unique symbol = Symbol();

export interface Routed {
  readonly [ROUTE]: unknown;
}

export type AnyPath = string | ArrayPath | Routed;

const routes = createCache<Route>(2 ** 18);

export function toRoute(path: unknown): Route {
  if (typeof path === "string") return routes.entries.get(path) ?? remember(routes, path, parseText(path));
  if (Array.isArray(path)) return new Route(parseKeys(path, MAX_STEPS));
  const route = (path as Partial<Routed> | undefined)?.[ROUTE];
  if (route) return route as Route;
  throw new PathError("syntax", "A path is a string, an array of keys or a recorded path", { path: "" });
}

export function toRoutes(paths: unknown): Route[] {
  if (Array.isArray(paths)) return Array.from(paths, toRoute);
  throw new PathError("syntax", "Give a list of paths, also for a single one", { path: "" });
}

/** The steps of a string, of the array form, of the lone integer, symbol or `where` that `$at` takes, or of a proxy. */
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

export function routeText(route: Route): string {
  return route.text ?? printSteps(route.steps);
}

/** An error in the path as a whole, whatever the data. */
export function routeError(route: Route, code: PathError["code"], reason: string): PathError {
  const path = routeText(route);
  return new PathError(code, `${reason}: "${path}"`, { path });
}

function limitError(path: string): PathError {
  return new PathError("limit", `A path takes ${MAX_CHARACTERS} characters and ${MAX_STEPS} steps at most`, {
    path,
  });
}
