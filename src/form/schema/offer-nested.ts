// Offering nested names to a schema. They can spell more than one kind of data: `qty[0]=1` is a list or a record, and the
// key `tags[]` of a parsed object is a key or a name. A schema that rejects the first kind is offered the others.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isPlainObject } from "../../containers/kind.js";
import { isIndex } from "../../path/step.js";
import {
  isAccepted,
  isRejected,
  keysOfIssue,
  outputOf,
  placeAtKeys,
  runSchema,
  type SchemaResult,
} from "../../shape/schema.js";
import { type Place, pathTo } from "../../walk/place.js";
import type { FormField } from "../field.js";
import { KEYS_AS_NAMES } from "../modes.js";
import { hasProblems, type Reading } from "../reading.js";
import { buildInput } from "./input.js";
import { retryAsMissing } from "./offer-values.js";
import { ignoresInput, trial, valueAtKeys } from "./trials.js";

export interface SchemaField {
  readonly place: Place;
  readonly fields: readonly FormField[];
  readonly schema: StandardSchemaV1;
}

/** The data that a schema received, and its answer. The answer is meaningless if the input has problems. */
export interface Offer {
  readonly input: Reading;
  readonly result: SchemaResult;
}

/** Each level of records inside records takes one more run of the schema. */
const MAX_RECORD_LEVELS = 3;

export function offerNested(field: SchemaField, withOwnKeys: Reading): Offer {
  const { place, fields, schema } = field;
  let input = withOwnKeys;
  let result = runSchema(schema, input.value);
  if (dropsKeys(input.value, outputOf(result)) || ignoresKeys(schema, input.value, result)) {
    input = buildInput(place, fields, KEYS_AS_NAMES);
    if (hasProblems(input)) return { input, result };
    result = runSchema(schema, input.value);
  }
  const isBlankObject = input.presence === "blank" && !Array.isArray(input.value);
  if (isBlankObject && isRejected(result)) result = retryAsMissing(schema, result);
  return retryAsRecords(field, { input, result });
}

/**
 * Where the schema rejects a list, offers a record with the same numbers as keys. An array with holes is offered first as
 * a record, so it is retried as a list. `switchedBefore` has the paths that earlier retries have switched in this way.
 */
export function retryAsRecords(
  field: SchemaField,
  first: Offer,
  switchedBefore: string[] = [],
  level = 1,
): Offer {
  if (!isRejected(first.result) || level > MAX_RECORD_LEVELS) return first;
  const rejected = Array.from(first.result.issues, keysOfIssue);
  const numbered = rejected.filter((keys) => hasNumbers(valueAtKeys(first.input.value, keys)));
  if (numbered.length === 0) return first;
  const switched = [...switchedBefore, ...numbered.map((keys) => pathTo(placeAtKeys(field.place, keys)))];
  const input = buildInput(field.place, field.fields, KEYS_AS_NAMES, new Set(switched));
  const changed = numbered.filter((keys) => isListAt(input, keys) !== isListAt(first.input, keys));
  if (changed.length === 0 || hasProblems(input)) return first;

  const result = trial(field.schema, input.value);
  const second = retryAsRecords(field, { input, result }, switched, level + 1);
  if (isRejected(second.result)) {
    // Both were rejected. Report the issues that reach further into the data, or else those about a list.
    const isDeeper = depthOf(second.result) > depthOf(first.result);
    return isDeeper || changed.some((keys) => isListAt(input, keys)) ? second : first;
  }
  if (!isAccepted(second.result)) return first;
  const output = second.result.value;
  const isLost = changed.some((keys) => isMisread(valueAtKeys(input.value, keys), valueAtKeys(output, keys)));
  return isLost ? first : second;
}

/**
 * Whether a schema accepted the data, but lost its numbers. An object schema strips the record `{ 0: "x" }` to `{}`.
 * Valibot's `record` turns the list `["x"]` into `{ 0: "x" }`, even if the item was submitted as row 7.
 */
function isMisread(offered: unknown, returned: unknown): boolean {
  if (!isPlainObject(returned)) return false;
  return Array.isArray(offered) ? hasNumbers(returned) : !hasNumbers(returned);
}

/**
 * Whether the output lacks a key of the input that is a number or has a bracket. That is so after a rejection, but also
 * for a schema that strips unknown keys or gives a fallback.
 */
function dropsKeys(input: unknown, output: unknown): boolean {
  const returned = output ?? {};
  if (!isNestedData(input) || !isNestedData(returned)) return false;
  return Object.entries(input).some(([key, value]) => {
    const isAmbiguous = !Array.isArray(input) && (isIndex(key) || key.includes("["));
    const isDropped = Array.isArray(returned) ? isIndex(key) : !Object.hasOwn(returned, key);
    return (isAmbiguous && isDropped) || dropsKeys(value, Reflect.get(returned, key));
  });
}

/** A fallback or a transform can hide dropped keys. */
function ignoresKeys(schema: StandardSchemaV1, input: unknown, result: SchemaResult): boolean {
  return isAccepted(result) && dropsKeys(input, {}) && ignoresInput(schema, result);
}

function isListAt(input: Reading, keys: string[]): boolean {
  return Array.isArray(valueAtKeys(input.value, keys));
}

function hasNumbers(value: unknown): boolean {
  return isNestedData(value) && Object.keys(value).some(isIndex);
}

function isNestedData(value: unknown): value is object {
  return Array.isArray(value) || isPlainObject(value);
}

function depthOf({ issues }: StandardSchemaV1.FailureResult): number {
  return issues.reduce((depth, { path }) => Math.max(depth, path?.length ?? 0), 0);
}
