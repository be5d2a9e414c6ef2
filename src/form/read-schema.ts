// Reading fields with a Standard Schema. A form cannot tell a blank from a missing value, or one value from a list of
// one. So a schema that rejects what was submitted is offered the other meaning.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Conversion } from "../shape/convert.js";
import { isBlank } from "../shape/scalars.js";
import { outputOrProblems, runSchema, type SchemaResult } from "../shape/schema.js";
import type { Place } from "../walk/place.js";
import type { Group } from "./group.js";
import { ABSENT, type Reading, withValue } from "./reading.js";
import { buildInput } from "./schema-input.js";

type SchemaSuccess = StandardSchemaV1.SuccessResult<unknown>;
type SchemaFailure = StandardSchemaV1.FailureResult;

export function readSchema(
  conversion: Conversion,
  place: Place,
  group: Group,
  schema: StandardSchemaV1,
): Reading {
  const { problems } = conversion;
  const problemsBefore = problems.count;
  const { value: input, presence } = group.isEmpty ? ABSENT : buildInput(conversion, place, group);
  if (problems.count > problemsBefore) return { value: undefined, presence };

  let result = runSchema(schema, input);
  const isBlankObject = presence === "blank" && group.below !== undefined && !Array.isArray(input);
  if ((isBlank(input) || isBlankObject) && refusesBlank(result, input)) {
    const asMissing = offer(schema, undefined);
    if (isAccepted(asMissing)) result = asMissing;
  }
  const isOneValueOrNone = group.isEmpty || (!group.below && !group.isList && group.values.length === 1);
  if (isOneValueOrNone && isRejected(result)) result = retryAsList(schema, input, result);
  return { value: outputOrProblems(problems, withValue(place, input), result), presence };
}

/** Whether a list of this schema takes a single blank as an item. If not, the blank stands for an empty list. */
export function takesBlankItem(schema: StandardSchemaV1, blank: unknown): boolean {
  const result = runSchema(schema, blank);
  if (isRejected(result)) return false;
  return !(refusesBlank(result, blank) && isAccepted(offer(schema, undefined)));
}

/**
 * Whether the schema rejects the input, or turns a blank into zero. A coercing schema does that, because `Number("")`
 * is 0.
 */
function refusesBlank(result: SchemaResult, input: unknown): boolean {
  return isRejected(result) || (isAccepted(result) && isBlank(input) && isZero(result.value));
}

function retryAsList(schema: StandardSchemaV1, input: unknown, rejection: SchemaFailure): SchemaResult {
  let result = offer(schema, input === undefined ? [] : [input]);
  if (isBlank(input) && (!givesList(result) || isZero(result.value[0]))) result = offer(schema, []);
  // A coercing schema accepts `[]` as 0 or as "", which must not make a required field pass.
  if (givesList(result)) return result;
  if (!isRejected(result) || !rejection.issues.some(expectsArray)) return rejection;
  // "Pick at least one" helps the user more than "expected an array". The field has no rows, so the paths are dropped.
  return { issues: result.issues.map((issue) => ({ ...issue, message: issue.message, path: [] })) };
}

/**
 * Whether the schema wanted an array. Standard Schema cannot tell, but zod, valibot and arktype all name the expected
 * type in an issue.
 */
function expectsArray(issue: StandardSchemaV1.Issue): boolean {
  return "expected" in issue && typeof issue.expected === "string" && /^(an )?array$/i.test(issue.expected);
}

/**
 * Tries a value that was not submitted. A schema that was not written for such a value may throw, and the result is
 * then `undefined`.
 */
function offer(schema: StandardSchemaV1, value: unknown): SchemaResult | undefined {
  try {
    return runSchema(schema, value);
  } catch {
    return undefined;
  }
}

function isAccepted(result: SchemaResult | undefined): result is SchemaSuccess {
  return typeof result === "object" && !result.issues;
}

function isRejected(result: SchemaResult | undefined): result is SchemaFailure {
  return typeof result === "object" && result.issues !== undefined;
}

function givesList(result: SchemaResult | undefined): result is { value: unknown[] } {
  return isAccepted(result) && Array.isArray(result.value);
}

function isZero(value: unknown): boolean {
  return value === 0 || value === 0n;
}
