import type { PathToRead } from "../infer/generics/by-constraint.js";
import type { DataFor, SubjectOf } from "../infer/generics/generic-data.js";
import type { IsTemplate } from "../infer/generics/template.js";
import type { Resolve } from "../infer/reading/results.js";
import type { Nest } from "../infer/reading/walk-type.js";
import type { IfValid, OnError, PathIn, UnlessConcrete } from "../infer/signatures/concrete-call.js";
import type { OrErased, PathArgument } from "../infer/signatures/generic-call.js";
import type { WhenReady } from "../infer/undecided/delay.js";
import { type AnyPath, toRoute } from "../path/route.js";
import type { Variable } from "../path/step.js";
import { type Place, rootPlace } from "../walk/place.js";
import { walk } from "../walk/walk.js";
import { Conversion } from "./conversion.js";
import { throwIfAny } from "./problems.js";
import type { Converted, Shape } from "./shape.js";
import type { ShapeArgument } from "./shape-argument.js";

interface Options {
  /** Turns off the conversions between numbers, strings and booleans. */
  readonly strict?: boolean | undefined;
}

/**
 * The type that `getAs` returns.
 *
 * @typeParam Data The type of the data.
 * @typeParam Path The path.
 * @typeParam Of The shape.
 * @example
 * type Prices = GetAs<unknown, "items.*.price", NumberConstructor>; // (number | undefined)[]
 */
export type GetAs<Data, Path, Of> = [Resolve<Data, Path>, Of] extends [infer End, unknown]
  ? unknown extends End
    ? unknown
    : Shaped<End, Of>
  : never;

/**
 * A part of the path that is known only at run time may hold wildcards, and so add arrays. The match is then `unknown`.
 */
type Shaped<End, Of> = End extends { levels: infer Levels }
  ? Nest<End extends Variable<"text"> ? unknown : Converted<Of>, Levels>
  : never;

type ReadAs<Data, Path, Of> = IfValid<Data, Path> extends [] ? GetAs<Data, Path, Of> : OnError<Data, Path>;

/**
 * Reads a path, and converts each match to a shape. Use it for untyped data, where a number may arrive as text, or a
 * list as a single value. It throws rather than lose or guess data.
 *
 * @param data The data to read.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param shape The type to convert each match to, such as `Number`, `[String]`, an object of shapes, or a schema.
 * @param [options] `{ strict: true }` turns off the conversions between numbers, strings and booleans.
 * @returns The converted value, or an array of values. A missing value gives `undefined`, or `[]` for a list shape.
 * @throws `shape` if a value cannot be converted.
 * @throws `syntax` if the path is malformed.
 * @throws `limit` if a shape that contains itself reads more than 10,000 levels of the data.
 * @example
 * const cart: unknown = { item: { price: "1.5" } };
 * getAs(cart, "item", [{ price: Number }]); // => [{ price: 1.5 }]
 */
export function getAs<Data, const Path extends AnyPath = never, const Of = Shape>(
  data: Data,
  path: PathIn<Data, Path>,
  shape: ShapeArgument<Of, Path>,
  options?: Options,
  ...none: IfValid<Data, Path>
): ReadAs<Data, Path, Of>;
export function getAs<
  Data,
  const Path extends AnyPath,
  const Of,
  Ready extends string = "ready",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, "get", Ready>,
  None extends unknown[] = never,
>(
  data: DataFor<Data, Bound, Subject, Path, "get", Ready>,
  path: PathArgument<Subject, Path, "get", Value, never, Ready>,
  shape: ShapeArgument<Of, Ready>,
  options?: Options,
  ...none: UnlessConcrete<Data, Path, "get", None>
): OrErased<
  WhenReady<
    GetAs<
      IsTemplate<Subject, Path, Ready> extends true ? unknown : Subject,
      PathToRead<Subject, Path, Ready>,
      Of
    >,
    Ready
  >,
  Ready
>;
export function getAs(data: unknown, path: unknown, shape: Shape, options?: Options): unknown {
  const route = toRoute(path);
  const conversion = new Conversion(route, !!options?.strict);
  const match = (_value: unknown, place: Place): unknown => conversion.convertMatch(place, shape);
  const result = walk(data, route.steps, 0, { match }, rootPlace(data));
  throwIfAny(conversion.problems, route);
  return result;
}
