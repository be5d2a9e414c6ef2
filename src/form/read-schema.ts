// Reading fields with a Standard Schema. A form cannot tell a blank from a missing value, or one value from a list of
// one. So a schema that rejects what was submitted is offered the other meaning.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Conversion } from "../shape/convert.js";
import { isBlank, isMissing } from "../shape/scalars.js";
import { outputOrProblems, runSchema, type SchemaResult } from "../shape/schema.js";
import type { Place } from "../walk/place.js";
import type { Group } from "./group.js";
import { ABSENT, hasOneBlank, type Presence, type Reading, withValue } from "./reading.js";
import { buildInput } from "./schema-input.js";
import {
  answersNonListsAlike,
  expectsArray,
  givesList,
  isAccepted,
  isRejected,
  isSameAnswer,
  offer,
} from "./schema-trials.js";

export function readSchema(
  conversion: Conversion,
  place: Place,
  group: Group,
  schema: StandardSchemaV1,
): Reading {
  const { problems } = conversion;
  const problemsBefore = problems.count;
  const { value: input, presence } = group.isEmpty ? ABSENT : buildInput(conversion, place, group, "record");
  if (problems.count > problemsBefore) return { value: undefined, presence };

  let result = resultFor(schema, group, input, presence);
  if (group.below && expectsArray(result)) {
    // The record comes first, because valibot's `record` would accept the list, whose items have other numbers.
    result = resultFor(schema, group, buildInput(conversion, place, group, "list").value, presence);
  }
  return { value: outputOrProblems(problems, withValue(place, input), result), presence };
}

function resultFor(schema: StandardSchemaV1, group: Group, input: unknown, presence: Presence): SchemaResult {
  if (group.isEmpty) return resultForSingle(schema, undefined);
  if (!group.below && !group.isList && group.values.length === 1) return resultForSingle(schema, input);
  const result = runSchema(schema, input);
  if (hasOneBlank(group) && (isRejected(result) || startsWithZero(result))) {
    // For a schema that wants a list, `tags[]=` means the same as `tags=`.
    const [blank] = group.values;
    const asSingle = offer(schema, blank);
    if (asSingle && !isSameAnswer(asSingle, result) && answersNonListsAlike(schema, asSingle)) {
      return resultForSingle(schema, blank);
    }
  }
  const isBlankObject = presence === "blank" && group.below !== undefined && !Array.isArray(input);
  return isBlankObject && isRejected(result) ? retryAsMissing(schema, result) : result;
}

/** The result for one value, or for an absent field if `input` is `undefined`. */
function resultForSingle(schema: StandardSchemaV1, input: unknown): SchemaResult {
  let result = runSchema(schema, input);
  if (isBlank(input) && refusesBlank(result, input)) result = retryAsMissing(schema, result);
  return isRejected(result) || mayBeFallback(result, input) ? retryAsList(schema, input, result) : result;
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

/** A schema such as `z.array(z.string()).catch([])` does not reject a single value. It gives its fallback instead. */
function mayBeFallback(result: SchemaResult, input: unknown): boolean {
  if (!isAccepted(result) || isMissing(input)) return false;
  return Array.isArray(result.value) || result.value === undefined || result.value === null;
}

function retryAsMissing(schema: StandardSchemaV1, first: SchemaResult): SchemaResult {
  const asMissing = offer(schema, undefined);
  return isAccepted(asMissing) ? asMissing : first;
}

/** The first result stands unless its only cause is that the input was not a list. */
function retryAsList(schema: StandardSchemaV1, input: unknown, first: SchemaResult): SchemaResult {
  let result = offer(schema, input === undefined ? [] : [input]);
  if (isBlank(input) && (!givesList(result) || startsWithZero(result))) result = offer(schema, []);
  if (isSameAnswer(first, result)) return first;
  // A coercing schema accepts `[]` as 0 or as "", which must not make a required field pass.
  const isUsable = givesList(result) || (isRejected(first) && isRejected(result));
  if (!result || !isUsable) return first;
  const wantsList = (input === undefined && expectsArray(first)) || answersNonListsAlike(schema, first);
  if (!wantsList) return first;
  if (!isRejected(result)) return result;
  // "Pick at least one" helps the user more than "expected an array". The field has no rows, so the paths are dropped.
  return { issues: result.issues.map((issue) => ({ ...issue, message: issue.message, path: [] })) };
}

function startsWithZero(result: SchemaResult): boolean {
  return givesList(result) && isZero(result.value[0]);
}

function isZero(value: unknown): boolean {
  return value === 0 || value === 0n;
}
