// Running a Standard Schema, which is the interface that zod, valibot and other validators share.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { keyStep, type Step } from "../path/step.js";
import type { Place } from "../walk/place.js";
import type { Problems } from "./problems.js";

/** The result of a schema, or `"async"` if the schema returned a promise. */
export type SchemaResult = StandardSchemaV1.Result<unknown> | "async";

export function isSchema(shape: unknown): shape is StandardSchemaV1 {
  return typeof (shape as Partial<StandardSchemaV1> | undefined)?.["~standard"]?.validate === "function";
}

export function runSchema(schema: StandardSchemaV1, value: unknown): SchemaResult {
  const result = schema["~standard"].validate(value);
  if (!("then" in result)) return result;
  // Nobody will await the promise, so a rejection would otherwise be reported as unhandled.
  result.then(undefined, () => {});
  return "async";
}

/** Returns the output of a schema that accepted the value at `place`. Otherwise it records the problems. */
export function outputOrProblems(problems: Problems, place: Place, result: SchemaResult): unknown {
  if (result === "async") {
    problems.add({ place, explain: explainAsync });
    return undefined;
  }
  if (!result.issues) return result.value;
  const cause = result.issues;
  // A failure with an empty list of issues is still a failure.
  if (cause.length === 0) problems.add({ place, explain: explainRejection, cause });
  for (const issue of cause) {
    const steps = Array.from(issue.path ?? [], toStep);
    const issuePlace = steps.reduce((parent, step) => parent.follow(step), place);
    problems.add({ place: issuePlace, explain: explainRejection, schemaMessage: issue.message, cause });
    if (problems.isFull) break;
  }
  return undefined;
}

/** Zod also returns a promise when a transform or a refinement throws, so the two causes look the same. */
function explainAsync(where: string): string {
  return `The schema for ${where} threw an error or is async. Use a synchronous schema that reports bad input as an issue`;
}

function explainRejection(where: string): string {
  return `The schema rejects the value at ${where}`;
}

function toStep(segment: PropertyKey | StandardSchemaV1.PathSegment): Step {
  // Valibot gives `null` as the key of an item in a Set, and a Map may have objects as keys.
  const key = typeof segment === "object" ? segment?.key : segment;
  return keyStep(typeof key === "object" ? "?" : String(key), "bare");
}
