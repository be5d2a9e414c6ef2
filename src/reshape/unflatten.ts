import { pairsOf } from "../containers/pairs.js";
import { PathError } from "../error.js";
import { printSteps } from "../path/print.js";
import { type Route, routeError, routeText, toRoute } from "../path/route.js";
import type { Step } from "../path/step.js";
import { checkRoute } from "../write/checks.js";

/** What the paths say about one position in the result. Nothing is built until all are read, so their order does not matter. */
interface PathPart {
  /** The first path that led here, and how many of its steps that took. */
  readonly route: Route;
  readonly depth: number;
  /** Present if a path ends here. It is an object because the value itself may be `undefined`. */
  given?: { readonly value: unknown };
  keys?: Map<string | symbol, PathPart>;
  /** The values of the paths that end here in `[]`. */
  appended?: unknown[];
  /** A step into this part was in brackets, so the part must be an array. */
  wantsList?: boolean;
  /** A step into this part was a name, a symbol or quoted digits, so the part must be an object. */
  wantsObject?: boolean;
}

/**
 * Builds nested data from paths and their values. It is the inverse of `flatten`. For the fields of a form, use `fromForm`.
 *
 * Keys that are exactly the integers from 0 to n make an array. A path that ends in `[]` appends its value to an array.
 *
 * @param flat An object that maps paths to values, or an iterable of `[path, value]` pairs.
 * @returns The nested data, typed as `unknown`.
 * @throws `syntax` if `flat` is neither of those, or if a path is malformed or has a wildcard other than a final `[]`.
 * @throws `blocked` if two paths conflict, or if the indexes in brackets skip a number.
 * @throws `unsafe` if a path contains `__proto__`.
 * @example
 * unflatten({ "rows[0].name": "a", "tags[]": "b" }); // => { rows: [{ name: "a" }], tags: ["b"] }
 */
export function unflatten(flat: object | Iterable<readonly [string, unknown]>): unknown {
  const root: PathPart = { route: toRoute(""), depth: 0 };
  for (const [path, value] of pairsOf(flat, "unflatten")) add(root, routeOfName(path), value);
  return build(root);
}

const FOR_FORMS = "For the fields of a form, use fromForm";

function routeOfName(path: unknown): Route {
  try {
    return toRoute(path);
  } catch (error) {
    if (error instanceof PathError && typeof path === "string" && path.includes("["))
      error.message += `. ${FOR_FORMS}`;
    throw error;
  }
}

function add(root: PathPart, route: Route, value: unknown): void {
  const { steps } = route;
  const last = steps.at(-1);
  const appends = last?.wildcard === "flat" && !last.filter && !last.slice;
  const keys = appends ? steps.slice(0, -1) : steps;
  if (keys.some((step) => step.wildcard))
    throw routeError(route, "syntax", `The only wildcard that unflatten accepts is a final []. ${FOR_FORMS}`);
  checkRoute(route);

  let part = root;
  for (const step of keys) part = partFor(part, route, step);
  if (part.given || (!appends && (part.keys || part.appended))) throw conflictError(route, part);
  if (appends) {
    part.appended ??= [];
    part.appended.push(value);
    part.wantsList = true;
  } else part.given = { value };
}

function partFor(holder: PathPart, route: Route, step: Step): PathPart {
  const { key, form, index } = step;
  if (holder.given) throw conflictError(route, holder);
  if (form === "bracket") holder.wantsList = true;
  if (form === "literal" || index === undefined) holder.wantsObject = true;
  holder.keys ??= new Map();
  const part = holder.keys.get(key) ?? { route, depth: holder.depth + 1 };
  holder.keys.set(key, part);
  return part;
}

function build(part: PathPart): unknown {
  if (part.given) return part.given.value;
  const { keys = new Map<string | symbol, PathPart>(), appended = [] } = part;
  // With n keys, only the indexes below n are looked up. So a huge index such as `a[999999999]` costs nothing extra.
  const items = part.wantsObject ? [] : Array.from(keys, (_entry, index) => keys.get(`${index}`));
  const isList = !part.wantsObject && !items.includes(undefined) && items.length + appended.length > 0;
  if (isList) return [...(items as PathPart[]).map(build), ...appended];
  if (part.wantsList) {
    const culprit = [...keys.values()].at(-1) as PathPart;
    throw unflattenError(
      culprit.route,
      part,
      "is an array, so its keys must be the integers from 0 on, with none missing",
    );
  }
  return Object.fromEntries(Array.from(keys, ([key, each]) => [key, build(each)]));
}

function conflictError(route: Route, part: PathPart): PathError {
  return unflattenError(route, part, `is also set by the path "${routeText(part.route)}"`);
}

function unflattenError(route: Route, { depth }: PathPart, reason: string): PathError {
  const [path, at] = [routeText(route), printSteps(route.steps.slice(0, depth))];
  return new PathError("blocked", `Cannot unflatten "${path}": ${at || "the root"} ${reason}. ${FOR_FORMS}`, {
    path,
    at,
  });
}
