// Builds the errors that point at a place in the data. No message shows a stored value, which may be a secret.
import { type Fields, isList, isObject, kindOf, tagOf } from "../containers/kind.js";
import { lengthOf } from "../containers/list.js";
import type { AnyMap } from "../containers/map.js";
import { visibleKeys } from "../containers/object.js";
import { PathError } from "../error.js";
import { inBrackets } from "../path/print.js";
import { type Route, routeText } from "../path/route.js";
import { nearest } from "./nearest.js";
import { canName, holderOf, type Place, pathTo } from "./place.js";

const MAX_LISTED_OPTIONS = 20;

/** `explain` writes the message. It gets the path to the place, or "the root", and the keys that exist there. */
export function placeError(
  code: PathError["code"],
  route: Route,
  place: Place,
  explain: (where: string, options: string[]) => string,
  extra?: { key?: string; cause?: unknown },
): PathError {
  const at = pathTo(place);
  const options = optionsOf(place.value);
  return new PathError(code, explain(at || "the root", options), {
    path: routeText(route),
    at,
    options,
    ...extra,
  });
}

/** The error for a place that has no value. It names the first key on the way that found nothing. */
export function missingError(route: Route, place: Place): PathError {
  let firstMiss = place;
  while (firstMiss.parent?.parent && holderOf(firstMiss) === undefined) firstMiss = firstMiss.parent;
  // If the data itself is missing, the first miss is the root, and the first step is the one that fails.
  const parent = firstMiss.parent ?? firstMiss;
  const step = firstMiss.parent ? firstMiss.step : route.steps[0];
  const missing = step && !step.wildcard ? step.key : keyOf(firstMiss);
  const key = keyText(missing);
  const explain = (where: string, options: string[]): string =>
    `No ${step ? quote(missing) : "value"} at ${where}. ${advice(parent.value, key, options)}`;
  return placeError("missing", route, parent, explain, { key });
}

export type BlockedVerb = "write" | "remove" | "add index" | "insert into" | "pick";

/** The error for a change that is refused. Its message is `Cannot <verb> "key" at <holder>: <reason>`. */
export function blockedError(
  route: Route,
  place: Place,
  reason: string,
  verb: BlockedVerb = "write",
  extra?: { cause: unknown },
): PathError {
  if (!place.parent)
    return placeError("blocked", route, place, (where) => `Cannot ${verb} ${where}: ${reason}`);
  const key = keyOf(place);
  const explain = (where: string): string => `Cannot ${verb} ${quote(key)} at ${where}: ${reason}`;
  return placeError("blocked", route, place.parent, explain, { key: keyText(key), ...extra });
}

/** Returns the kind of a value in words, such as "an array of length 2". */
export function describe(value: unknown): string {
  if (value === undefined) return "missing";
  if (value === null) return "null";
  const kind = kindOf(value);
  if (isList(kind)) return `${kind === "set" ? "a Set" : "an array"} of length ${lengthOf(value)}`;
  if (isObject(kind)) return "an object";
  if (kind === "map") return "a Map";
  const name = typeof value === "object" ? tagOf(value) : typeof value;
  return `${/^[AI]/.test(name) ? "an" : "a"} ${name}`;
}

function advice(container: unknown, key: string, options: string[]): string {
  const kind = kindOf(container);
  if (kind === "leaf" || isList(kind)) return `It is ${describe(container)}`;
  const guess = nearest(key, options);
  const listed = options.slice(0, MAX_LISTED_OPTIONS).map((option) => JSON.stringify(option));
  if (options.length > listed.length) listed.push("…");
  const question = guess === undefined ? "" : `Did you mean ${JSON.stringify(guess)}? `;
  return `${question}Options: ${listed.join(", ") || "none"} (${options.length})`;
}

function optionsOf(container: unknown): string[] {
  const kind = kindOf(container);
  if (kind !== "map") return isObject(kind) ? visibleKeys(container as Fields) : [];
  return [...new Set((container as AnyMap).keys())]
    .filter((key) => canName(container, kind, key))
    .map(String);
}

/** Returns the key of a place, or `?` for a Map key that no path can name. */
function keyOf(place: Place): string | symbol {
  if (typeof place.key === "symbol") return place.key;
  return canName(holderOf(place), place.within, place.key) ? String(place.key) : "?";
}

function keyText(key: string | symbol): string {
  return typeof key === "symbol" ? inBrackets(key) : key;
}

/** A symbol gets no quotes, so that it differs from a string key with the same text. */
function quote(key: string | symbol): string {
  return typeof key === "symbol" ? inBrackets(key) : JSON.stringify(key);
}
