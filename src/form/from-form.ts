import { pairsOf } from "../containers/pairs.js";
import type { Unnamed } from "../infer/generics/detect.js";
import type { GetAs } from "../shape/get-as.js";
import type { Optional, Shape } from "../shape/shape.js";
import { rootPlace } from "../walk/place.js";
import { groupsOf } from "./names.js";
import { readField } from "./read-field.js";

/**
 * What a browser submits, converted to a shape of `getAs`. It knows checkboxes, repeated names, rows with gaps and
 * every spelling of a nested name. What would lose or guess data throws, and other names are ignored.
 *
 * @param fields A `FormData`, a `URLSearchParams`, any iterable of pairs, or a record whose values may be lists.
 * @param shape What to read, which gives the result its type.
 * @example
 * const fields = new URLSearchParams("user[name]=Ada&agree=on&rows[3][qty]=2");
 * fromForm(fields, { user: { name: String }, agree: Boolean, rows: [{ qty: Number }] }); // => { user: { name: "Ada" }, agree: true, rows: [{ qty: 2 }] }
 */
export function fromForm<const Of extends Shape>(
  fields: object | Iterable<readonly [string, unknown]>,
  shape: Of,
): Submitted<Of>;
export function fromForm(fields: unknown, shape: Shape): unknown {
  return readField(rootPlace(undefined), groupsOf(pairsOf(fields, "fromForm")), shape);
}

/** A form is never missing. This goes by `GetAs`, which the declaration of a wrapper with a generic shape can name. */
type Submitted<Of> = Unnamed<
  | Exclude<GetAs<unknown, "", Of>, undefined>
  | (Of extends Optional<unknown>
      ? undefined
      : Of extends { "~standard": { types?: { output: infer Given } | undefined } }
        ? Extract<Given, undefined>
        : never)
>;
