// Reading fields with a Standard Schema.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isPlainObject } from "../../containers/kind.js";
import { isBlank } from "../../shape/scalars.js";
import { isAccepted, outputOf, problemsOf, runSchema } from "../../shape/schema.js";
import { type Place, rootPlace } from "../../walk/place.js";
import { endsHere, type FormField, isUntouchedFile } from "../field.js";
import { Group } from "../group.js";
import { OWN_KEYS } from "../modes.js";
import { hasOneBlank, hasProblems, type Reading, readingOf, withValue } from "../reading.js";
import { buildInput, inputOfGroup } from "./input.js";
import { withoutRefusedNulls } from "./nulls.js";
import { type Offer, offerNested, retryAsRecords, type SchemaField } from "./offer-nested.js";
import { offerList, offerSingle } from "./offer-values.js";
import { accepts, rejectsPart, trial } from "./trials.js";

/** Leaves out the fields that count as absent. An object that has no other fields is then missing, and not `{}`. */
export function groupForSchema(fields: readonly FormField[], schema: StandardSchemaV1): Group {
  const submitted = fields.filter(({ value }) => !isUntouchedFile(value));
  const group = new Group(withoutRefusedNulls(submitted, schema), OWN_KEYS);
  if (!hasOneBlank(group) || !group.hasNestedFields || accepts(schema, group.values[0])) return group;
  // In `home=&home[city]=Oslo`, the blank must not make an optional object count as absent.
  const nested = group.fields.filter((field) => !endsHere(field) || !isBlank(field.value));
  const result = trial(schema, buildInput(rootPlace(undefined), nested, OWN_KEYS).value);
  return isAccepted(result) || rejectsPart(result) ? new Group(nested, OWN_KEYS) : group;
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
