// Learning what a schema wants by trying values on it. Standard Schema has no other way to tell.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  isAccepted,
  isRejected,
  outputOf,
  placeAtKeys,
  runSchema,
  type SchemaResult,
} from "../../shape/schema.js";
import { rootPlace } from "../../walk/place.js";

/** Tries a value that was not submitted. A schema may throw for such a value, and then gives no answer, as if async. */
export function trial(schema: StandardSchemaV1, value: unknown): SchemaResult {
  try {
    return runSchema(schema, value);
  } catch {
    return "async";
  }
}

/** The result for an absent field if the schema accepts that, and otherwise the first result. */
export function orMissing(schema: StandardSchemaV1, first: SchemaResult): SchemaResult {
  const asMissing = trial(schema, undefined);
  return isAccepted(asMissing) ? asMissing : first;
}

/**
 * Whether `answer` means only that the value was not a list. That is so if the schema refuses text just as it refuses
 * an object or `NaN`. A schema that checks, splits or parses text fails this test. `mayParseText` excuses a schema that
 * turns text into a list.
 */
export function wantsOnlyLists(
  schema: StandardSchemaV1,
  answer: SchemaResult,
  mayParseText = false,
): boolean {
  const refusals = [trial(schema, {}), trial(schema, Number.NaN)];
  const takesOthers = refusals.some((each) =>
    isAccepted(each) ? !isSameAnswer(each, answer) : rejectsPart(each),
  );
  if (takesOthers) return false;
  const isRefusal = (result: SchemaResult): boolean => refusals.some((each) => isSameAnswer(each, result));
  const isParsed = (result: SchemaResult): boolean => givesList(result) || rejectsPart(result);
  const texts = ["0", '["0"]'].map((text) => trial(schema, text));
  return isRefusal(answer) && (texts.every(isRefusal) || (mayParseText && texts.some(isParsed)));
}

/** Whether both results reject the whole value with the same code, or both give the same fallback. */
export function isSameAnswer(left: SchemaResult, right: SchemaResult): boolean {
  if (isRejected(left) && isRejected(right)) {
    return !rejectsPart(left) && !rejectsPart(right) && codeOf(left) === codeOf(right);
  }
  if (givesList(left) && givesList(right)) {
    const items = right.value;
    return left.value.length === items.length && left.value.every((item, index) => item === items[index]);
  }
  return isAccepted(left) && isAccepted(right) && left.value === right.value;
}

/** Zod and arktype give an issue a `code`, and valibot a `type`. Without either, all rejections count as alike. */
function codeOf({ issues }: StandardSchemaV1.FailureResult): unknown {
  const issue = issues[0] as { code?: unknown; type?: unknown } | undefined;
  return issue?.code ?? issue?.type;
}

/** Whether the schema took the value apart, and rejected something inside it. */
export function rejectsPart(result: SchemaResult): boolean {
  return isRejected(result) && !!result.issues[0]?.path?.length;
}

export function givesList(result: SchemaResult): result is { value: unknown[] } {
  return Array.isArray(outputOf(result));
}

export function valueAtKeys(data: unknown, keys: readonly string[]): unknown {
  return placeAtKeys(rootPlace(data), keys).value;
}
