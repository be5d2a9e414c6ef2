// Converting a value to a shape. A value that does not fit is recorded as a problem, and gives `undefined`.

import { type Fields, isList, isObject, kindOf } from "../containers/kind.js";
import { lengthOf } from "../containers/list.js";
import { putField } from "../containers/object.js";
import { keyStep } from "../path/step.js";
import type { Place } from "../walk/place.js";
import { describe } from "../walk/report.js";
import { itemsAt } from "./items.js";
import type { Problems } from "./problems.js";
import { describeBadSize, isBlank, isMissing, toBoolean, toNumber, toText } from "./scalars.js";
import { isSchema, outputOrProblems, runSchema } from "./schema.js";
import { innerOf, isListShape, isObjectShape, type ObjectShape, type Shape } from "./shape.js";

export interface Conversion {
  readonly problems: Problems;
  readonly strict: boolean;
}

interface ScalarRule {
  readonly type: "number" | "string" | "boolean";
  readonly from: (value: unknown) => unknown;
  /** Explains a failed conversion better than the type of the value does, where it can. */
  readonly describeFailure?: (value: unknown) => string | undefined;
}

const NUMBER: ScalarRule = { type: "number", from: toNumber, describeFailure: describeBadSize };
const STRING: ScalarRule = { type: "string", from: toText, describeFailure: describeBadSize };
const BOOLEAN: ScalarRule = { type: "boolean", from: toBoolean };

/** `isRequired` makes a missing value a problem. It is true inside an object or a list, except below `optional`. */
export function convert(conversion: Conversion, place: Place, shape: Shape, isRequired: boolean): unknown {
  if (isSchema(shape)) {
    if (!isRequired && isMissing(place.value)) return undefined;
    return outputOrProblems(conversion.problems, place, runSchema(shape, place.value));
  }
  if (isListShape(shape)) {
    return itemsAt(place, shape[0]).map((item) => convert(conversion, item, shape[0], true));
  }
  const inner = innerOf(shape);
  if (inner) {
    // The first value of a repeated key may be blank while the others are not, so the items are counted too.
    const isMissingList =
      isListShape(inner) && isMissing(place.value) && itemsAt(place, inner[0]).length === 0;
    return isMissingList ? undefined : convert(conversion, place, inner, false);
  }
  return isObjectShape(shape)
    ? convertObject(conversion, place, shape, isRequired)
    : convertScalar(conversion, place, shape, isRequired);
}

/** Converts to `Number`, `String` or `Boolean`. Any other `shape` that gets here is not a valid shape. */
export function convertScalar(
  conversion: Conversion,
  place: Place,
  shape: unknown,
  isRequired: boolean,
): unknown {
  const rule = scalarRuleFor(shape);
  if (!rule) return refuseShape(conversion, place, shape);
  const single = unwrapListOfOne(place);
  const { value } = single;
  if (typeof value === rule.type) return value;
  const wanted = `a ${rule.type}`;
  if (isMissing(value))
    return isRequired ? refuse(conversion, place, wanted, describeValue(value)) : undefined;
  if (conversion.strict) return refuse(conversion, single, wanted, describe(value));
  return (
    rule.from(value) ?? refuse(conversion, single, wanted, rule.describeFailure?.(value) ?? describe(value))
  );
}

function scalarRuleFor(shape: unknown): ScalarRule | undefined {
  if (shape === Number) return NUMBER;
  if (shape === String) return STRING;
  return shape === Boolean ? BOOLEAN : undefined;
}

function convertObject(
  conversion: Conversion,
  place: Place,
  shape: ObjectShape,
  isRequired: boolean,
): unknown {
  const single = unwrapListOfOne(place);
  const { value } = single;
  if (isMissing(value))
    return isRequired ? refuse(conversion, place, "an object", describeValue(value)) : undefined;
  const kind = kindOf(value);
  if (!isObject(kind) && kind !== "map") return refuse(conversion, single, "an object", describe(value));
  const result: Fields = {};
  for (const [key, inner] of Object.entries(shape)) {
    const converted = convert(conversion, single.follow(keyStep(key, "bare")), inner, true);
    if (converted !== undefined) putField(result, key, converted);
  }
  return result;
}

/** A list of one stands for its item. An empty list has no first item, so it counts as missing. */
function unwrapListOfOne(place: Place): Place {
  return isList(kindOf(place.value)) && lengthOf(place.value) < 2
    ? place.follow(keyStep("0", "number"))
    : place;
}

function describeValue(value: unknown): string {
  return isBlank(value) ? "empty" : describe(value);
}

function refuse({ problems }: Conversion, place: Place, wanted: string, found: string): undefined {
  problems.add({ place, explain: (where) => `Expected ${wanted} at ${where}, but it is ${found}` });
}

function refuseShape({ problems }: Conversion, place: Place, shape: unknown): undefined {
  const advice = "Use Number, String, Boolean, [shape] or { key: shape }, or a schema for any other type";
  problems.add({ place, explain: (where) => `The shape for ${where} is ${describe(shape)}. ${advice}` });
}
