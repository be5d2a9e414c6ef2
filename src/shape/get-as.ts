import type { ValidPath } from "../infer/checking/valid-path.js";
import type { Excuse, OrAdvice } from "../infer/generics/call.js";
import type { DataFor, SubjectOf } from "../infer/generics/constraint.js";
import type { Later } from "../infer/generics/detect.js";
import type { Resolve } from "../infer/reading/results.js";
import type { Nest } from "../infer/reading/walk.js";
import type { AnyUse } from "../infer/writing/refusal.js";
import { type AnyPath, toRoute } from "../path/route.js";
import type { Hole } from "../path/step.js";
import { type Place, rootPlace } from "../walk/place.js";
import { walk } from "../walk/walk.js";
import { convert } from "./convert.js";
import type { Converted, Shape } from "./shape.js";

interface Options {
  /** Turns off the conversions between numbers, strings and booleans. */
  readonly strict?: boolean | undefined;
}

/**
 * What `getAs` returns.
 *
 * @example
 * type Prices = GetAs<unknown, "items.*.price", NumberConstructor>; // (number | undefined)[]
 */
export type GetAs<Data, Path, Of> = [Resolve<Data, Path>, Of] extends [infer End, unknown]
  ? Shaped<End, Of>
  : never;

/** Text that is known only at run time may open more levels, so the shape no longer tells the type. */
type Shaped<End, Of> = End extends { levels: infer Levels }
  ? Nest<End extends Hole<"text"> ? unknown : Converted<Of>, Levels>
  : never;

/**
 * Reads a path and converts each match to a shape, which gives the result its type. It is for data
 * whose fields are one value today and a list tomorrow. What would lose or guess data throws.
 *
 * @param data What to read.
 * @param path A string such as `"posts.*.likes"`, an array of keys, or a recorded path.
 * @param shape What to convert each match to.
 * @param options `strict` turns off the conversions between scalars.
 * @example
 * const cart: unknown = { item: { price: "1.5" } };
 * getAs(cart, "item", [{ price: Number }]); // => [{ price: 1.5 }]
 */
export function getAs<
  Data,
  const Path extends AnyPath,
  const Of extends Shape,
  For extends AnyUse = "get",
  Value = unknown,
  Bound = Data,
  Subject = SubjectOf<Data, Bound, Path, For>,
>(
  data: DataFor<Data, Bound, Subject, Path, For>,
  path: ValidPath<Subject, Path, "get", Value, never> | OrAdvice<Subject, Path, For>,
  shape: Of,
  options?: Options,
): Later<GetAs<Subject, Path, Of> | Excuse<Subject, Path, For>, For>;
export function getAs(data: unknown, path: unknown, shape: Shape, options?: Options): unknown {
  const job = { route: toRoute(path), strict: !!options?.strict };
  const match = (_value: unknown, place: Place): unknown => convert(job, place, shape, false);
  return walk(data, job.route.steps, 0, { match }, rootPlace(data));
}
