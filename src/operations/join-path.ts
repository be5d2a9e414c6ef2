import type { ValidPath } from "../infer/checking/valid-path.js";
import type {
  IfJoinable,
  Joinable,
  Joined,
  JoinedPath,
  RestAfter,
  ValueAfter,
} from "../infer/signatures/joined.js";
import type { AnyUse } from "../infer/writing/refusal.js";
import { storable } from "../path/format.js";
import { type AnyPath, Route, routeError, toRoute } from "../path/route.js";

/**
 * Joins two paths. If the prefix is a `ValidPath` with a `Value`, or a recorded path, the compiler checks the rest
 * against what the prefix reads, and the result is a checked path too.
 *
 * @param prefix The first part. It cannot have a wildcard or a filter.
 * @param rest The second part, as a string, an array of keys or a recorded path.
 * @returns A recorded path if the prefix is a recorded path, and otherwise a string.
 * @throws `syntax` if the prefix has a wildcard or a filter, or if a string would have to hold a `where` or a symbol.
 * @throws `limit` if the joined path is too long.
 * @example
 * const cityAt = <T, const P extends string>(data: T, address: ValidPath<T, P, "get", { city: string }>) =>
 *   get(data, joinPath(address, "city"));
 * cityAt({ home: { city: "Oslo" } }, "home"); // => "Oslo"
 * joinPath("rows", [2, "sku"]); // => "rows.2.sku"
 */
export function joinPath<const Prefix extends AnyPath = never, const Rest extends AnyPath = never>(
  prefix: Prefix,
  rest: RestAfter<Prefix, Rest>,
  ...none: IfJoinable<Prefix, Rest>
): JoinedPath<Prefix, Rest>;
export function joinPath<
  const Prefix extends AnyPath,
  const Rest extends AnyPath,
  Use extends AnyUse = "get",
  Value = unknown,
  Write = never,
  Ready = true,
>(
  prefix: Prefix,
  rest: ValidPath<ValueAfter<Prefix, Rest, Ready>, Rest, Use, Value, Write> & Joinable<Prefix, Rest, Ready>,
): Joined<Prefix, Rest, Use, Value, Write, Ready>;
export function joinPath(prefix: unknown, rest: unknown): unknown {
  const start = toRoute(prefix);
  const end = toRoute(rest);
  if (start.hasWildcard) throw routeError(start, "syntax", "A prefix cannot have a wildcard or a filter");
  const isRecorded = typeof prefix !== "string" && !Array.isArray(prefix);
  if (isRecorded) return (prefix as Recorded).$at(rest);
  const text =
    isDotted(prefix) && isDotted(rest)
      ? joinText(prefix, rest)
      : storable(new Route([...start.steps, ...end.steps]));
  // `toRoute` throws if the joined path is too long, which it may be even if both parts are within the limits.
  return toRoute(text).text;
}

function joinText(prefix: string, rest: string): string {
  const needsDot = prefix !== "" && rest !== "" && !rest.startsWith("[");
  return needsDot ? `${prefix}.${rest}` : prefix + rest;
}

interface Recorded {
  $at(path: unknown): unknown;
}

function isDotted(path: unknown): path is string {
  return typeof path === "string" && path[0] !== "/";
}
