import type { ValidPath } from "../infer/checking/valid-path.js";
import type { Excuse, OrAdvice, ReadOne } from "../infer/generics/call.js";
import type { DataFor, SubjectOf } from "../infer/generics/constraint.js";
import type { Later } from "../infer/generics/detect.js";
import type { Mapped } from "../infer/reshaping/results.js";
import { type AnyPath, toRoute } from "../path/route.js";
import { editCopy } from "../write/edit-copy.js";
import { KEEP, updating } from "../write/rules.js";

/**
 * `updateIn` that may change the type. It changes only values that exist, and creates nothing.
 *
 * @param data What to start from. It is left as it is.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param fn Gives the new value for the current one.
 * @example
 * mapIn({ lines: [{ sent: "2026-01-02" }] }, "lines.*.sent", (text) => new Date(text)).lines[0]?.sent.getUTCDate(); // => 2
 */
export function mapIn<
  Data,
  const Path extends AnyPath,
  New,
  For extends "mapIn" | "setIn" = "mapIn",
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
  Value = unknown,
  Write = never,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "mapIn", Value, Write> | OrAdvice<Subject, Path, For>,
  fn: (current: ReadOne<Subject, Path, For, Value, Write>) => New,
): Later<Mapped<Data, Path, New> | Excuse<Subject, Path, For, []>, For>;
export function mapIn(data: unknown, path: unknown, fn: unknown): unknown {
  const route = toRoute(path);
  const { apply } = updating(route, fn);
  return editCopy(data, route, {
    apply: (current, match) => (current === undefined ? KEEP : apply(current, match)),
    reads: true,
  });
}
