// Reading fields with a Standard Schema.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isPlainObject } from "../../containers/kind.js";
import { outputOf, problemsOf, runSchema } from "../../shape/schema.js";
import type { Place } from "../../walk/place.js";
import { withoutBlankValue } from "../blanks.js";
import { type FormField, isUntouchedFile } from "../field.js";
import { Group } from "../group.js";
import { OWN_KEYS } from "../modes.js";
import { hasProblems, type Reading, readingOf, withValue } from "../reading.js";
import { inputOfGroup } from "./input.js";
import { withoutRefusedNulls } from "./nulls.js";
import { type Offer, offerNested, retryAsRecords, type SchemaField } from "./offer-nested.js";
import { offerList, offerSingle } from "./offer-values.js";

/** Leaves out the fields that count as absent. An object that has no other fields is then missing, and not `{}`. */
export function groupForSchema(fields: readonly FormField[], schema: StandardSchemaV1): Group {
  const submitted = fields.filter(({ value }) => !isUntouchedFile(value));
  return withoutBlankValue(new Group(withoutRefusedNulls(submitted, schema), OWN_KEYS), schema);
}

export function readSchema(place: Place, group: Group, schema: StandardSchemaV1): Reading {
  const { fields } = group;
  const first = fields.length === 0 ? readingOf(undefined, "absent") : inputOfGroup(place, group, OWN_KEYS);
  if (hasProblems(first)) return first;
  const { input, result } = offerInput({ place, fields, schema }, group, first);
  if (hasProblems(input)) return input;
  return readingOf(outputOf(result), input.presence, problemsOf(result, withValue(place, input.value)));
}

function offerInput(field: SchemaField, { values, hasNestedFields }: Group, input: Reading): Offer {
  if (values.length === 0 && hasNestedFields) return offerNested(field, input);
  const { schema } = field;
  const { value } = input;
  if (Array.isArray(value)) return retryAsRecords(field, { input, result: offerList(schema, value) });
  return { input, result: isPlainObject(value) ? runSchema(schema, value) : offerSingle(schema, value) };
}
