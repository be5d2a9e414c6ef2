// Running a Standard Schema, which is the interface that zod, valibot and other validators share.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { keyStep } from "../path/step.js";
import type { Place } from "../walk/place.js";
import { MAX_ISSUES, NO_PROBLEMS, type Problems } from "./problems.js";

/** The result of a schema, or `"noAnswer"` if the schema returned a promise, or threw in a form's `trial`. */
export type SchemaResult = StandardSchemaV1.Result<unknown> | "noAnswer";

export function isSchema(shape: unknown): shape is StandardSchemaV1 {
  return typeof (shape as Partial<StandardSchemaV1> | undefined)?.["~standard"]?.validate === "function";
}

export function runSchema(schema: StandardSchemaV1, value: unknown): SchemaResult {
  const result = schema["~standard"].validate(value);
  if (!("then" in result)) return result;
  // Nobody will await the promise, so a rejection would otherwise be reported as unhandled.
  result.then(undefined, () => {});
  return "noAnswer";
}

/** Any falsy `issues` means success. Some schemas give `null`. */
export function isAccepted(result: SchemaResult): result is StandardSchemaV1.SuccessResult<unknown> {
  return result !== "noAnswer" && !result.issues;
}

export function isRejected(result: SchemaResult): result is StandardSchemaV1.FailureResult {
  return result !== "noAnswer" && !!result.issues;
}

export function outputOf(result: SchemaResult): unknown {
  return isAccepted(result) ? result.value : undefined;
}

/** The problems that a schema found in the value at `place`. */
export function problemsOf(result: SchemaResult, place: Place): Problems {
  if (result === "noAnswer") return [{ place, explain: explainAsync }];
  if (!result.issues) return NO_PROBLEMS;
  const cause = result.issues;
  // A failure with an empty list of issues is still a failure.
  if (cause.length === 0) return [{ place, explain: explainRejection, cause }];
  return [...cause].slice(0, MAX_ISSUES).map((issue) => ({
    place: placeAtKeys(place, keysOfIssue(issue)),
    explain: explainRejection,
    schemaMessage: issue.message,
    cause,
  }));
}

export function keysOfIssue({ path }: StandardSchemaV1.Issue): string[] {
  return Array.from(path ?? [], (segment) => {
    // Valibot gives `null` as the key of an item in a Set, and a Map may have objects as keys.
    const key = typeof segment === "object" ? segment?.key : segment;
    return typeof key === "object" ? "?" : String(key);
  });
}

export function placeAtKeys(start: Place, keys: readonly string[]): Place {
  return keys.reduce((parent, key) => parent.follow(keyStep(key, "bare")), start);
}

/** Zod also returns a promise when a transform or a refinement throws, so the two causes look the same. */
function explainAsync(where: string): string {
  return `The schema for ${where} threw an error or is async. Use a synchronous schema that reports bad input as an issue`;
}

function explainRejection(where: string): string {
  return `The schema rejects the value at ${where}`;
}
