import type { WithoutAlias } from "../infer/undecided/delay.js";
import { toRoute } from "../path/route.js";
import type { GetAs } from "../shape/get-as.js";
import { throwIfAny } from "../shape/problems.js";
import type { Optional, Shape } from "../shape/shape.js";
import type { ShapeArgument } from "../shape/shape-argument.js";
import { rootPlace } from "../walk/place.js";
import { type FormPass, readShape } from "./read-shape.js";
import { type FormSource, fieldsOf } from "./source.js";

/**
 * Converts a submitted form to typed data. It understands checkboxes, repeated names, nested names such as
 * `user[name]` or `user.name`, and numbered rows. It ignores the fields that the shape does not mention.
 *
 * @param fields A `FormData`, a `URLSearchParams`, an iterable of pairs, or a body that a framework has parsed.
 * @param shape The fields to read: `String`, `Number`, `Boolean`, `[shape]`, `{ key: shape }`, `optional(shape)` or a schema.
 * @returns New data, whose type follows the shape.
 * @throws `shape` if any field does not fit. The error's `issues` has a path and a message for each problem.
 * @throws `syntax` if `fields` is something else, such as a `URL`, a `Request` or a promise.
 * @throws `limit` if the shape reads a name that has more than 100 parts, or more than 100 levels of a parsed body.
 * @throws `limit` if the shape has more than 500 levels, as when it contains itself without `optional`.
 * @example
 * const fields = new URLSearchParams("user[name]=Ada&agree=on&rows[3][qty]=2");
 * fromForm(fields, { user: { name: String }, agree: Boolean, rows: [{ qty: Number }] }); // => { user: { name: "Ada" }, agree: true, rows: [{ qty: 2 }] }
 */
export function fromForm<const Of, Marker = unknown>(
  fields: FormSource<Marker>,
  // `Marker` also serves as `Ready`, which can be any type parameter that is not known until the call.
  shape: ShapeArgument<Of, Marker>,
): Submitted<Of>;
export function fromForm(fields: unknown, shape: Shape): unknown {
  const pass: FormPass = { layouts: new Map(), isInUnnumberedItem: false, level: 0 };
  const { value, problems } = readShape(pass, rootPlace(undefined), fieldsOf(fields), shape);
  // No path was passed, so the error's `path` is that of the root.
  throwIfAny(problems, toRoute(""));
  return value;
}

/**
 * What `getAs` returns for the shape, but with `undefined` only if the shape itself allows it. It is built on `GetAs`
 * because that type is exported, so the declaration file of a wrapper with a generic shape can name it.
 */
type Submitted<Of> = WithoutAlias<
  | Exclude<GetAs<unknown, "", Of>, undefined>
  | (Of extends Optional<unknown>
      ? undefined
      : Of extends { "~standard": { types?: { output: infer Given } | undefined } }
        ? Extract<Given, undefined>
        : never)
>;
