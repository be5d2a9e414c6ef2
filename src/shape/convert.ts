import { isList, isObject, kindOf } from "../containers/kind.js";
import { lengthOf } from "../containers/list.js";
import type { Route } from "../path/route.js";
import { keyStep } from "../path/step.js";
import type { Place } from "../walk/place.js";
import { describe, placeError } from "../walk/report.js";
import { itemsAt } from "./items.js";
import { isBlank, isMissing, toBoolean, toNumber, toText } from "./scalars.js";
import { isSchema, validate } from "./schema.js";
import { innerOf, isListShape, type Shape } from "./shape.js";

export interface Conversion {
  readonly route: Route;
  readonly strict: boolean;
}

const SHAPES = "Number, String, Boolean, [shape], { key: shape } or a schema as the shape";

/** Converts the value at a place. In an object or list it is `required`, unless its shape says otherwise. */
export function convert(job: Conversion, place: Place, shape: Shape, required: boolean): unknown {
  const missing = isMissing(place.value);
  if (isSchema(shape)) return missing && !required ? undefined : validate(job.route, place, shape);
  if (isListShape(shape)) return itemsAt(place, shape[0]).map((item) => convert(job, item, shape[0], true));
  const inner = innerOf(shape);
  if (!inner) return convertLone(job, place, shape, required);
  return missing && isListShape(inner) && itemsAt(place, inner[0]).length === 0
    ? undefined
    : convert(job, place, inner, false);
}

/** Converts to a scalar or an object, either of which may come in a list of one. */
export function convertLone(job: Conversion, place: Place, shape: Shape, required: boolean): unknown {
  const wanted = nameOf(shape);
  if (!wanted) throw fail(job, place, SHAPES, shape);
  const lone = unwrap(place);
  const { value } = lone;
  if (isMissing(value) && !(typeof value === "string" && shape === String)) {
    if (required) throw fail(job, place, wanted, value);
    return undefined;
  }
  const converted =
    typeof shape === "function"
      ? convertScalar(job, value, shape)
      : convertObject(job, lone, shape as Record<string, Shape>);
  if (converted === undefined) throw fail(job, lone, wanted, value);
  return converted;
}

function nameOf(shape: unknown): string | undefined {
  if (shape === Number) return "a number";
  if (shape === String) return "a string";
  if (shape === Boolean) return "a boolean";
  return isObject(kindOf(shape)) ? "an object" : undefined;
}

/** The item of a list of one. A list of none has no value to lose, so it counts as missing. */
function unwrap(place: Place): Place {
  return isList(kindOf(place.value)) && lengthOf(place.value) < 2
    ? place.follow(keyStep("0", "number"))
    : place;
}

function convertScalar({ strict }: Conversion, value: unknown, shape: unknown): unknown {
  const [type, from] =
    shape === Number ? ["number", toNumber] : shape === String ? ["string", toText] : ["boolean", toBoolean];
  if (typeof value === type) return value;
  return strict ? undefined : from(value);
}

function convertObject(job: Conversion, place: Place, shape: Record<string, Shape>): unknown {
  const kind = kindOf(place.value);
  if (!isObject(kind) && kind !== "map") return undefined;
  const fields = Object.entries(shape).map(([key, field]) => [
    key,
    convert(job, place.follow(keyStep(key, "bare")), field, true),
  ]);
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

export function fail({ route }: Conversion, place: Place, wanted: string, found: unknown): Error {
  const actual = isBlank(found) ? "empty" : describe(found);
  return placeError("shape", route, place, (where) => `Expected ${wanted} at ${where}, but it is ${actual}`);
}
