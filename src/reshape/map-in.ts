import type { DataFor, SubjectOf } from "../infer/generics/generic-data.js";
import type { DataToReshape, KeepsType, PathToReshape } from "../infer/generics/reshaping-by-constraint.js";
import type { Mapped } from "../infer/reshaping/reshaped.js";
import type {
  IfValid,
  IfValidFor,
  OnErrorFlat,
  PathIn,
  UnlessConcrete,
} from "../infer/signatures/concrete-call.js";
import type { MatchFor } from "../infer/signatures/concrete-values.js";
import type { OrErased, PathArgument, ReadOne } from "../infer/signatures/generic-call.js";
import type { WhenReady, WithoutAlias } from "../infer/undecided/delay.js";
import { type AnyPath, toRoute } from "../path/route.js";
import { editCopy } from "../write/copy/edit-copy.js";
import { updatingExisting } from "../write/edit.js";

type MapResult<Data, Path, New> =
  IfValid<Data, Path> extends [] ? Mapped<Data, Path, New> : OnErrorFlat<Data, Path>;

/** If `fn` returns the type that it receives, the data keeps its type parameters, as it does in `updateIn`. */
type GenericMapResult<Data, Subject, Path, New, Ready> = WithoutAlias<
  KeepsType<Subject, Path, New, Ready> extends true
    ? Data
    : Mapped<DataToReshape<Data, Subject, [Path], Ready>, PathToReshape<Subject, Path, Ready>, New>
>;

/**
 * Returns a copy of the data in which every match of a path is replaced with `fn(current)`. Unlike `updateIn`, it
 * can change the type of the values, and it skips missing values.
 *
 * @param data The data to copy. It is not changed.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param fn Receives the current value, and returns the new value.
 * @returns The changed copy, or `data` itself if nothing changed.
 * @throws `blocked` if a match cannot be written, for example because its parent is a string.
 * @throws `unsafe` if the path has a `__proto__` key.
 * @throws `syntax` if the path is malformed or ends in `**`.
 * @example
 * mapIn({ lines: [{ qty: "2" }] }, "lines.*.qty", Number); // => { lines: [{ qty: 2 }] }
 */
export function mapIn<Data, const Path extends AnyPath = never, New = unknown>(
  data: Data,
  path: PathIn<Data, Path>,
  fn: (current: MatchFor<Data, Path>) => New,
  ...none: IfValidFor<Data, Path, "mapIn">
): MapResult<Data, Path, New>;
export function mapIn<
  Data,
  const Path extends AnyPath,
  New,
  Ready extends string = "ready",
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "mapIn", Ready>,
  Value = unknown,
  Write = never,
  None extends unknown[] = never,
>(
  data: DataFor<Data, Bound, Subject, Path, "mapIn", Ready>,
  path: PathArgument<Subject, Path, "mapIn", Value, Write, Ready>,
  fn: (current: ReadOne<Subject, Path, Ready, Value, Write>) => New,
  ...none: UnlessConcrete<Data, Path, "mapIn", None>
): OrErased<WhenReady<GenericMapResult<Data, Subject, Path, New, Ready>, Ready>, Ready>;
export function mapIn(data: unknown, path: unknown, fn: unknown): unknown {
  const route = toRoute(path);
  return editCopy(data, route, updatingExisting(route, fn));
}
