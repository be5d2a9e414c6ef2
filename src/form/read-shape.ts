// The one pass over a form, driven by the shape. For `user[name]=Ada` and `{ user: { name: String } }`, the outer object
// groups the fields by their first part and hands those under `user` to the inner object, which does the same for `name`.
//
// Nothing looks ahead to learn whether an optional part or a row was sent. It is simply read, and the caller drops the
// reading, with its problems, if it found no fields.

import type { Fields } from "../containers/kind.js";
import { putField } from "../containers/object.js";
import { PathError } from "../error.js";
import { isSchema } from "../shape/schema.js";
import {
  innerOf,
  isListShape,
  isObjectShape,
  type ObjectShape,
  type Shape,
  withoutOptional,
} from "../shape/shape.js";
import type { Place } from "../walk/place.js";
import { isLeftBlank, isPlaceholder, isSkippedItem, isUnfilledObject } from "./blanks.js";
import { endsHere, type FormField, valueField } from "./field.js";
import { Group } from "./group.js";
import { createLayout, fieldsOfProperty, type Layout } from "./layout.js";
import { itemOfRow } from "./list-items.js";
import { KEYS_AS_NAMES, PLAIN } from "./modes.js";
import { readScalar } from "./read-scalar.js";
import {
  addPartTo,
  badField,
  hasFields,
  hasProblems,
  placeBelow,
  type Reading,
  readingOf,
  tooDeepField,
  UNNUMBERED_ROW,
  VALUES_AND_ROWS,
} from "./reading.js";
import { holdsNull } from "./schema/nulls.js";
import { groupForSchema, readSchema } from "./schema/read-schema.js";
import { returnsNull } from "./schema/trials.js";

/** The state of one call of `fromForm`. */
export interface FormPass {
  readonly layouts: Map<ObjectShape, Layout>;
  /** Whether the fields being read are inside a list item that has no row number. See `hasUnnumberedRow`. */
  readonly isInUnnumberedItem: boolean;
  /** How many shapes are being read, one inside the other. */
  level: number;
}

/** This ends the work on a shape that contains itself without `optional`. No name has this many parts. */
const MAX_LEVELS = 500;

export function readShape(pass: FormPass, place: Place, fields: readonly FormField[], shape: Shape): Reading {
  return readGroup(pass, place, groupFor(pass, fields, withoutOptional(shape)), shape);
}

function groupFor(pass: FormPass, fields: readonly FormField[], shape: Shape): Group {
  if (isSchema(shape)) return groupForSchema(fields, shape);
  if (isObjectShape(shape)) return new Group(fields, layoutOf(pass, shape).mode);
  const item = isListShape(shape) && withoutOptional(shape[0]);
  const keepsNullItems = isSchema(item) && fields.some(holdsNull) && returnsNull(item);
  return new Group(fields, keepsNullItems ? KEYS_AS_NAMES : PLAIN);
}

function layoutOf({ layouts }: FormPass, shape: ObjectShape): Layout {
  const layout = layouts.get(shape) ?? createLayout(shape);
  layouts.set(shape, layout);
  return layout;
}

function readGroup(pass: FormPass, place: Place, group: Group, shape: Shape): Reading {
  if (group.isTooDeep) return tooDeepField(place);
  if (innerOf(shape)) return readOptional(pass, place, group, withoutOptional(shape));
  if (isSchema(shape)) return readSchema(place, group, shape);
  if (!isListShape(shape) && !isObjectShape(shape)) return readScalar(place, group, shape);
  if (++pass.level > MAX_LEVELS) {
    const message = `The shape goes on for more than ${MAX_LEVELS} levels. Use optional() where it contains itself`;
    throw new PathError("limit", message, { path: "" });
  }
  const reading = isListShape(shape)
    ? readList(pass, place, group, shape[0])
    : readObject(pass, place, group, layoutOf(pass, shape));
  pass.level--;
  return reading;
}

function readOptional(pass: FormPass, place: Place, group: Group, shape: Shape): Reading {
  // This also ends the recursion for a shape that contains itself.
  if (group.fields.length === 0) return readingOf(undefined, "absent");
  if (isLeftBlank(group, shape)) return readingOf(undefined, "blank");
  const reading = readGroup(pass, place, group, shape);
  const { presence } = reading;
  const isSkipped = presence === "absent" || isUnfilledObject(group, shape, reading);
  return isSkipped ? readingOf(undefined, presence === "onlyNull" ? "absent" : presence) : reading;
}

function readObject(pass: FormPass, place: Place, group: Group, layout: Layout): Reading {
  const object = readingOf<Fields>({}, "absent");
  for (const property of layout.properties) {
    const fields = fieldsOfProperty(group, property);
    const part = readShape(pass, placeBelow(place, property.name), fields, property.shape);
    if (part.value !== undefined) putField(object.value, property.name, part.value);
    if (hasProblems(part) && !hasFields(part) && fields.some(isNullField)) part.presence = "onlyNull";
    addPartTo(object, part);
  }
  return object;
}

/** A list is sent as numbered rows, as a repeated name, or as the fields of a single object without a row number. */
function readList(pass: FormPass, place: Place, group: Group, item: Shape): Reading {
  const hasObjectItems = isObjectShape(withoutOptional(item));
  const rows = readRows(pass, place, group, item);
  if (hasUnnumberedRow(pass, place, group, item)) {
    const refusal = badField(place, UNNUMBERED_ROW);
    addPartTo(refusal, rows);
    return refusal;
  }
  if (group.values.length > 0 && !isPlaceholder(group, item)) {
    if (hasFields(rows)) return badField(place, VALUES_AND_ROWS);
    if (hasObjectItems) return badField(place, "has a value, but the shape expects rows of fields");
    return readRepeated(pass, place, group, item);
  }
  if (hasObjectItems && group.below) {
    const single = readGroup({ ...pass, isInUnnumberedItem: true }, place, group, item);
    if (hasFields(single)) {
      return hasFields(rows) ? badField(place, UNNUMBERED_ROW) : { ...single, value: [single.value] };
    }
  }
  if (group.isList || group.values.length > 0) addPartTo(rows, readingOf(undefined, "blank"));
  return rows;
}

function readRepeated(pass: FormPass, place: Place, { values, rowNumbers }: Group, item: Shape): Reading {
  const list = readingOf(new Array<unknown>(values.length), "blank");
  let count = 0;
  for (const [index, value] of values.entries()) {
    const row = rowNumbers?.[index];
    const itemPlace = row === undefined ? place : placeBelow(place, row);
    const reading = readShape(pass, itemPlace, [valueField(value, 1)], item);
    if (isSkippedItem(value, reading)) continue;
    list.value[count++] = reading.value;
    addPartTo(list, reading);
  }
  list.value.length = count;
  return list;
}

function readRows(pass: FormPass, place: Place, group: Group, item: Shape): Reading {
  const list = readingOf<unknown[]>([], "absent");
  if (!group.hasRows) return list;
  for (const [number, fields] of group.rows()) {
    const rowPlace = placeBelow(place, number);
    const row = itemOfRow(rowPlace, fields, item, readShape(pass, rowPlace, fields, item));
    if (!row) continue;
    list.value.push(row.value);
    addPartTo(list, row);
  }
  return list;
}

/**
 * Whether there is a row such as `rows[][qty]` or `rows[new][qty]` with a field that the item's shape asks for.
 *
 * `kids[kids][name]` has two meanings: a row named `kids`, or the `kids` list of a single item. Both are tried at the
 * first such key. Deeper keys count only as properties, because otherwise the work would double at each level.
 */
function hasUnnumberedRow(
  pass: FormPass,
  place: Place,
  { below, unnumbered, values }: Group,
  item: Shape,
): boolean {
  if (!below && !unnumbered) return false;
  const inner = withoutOptional(item);
  const inItem = { ...pass, isInUnnumberedItem: true };
  if (unnumbered) {
    const reading = readShape(inItem, place, unnumbered, item);
    // Beside `notes[]=a`, the name `notes[].dir` comes from `dirname`, and is not an item of the wrong kind.
    const row = values.length > 0 ? reading : itemOfRow(place, unnumbered, item, reading);
    if (row && hasFields(row)) return true;
  }
  for (const [key, fields] of below ?? []) {
    const isProperty =
      pass.isInUnnumberedItem && isObjectShape(inner) && layoutOf(pass, inner).nestingKeys.has(key);
    if (!isProperty && hasFields(readShape(inItem, place, fields, item))) return true;
  }
  return false;
}

function isNullField(field: FormField): boolean {
  return endsHere(field) && field.value === null;
}
