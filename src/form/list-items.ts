// Deciding which of the things that were submitted for a list are its items.

import { isIndex } from "../path/step.js";
import { isBlank, isMissing } from "../shape/scalars.js";
import { isSchema } from "../shape/schema.js";
import { isListShape, isObjectShape, type Shape, withoutOptional } from "../shape/shape.js";
import type { Place } from "../walk/place.js";
import { endsHere, type FormField } from "./field.js";
import { Group } from "./group.js";
import { PLAIN } from "./modes.js";
import {
  badField,
  hasFields,
  hasOneBlank,
  hasProblems,
  OBJECT_FOR_VALUE,
  type Reading,
  readingOf,
} from "./reading.js";
import { takesBlankItem } from "./schema/offer-values.js";

/**
 * What a row adds to its list, given the reading of its fields. A row of the wrong kind is a problem. A row that has only
 * fields that the shape does not ask for gives `undefined`, and is ignored.
 */
export function itemOfRow(
  place: Place,
  fields: readonly FormField[],
  item: Shape,
  row: Reading,
): Reading | undefined {
  if (hasFields(row)) return row;
  const inner = withoutOptional(item);
  // An inner list that has rows is kept, even if those rows have no wanted field.
  if (isListShape(inner) || isSchema(inner)) return row.presence === "onlyRows" ? row : undefined;
  // Express parses `rows=&rows[0][qty]=1` as `["", { qty: "1" }]`, and that blank must not become a row.
  if (fields.every((field) => endsHere(field) && isMissing(field.value))) return undefined;

  const { hasNestedFields, container, isArray } = new Group(fields, PLAIN);
  if (!isObjectShape(inner)) {
    if (isArray) return badField(place, "is a list, but the shape expects a single value");
    return hasNestedFields ? badField(place, OBJECT_FOR_VALUE) : undefined;
  }
  // A shape such as `{ 0: String }` can read an array.
  if (isArray && !Object.keys(inner).some(isIndex)) {
    return badField(place, "is a list, but the shape expects a row of fields");
  }
  if (!isArray && !container && fields.every(endsHere)) {
    return badField(place, "is a value, but the shape expects a row of fields");
  }
  // An object without any wanted field still counts if it needs none, as a row of unticked checkboxes does.
  return hasProblems(row) ? undefined : readingOf(row.value, "onlyRows");
}

/** Whether the list's values are only blanks that stand for no item. A form sends one to show that the list exists. */
export function isPlaceholder(group: Group, item: Shape): boolean {
  const inner = withoutOptional(item);
  if (isObjectShape(inner)) return group.values.every(isBlank);
  if (!hasOneBlank(group)) return false;
  if (group.hasRows) return true;
  if (isSchema(item)) return !takesBlankItem(item, group.values[0]);
  return inner === item && item !== String && item !== Boolean;
}
