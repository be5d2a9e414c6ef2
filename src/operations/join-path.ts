import type { ValidPath } from "../infer/checking/valid-path.js";
import type { Joined, ValueAfter, WithoutWhere } from "../infer/generics/joined.js";
import type { AnyUse } from "../infer/writing/refusal.js";
import type { ArrayPath } from "../path/array-form.js";
import { storable } from "../path/format.js";
import { type AnyPath, Route, routeError, toRoute } from "../path/route.js";

/**
 * A path that goes on from a prefix, for a sub-form or a row. It is a string, unless the prefix is a recorded path.
 *
 * @param prefix A `ValidPath` with a `Value`, a `PathRef`, or an unchecked string. It has no wildcard or filter.
 * @param rest A dot path or the array form, checked against what the prefix reads.
 * @example
 * const cityAt = <T, const P extends string>(data: T, address: ValidPath<T, P, "get", { city: string }>) =>
 *   get(data, joinPath(address, "city"));
 * cityAt({ home: { city: "Oslo" } }, "home"); // => "Oslo"
 * joinPath("rows", [2, "sku"]); // => "rows.2.sku"
 */
export function joinPath<
  const Prefix extends AnyPath,
  const Rest extends string | ArrayPath,
  For extends AnyUse = "get",
  Value = unknown,
  Write = never,
  Now = true,
>(
  prefix: Prefix,
  rest: ValidPath<ValueAfter<Prefix, Now>, Rest, For, Value, Write> & WithoutWhere<Prefix, Rest, Now>,
): Joined<Prefix, Rest, For, Value, Write, Now>;
export function joinPath(prefix: unknown, rest: unknown): unknown {
  const [start, end] = [toRoute(prefix), toRoute(rest)];
  if (start.hasWildcard) throw routeError(start, "syntax", "A prefix takes no wildcard and no filter");
  if (start.text === undefined && !Array.isArray(prefix)) return (prefix as Recorded).$at(rest);
  const text =
    isDotted(prefix) && isDotted(rest)
      ? [prefix, rest].join(prefix && rest && rest[0] !== "[" ? "." : "")
      : storable(new Route([...start.steps, ...end.steps]));
  // The whole may be over a limit that neither part is.
  return toRoute(text).text;
}

interface Recorded {
  $at(path: unknown): unknown;
}

function isDotted(path: unknown): path is string {
  return typeof path === "string" && path[0] !== "/";
}
