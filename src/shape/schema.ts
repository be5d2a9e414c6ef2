import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Route } from "../path/route.js";
import { keyStep, type Step } from "../path/step.js";
import type { Place } from "../walk/place.js";
import { placeError } from "../walk/report.js";

export function isSchema(shape: unknown): shape is StandardSchemaV1 {
  return typeof (shape as Partial<StandardSchemaV1> | undefined)?.["~standard"]?.validate === "function";
}

/** The schema's output for the raw value at a place. */
export function validate(route: Route, place: Place, schema: StandardSchemaV1): unknown {
  const result = schema["~standard"].validate(place.value);
  if ("then" in result) {
    // Nobody will await it, so its rejection must not go unhandled.
    result.then(undefined, () => {});
    throw placeError(
      "shape",
      route,
      place,
      (where) => `The schema for ${where} is async, and cannot be awaited here`,
    );
  }
  if (!result.issues) return result.value;
  const culprit = Array.from(result.issues[0]?.path ?? [], issueStep).reduce(
    (parent, step) => parent.follow(step),
    place,
  );
  // A schema's own messages may quote stored values, so they go into `cause` alone.
  const extra = { cause: result.issues };
  throw placeError("shape", route, culprit, (where) => `The schema rejects the value at ${where}`, extra);
}

function issueStep(segment: PropertyKey | StandardSchemaV1.PathSegment): Step {
  const key = typeof segment === "object" ? segment?.key : segment;
  return keyStep(typeof key === "object" ? "?" : String(key), "bare");
}
