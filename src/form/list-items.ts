// Deciding which of the things that were submitted for a list are its items.

import { isIndex } from "../path/step.js";
import { isSchema } from "../shape/schema.js";
import { isListShape, isObjectShape, type Shape, withoutOptional } from "../shape/shape.js";
import type { Place } from "../walk/place.js";
import { isBlankRow } from "./blanks.js";
import { endsHere, type FormField } from "./field.js";
import { Group } from "./group.js";
import { PLAIN } from "./modes.js";
import { badField, hasFields, hasProblems, OBJECT_FOR_VALUE, type Reading, readingOf } from "./reading.js";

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
  if (isBlankRow(fields)) return undefined;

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
