// In a JSON body, `null` may mean "clear this" or "nothing here". It is kept only if the schema returns it as `null`.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isRejected, keysOfIssue, outputOf, type SchemaResult } from "../../shape/schema.js";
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

export function returnsNull(schema: StandardSchemaV1): boolean {
  return outputOf(trial(schema, null)) === null;
}

/**
 * Takes out each `null` that the schema rejects or converts. A schema for a whole form may reject some and convert others,
 * which takes one try to find each kind and one to confirm the rest.
 */
export function withoutRefusedNulls(
  fields: readonly FormField[],
  schema: StandardSchemaV1,
  triesLeft = 3,
): readonly FormField[] {
  if (!fields.some(holdsNull)) return fields;
  const input = buildInput(rootPlace(undefined), fields, OWN_KEYS).value;
  const isKept = testForKeptNull(input, triesLeft > 0 ? trial(schema, input) : "async");
  if (fields.every((field) => !holdsNull(field) || isKept(field))) return fields;
  const rest = fields.flatMap((field) => (!holdsNull(field) || isKept(field) ? field : withoutNull(field)));
  return withoutRefusedNulls(rest, schema, triesLeft - 1);
}

function testForKeptNull(input: unknown, result: SchemaResult): (field: FormField) => boolean {
  if (!isRejected(result)) {
    // Many fields may have the same name, so each returned list is searched once.
    const searched = new Map<unknown, boolean>();
    return ({ name, offset, value }) => {
      const returned = valueAtKeys(outputOf(result), keysOfName(name, offset));
      if (value === null) return returned === null;
      if (!searched.has(returned)) searched.set(returned, hasNullPart(returned));
      return searched.get(returned) === true;
    };
  }
  // An issue about a simple value cannot be the fault of a `null`. The others are sorted by their first key.
  const suspects = new Set<string | undefined>();
  for (const keys of Array.from(result.issues, keysOfIssue)) {
    if (typeof valueAtKeys(input, keys) === "object") suspects.add(keys[0]);
  }
  return ({ name, offset }) => {
    const [key] = keysOfName(name, offset);
    return key === undefined ? suspects.size === 0 : !suspects.has(key) && !suspects.has(undefined);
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
