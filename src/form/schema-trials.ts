// Learning what a schema wants by trying values on it. Standard Schema has no other way to tell.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { runSchema, type SchemaResult } from "../shape/schema.js";

type SchemaSuccess = StandardSchemaV1.SuccessResult<unknown>;
type SchemaFailure = StandardSchemaV1.FailureResult;

/**
 * Tries a value that was not submitted. A schema that was not written for such a value may throw, and the result is
 * then `undefined`.
 */
export function offer(schema: StandardSchemaV1, value: unknown): SchemaResult | undefined {
  try {
    return runSchema(schema, value);
  } catch {
    return undefined;
  }
}

/**
 * Whether the schema gives this same answer to other values that are not lists. If so, the answer was about the kind of
 * the value, and not about its content. A schema that takes any object, or that splits or parses text, fails this test.
 */
export function answersNonListsAlike(schema: StandardSchemaV1, answer: SchemaResult): boolean {
  return [{}, "0", '["0"]'].every((sample) => isSameAnswer(answer, offer(schema, sample)));
}

/** Whether both results reject the whole value for the same reason, or both give the same fallback. */
export function isSameAnswer(left: SchemaResult, right: SchemaResult | undefined): boolean {
  if (isRejected(left) && isRejected(right)) {
    const reason = reasonFor(left);
    return reason !== undefined && reason === reasonFor(right);
  }
  if (givesList(left) && givesList(right)) {
    const items = right.value;
    return left.value.length === items.length && left.value.every((item, index) => item === items[index]);
  }
  return isAccepted(left) && isAccepted(right) && left.value === right.value;
}

/** Whether the schema says that it expected an array, for the whole value or for a part. */
export function expectsArray(result: SchemaResult): boolean {
  if (!isRejected(result)) return false;
  return result.issues.some((issue) => "expected" in issue && /^(an )?array$/i.test(String(issue.expected)));
}

/**
 * Why the value was rejected, without any mention of the value. It is `undefined` if only a part was rejected.
 * Zod, valibot and arktype name the expected type. Other messages tend to read "Expected this, got that".
 */
function reasonFor({ issues: [issue] }: SchemaFailure): string | undefined {
  if (!issue || issue.path?.length) return undefined;
  if ("expected" in issue && typeof issue.expected === "string") return issue.expected;
  return String(issue.message).split(",")[0];
}

export function isAccepted(result: SchemaResult | undefined): result is SchemaSuccess {
  return typeof result === "object" && !result.issues;
}

export function isRejected(result: SchemaResult | undefined): result is SchemaFailure {
  return typeof result === "object" && result.issues !== undefined;
}

export function givesList(result: SchemaResult | undefined): result is { value: unknown[] } {
  return isAccepted(result) && Array.isArray(result.value);
}
