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

/** Runs the schema only to learn from it. A schema may throw for a value that it does not expect. */
export function trial(schema: StandardSchemaV1, value: unknown): SchemaResult {
  try {
    return runSchema(schema, value);
  } catch {
    return "noAnswer";
  }
}

export function accepts(schema: StandardSchemaV1, value: unknown): boolean {
  return isAccepted(trial(schema, value));
}

export function returnsNull(schema: StandardSchemaV1): boolean {
  return outputOf(trial(schema, null)) === null;
}

/**
 * Whether the schema gave `answer` only because the value was not a list. Such a schema gives that same answer for text
 * as for `{}` or `NaN`, which are plainly of the wrong type. A schema that checks, splits or parses text does not.
 * With `mayParseText`, a schema that turns text into a list counts too.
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

/** A schema such as `z.array(z.string()).catch([])` rejects nothing. It gives its fallback instead. */
export function mayBeFallback(result: SchemaResult): boolean {
  return isAccepted(result) && (givesList(result) || result.value === undefined || result.value === null);
}

/** Whether the schema gives this result for an empty object too, and so has made no use of the input. */
export function ignoresInput(schema: StandardSchemaV1, result: SchemaResult): boolean {
  return isSameAnswer(result, trial(schema, {}));
}

export function givesList(result: SchemaResult): result is { value: unknown[] } {
  return Array.isArray(outputOf(result));
}

export function valueAtKeys(data: unknown, keys: readonly string[]): unknown {
  return placeAtKeys(rootPlace(data), keys).value;
}
