// Converting a value to `Number`, `String` or `Boolean`. A conversion that would lose or guess data is a problem.

import { isList, kindOf } from "../containers/kind.js";
import { lengthOf } from "../containers/list.js";
import { keyStep } from "../path/step.js";
import type { Place } from "../walk/place.js";
import { describe } from "../walk/report.js";
import { describeBadDecimal, describeBadSize, isSafeNumber, parseDecimal } from "./decimal.js";
import type { Problem } from "./problems.js";

type Scalar = number | string | boolean;

interface ScalarRule {
  readonly type: "number" | "string" | "boolean";
  readonly from: (value: unknown) => Scalar | undefined;
  /** Explains a failed conversion better than the type of the value does, where it can. */
  readonly describeFailure?: (value: unknown) => string | undefined;
}

const NUMBER: ScalarRule = { type: "number", from: parseDecimal, describeFailure: describeBadDecimal };
const STRING: ScalarRule = { type: "string", from: toText, describeFailure: describeBadSize };
const BOOLEAN: ScalarRule = { type: "boolean", from: toBoolean };

const SHAPE_ADVICE = "Use Number, String, Boolean, [shape] or { key: shape }, or a schema for any other type";

/**
 * Returns the converted value, a problem, or `undefined` for a missing value that is not required. If `shape` is not
 * `Number`, `String` or `Boolean`, returns a problem.
 */
export function convertScalar(
  place: Place,
  shape: unknown,
  isRequired: boolean,
  isStrict: boolean,
): Scalar | Problem | undefined {
  const rule = scalarRuleFor(shape);
  if (!rule) {
    return { place, explain: (where) => `The shape for ${where} is ${describe(shape)}. ${SHAPE_ADVICE}` };
  }
  const single = unwrapListOfOne(place);
  const { value } = single;
  if (typeof value === rule.type) return value as Scalar;
  if (isMissing(value))
    return isRequired ? mismatch(place, `a ${rule.type}`, describeMissing(value)) : undefined;
  if (isStrict) return mismatch(single, `a ${rule.type}`, describe(value));
  return (
    rule.from(value) ?? mismatch(single, `a ${rule.type}`, rule.describeFailure?.(value) ?? describe(value))
  );
}

/** A list of one stands for its item. An empty list has no first item, so it counts as missing. */
export function unwrapListOfOne(place: Place): Place {
  return isList(kindOf(place.value)) && lengthOf(place.value) < 2
    ? place.follow(keyStep("0", "number"))
    : place;
}

export function mismatch(place: Place, wanted: string, found: string): Problem {
  return { place, explain: (where) => `Expected ${wanted} at ${where}, but it is ${found}` };
}

/** A blank counts as missing, because an empty XML tag or form field arrives as one. */
export function isMissing(value: unknown): boolean {
  return value === undefined || value === null || isBlank(value);
}

export function describeMissing(value: unknown): string {
  return isBlank(value) ? "empty" : describe(value);
}

/** A blank is a string that is empty or holds only white space. */
export function isBlank(value: unknown): boolean {
  return typeof value === "string" && !value.trim();
}

function scalarRuleFor(shape: unknown): ScalarRule | undefined {
  if (shape === Number) return NUMBER;
  if (shape === String) return STRING;
  return shape === Boolean ? BOOLEAN : undefined;
}

function toText(value: unknown): string | undefined {
  const isExact = typeof value === "boolean" || (typeof value === "number" && isSafeNumber(value));
  return isExact ? String(value) : undefined;
}

function toBoolean(value: unknown): boolean | undefined {
  const word = typeof value === "string" && value.trim().toLowerCase();
  return word === "true" || word === "false" ? word === "true" : undefined;
}
