// In a JSON body, `null` may mean "clear this" or "nothing here". It is kept only if the schema returns it as `null`.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isRejected, keysOfIssue, outputOf } from "../../shape/schema.js";
import { rootPlace } from "../../walk/place.js";
import type { FormField } from "../field.js";
import { OWN_KEYS } from "../modes.js";
import { keysOfName } from "../names.js";
import { buildInput } from "./input.js";
import { trial, valueAtKeys } from "./trials.js";

/** Whether the value is `null`, or an array that has `null` as an item. */
export function holdsNull({ value }: FormField): boolean {
  return value === null || (Array.isArray(value) && hasNullPart(value));
}

/**
 * Takes out each `null` that the schema rejects or converts. This takes up to three runs: to find the rejected nulls, to
 * find the converted nulls, and to confirm the others. Without an answer, every `null` is taken out.
 */
export function withoutRefusedNulls(
  fields: readonly FormField[],
  schema: StandardSchemaV1,
  runsLeft = 3,
): readonly FormField[] {
  if (!fields.some(holdsNull)) return fields;
  const input = buildInput(rootPlace(undefined), fields, OWN_KEYS).value;
  const result = runsLeft > 0 ? trial(schema, input) : "noAnswer";
  const keepsNull = isRejected(result) ? isUnblamedBy(result, input) : isReturnedIn(outputOf(result));
  const isKept = (field: FormField): boolean => !holdsNull(field) || keepsNull(field);
  if (fields.every(isKept)) return fields;
  const rest = fields.flatMap((field) => (isKept(field) ? field : withoutNull(field)));
  return withoutRefusedNulls(rest, schema, runsLeft - 1);
}

/** Makes a test of whether the schema's output still has a field's `null`. */
function isReturnedIn(output: unknown): (field: FormField) => boolean {
  // Many fields may have the same name, so each returned list is searched once.
  const searched = new Map<unknown, boolean>();
  return ({ name, offset, value }) => {
    const returned = valueAtKeys(output, keysOfName(name, offset));
    if (value === null) return returned === null;
    if (!searched.has(returned)) searched.set(returned, hasNullPart(returned));
    return searched.get(returned) === true;
  };
}

/** Makes a test of whether a field's `null` is clear of all the issues. */
function isUnblamedBy(
  { issues }: StandardSchemaV1.FailureResult,
  input: unknown,
): (field: FormField) => boolean {
  // An issue about a simple value is not caused by a `null`. Any other issue blames every `null` under its first key.
  const blamed = new Set<string | undefined>();
  for (const keys of Array.from(issues, keysOfIssue)) {
    if (typeof valueAtKeys(input, keys) === "object") blamed.add(keys[0]);
  }
  return ({ name, offset }) => {
    const [key] = keysOfName(name, offset);
    return key === undefined ? blamed.size === 0 : !blamed.has(key) && !blamed.has(undefined);
  };
}

function hasNullPart(value: unknown): boolean {
  return typeof value === "object" && value !== null && Object.values(value).includes(null);
}

function withoutNull(field: FormField): FormField[] {
  if (!Array.isArray(field.value)) return [];
  // The other items keep their indexes.
  return [{ ...field, value: field.value.map((item) => item ?? undefined) }];
}
