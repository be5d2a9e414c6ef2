import { pairsOf } from "../containers/pairs.js";
import { PathError } from "../error.js";
import { printSteps } from "../path/print.js";
import { type Route, routeError, routeText, toRoute } from "../path/route.js";
import type { Step } from "../path/step.js";
import { checkRoute } from "../write/rules.js";

/** What the paths say of one place. Nothing is built until all are read, so their order does not matter. */
interface Part {
  /** The first path that led here, and how many of its steps that took. */
  readonly route: Route;
  readonly depth: number;
  /** The value that was given for this place, if one was. */
  given?: [unknown];
  keys?: Map<string, Part>;
  appended?: unknown[];
  /** A step into it was in brackets, which only a list takes. */
  wantsList?: boolean;
  /** A step into it was a name, or digits in quotes. */
  wantsObject?: boolean;
}

/**
 * Nested data from a record or from pairs of path and value: the inverse of `flatten`. A final `[]` appends.
 *
 * @param flat A record from path to value, or pairs of them.
 * @example
 * unflatten({ "rows[0].name": "a", "tags[]": "b" }); // => { rows: [{ name: "a" }], tags: ["b"] }
 */
export function unflatten(flat: object | Iterable<readonly [string, unknown]>): unknown {
  const root: Part = { route: toRoute(""), depth: 0 };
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

function add(root: Part, route: Route, value: unknown): void {
  const { steps } = route;
  const last = steps.at(-1);
  const appends = last?.wildcard === "flat" && !last.choice;
  const keys = appends ? steps.slice(0, -1) : steps;
  if (keys.some((step) => step.wildcard))
    throw routeError(route, "syntax", `unflatten takes no wildcard but a final []. ${FOR_FORMS}`);
  checkRoute(route);

  let part = root;
  for (const step of keys) part = partFor(part, route, step);
  if (part.given || (!appends && (part.keys || part.appended))) throw clash(route, part);
  if (appends) {
    part.appended ??= [];
    part.appended.push(value);
    part.wantsList = true;
  } else part.given = [value];
}

function partFor(holder: Part, route: Route, step: Step): Part {
  const { form, index } = step;
  // The paths of `unflatten` are strings, so no key is a symbol.
  const key = String(step.key);
  if (holder.given) throw clash(route, holder);
  if (form === "bracket") holder.wantsList = true;
  if (form === "literal" || index === undefined) holder.wantsObject = true;
  holder.keys ??= new Map();
  const part = holder.keys.get(key) ?? { route, depth: holder.depth + 1 };
  holder.keys.set(key, part);
  return part;
}

function build(part: Part): unknown {
  if (part.given) return part.given[0];
  const { keys = new Map<string, Part>(), appended = [] } = part;
  // Looking for as many indexes as there are keys, never up to the largest, keeps the work to the input's size.
  const items = part.wantsObject ? [] : Array.from(keys, (_entry, index) => keys.get(`${index}`));
  const isList = !part.wantsObject && !items.includes(undefined) && items.length + appended.length > 0;
  if (isList) return [...(items as Part[]).map(build), ...appended];
  if (part.wantsList) {
    const culprit = [...keys.values()].at(-1) as Part;
    throw refusal(culprit.route, part, "is a list, whose keys must be the integers from 0 on, with no gap");
  }
  return Object.fromEntries(Array.from(keys, ([key, each]) => [key, build(each)]));
}

function clash(route: Route, part: Part): PathError {
  return refusal(route, part, `is given by "${routeText(part.route)}" too`);
}

function refusal(route: Route, { depth }: Part, reason: string): PathError {
  const [path, at] = [routeText(route), printSteps(route.steps.slice(0, depth))];
  return new PathError("blocked", `Cannot unflatten "${path}": ${at || "the root"} ${reason}. ${FOR_FORMS}`, {
    path,
    at,
  });
}
