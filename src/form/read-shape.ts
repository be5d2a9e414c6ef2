// The one pass over a form, driven by the shape. For `user[name]=Ada` and `{ user: { name: String } }`, the outer object
// groups the fields by their first part and hands those under `user` to the inner object, which does the same for `name`.
//
// Nothing looks ahead to learn whether an optional part or a row was sent. It is simply read, and if the reader reports
// that it found no fields, the problems that it recorded are forgotten.

import type { Fields } from "../containers/kind.js";
import { putField } from "../containers/object.js";
import type { Conversion } from "../shape/convert.js";
import { isBlank } from "../shape/scalars.js";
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
import { type FormField, Group, type Selection, valueField } from "./group.js";
import { createLayout, fieldsOfProperty, type Layout } from "./layout.js";
import { FOR_SCALAR, readScalar } from "./read-scalar.js";
import { readSchema, takesBlankItem } from "./read-schema.js";
import {
  ABSENT,
  combine,
  hasFields,
  hasOneBlank,
  type Presence,
  placeBelow,
  presenceOf,
  type Reading,
  refuseField,
  refuseTooDeep,
  refuseUnnumberedRow,
} from "./reading.js";
import { groupForSchema } from "./schema-input.js";

/** The state of one call of `fromForm`. */
export interface FormPass extends Conversion {
  readonly layouts: Map<ObjectShape, Layout>;
  /** Whether the fields being read are inside a list item that has no row number. See `hasUnnumberedRow`. */
  readonly isInUnnumberedItem: boolean;
}

const FOR_LIST: Selection = {
  wantsKey: () => true,
  wantsRows: true,
  wantsItemsAsKeys: false,
  wantsNull: false,
};

export function readShape(pass: FormPass, place: Place, fields: readonly FormField[], shape: Shape): Reading {
  const group = groupFor(pass, fields, withoutOptional(shape));
  return group.isTooDeep ? refuseTooDeep(pass, place) : readGroup(pass, place, group, shape);
}

function groupFor(pass: FormPass, fields: readonly FormField[], shape: Shape): Group {
  if (isSchema(shape)) return groupForSchema(fields);
  if (isListShape(shape)) return new Group(fields, FOR_LIST);
  return new Group(fields, isObjectShape(shape) ? layoutOf(pass, shape) : FOR_SCALAR);
}

function layoutOf({ layouts }: FormPass, shape: ObjectShape): Layout {
  const layout = layouts.get(shape) ?? createLayout(shape);
  layouts.set(shape, layout);
  return layout;
}

function readGroup(pass: FormPass, place: Place, group: Group, shape: Shape): Reading {
  if (innerOf(shape)) return readOptional(pass, place, group, withoutOptional(shape));
  if (isSchema(shape)) return readSchema(pass, place, group, shape);
  if (isListShape(shape)) return readList(pass, place, group, shape[0]);
  if (isObjectShape(shape)) return readObject(pass, place, group, layoutOf(pass, shape));
  return readScalar(pass, place, group, shape);
}

function readOptional(pass: FormPass, place: Place, group: Group, shape: Shape): Reading {
  // This also ends the recursion for a shape that contains itself.
  if (group.isEmpty) return ABSENT;
  if (isLeftBlank(group, shape)) return { value: undefined, presence: "blank" };
  const problemsBefore = pass.problems.count;
  const reading = readGroup(pass, place, group, shape);
  const { presence } = reading;
  // In a parsed body, the fields `a[0]` and `a[1]` arrive as several values.
  const hasParts = group.below !== undefined || group.values.length > 1;
  const isObject = isObjectShape(shape) || (isSchema(shape) && hasParts);
  // An object whose fields were all left blank is missing if the blanks would be an error.
  const isSkippedObject = isObject && presence !== "filled" && pass.problems.count > problemsBefore;
  if (presence !== "absent" && !isSkippedObject) return reading;
  pass.problems.rewindTo(problemsBefore);
  return { value: undefined, presence };
}

/** Whether the field is a single blank that counts as missing. A blank is a real value for `String` and `Boolean`. */
function isLeftBlank(group: Group, shape: Shape): boolean {
  const hasNestedFields = group.hasRows || group.below !== undefined || group.unnumbered !== undefined;
  if (!hasOneBlank(group) || hasNestedFields || isObjectShape(shape)) return false;
  const scalar = isListShape(shape) ? shape[0] : shape;
  return scalar !== String && scalar !== Boolean;
}

function readObject(pass: FormPass, place: Place, group: Group, layout: Layout): Reading {
  const result: Fields = {};
  let presence: Presence = "absent";
  for (const property of layout.properties) {
    const { name, shape } = property;
    const reading = readShape(pass, placeBelow(place, name), fieldsOfProperty(group, property), shape);
    if (reading.value !== undefined) putField(result, name, reading.value);
    presence = combine(presence, reading.presence);
  }
  return { value: result, presence };
}

/** A list is sent as numbered rows, as a repeated name, or as the fields of a single object without a row number. */
function readList(pass: FormPass, place: Place, group: Group, item: Shape): Reading {
  const inner = withoutOptional(item);
  const layout = isObjectShape(inner) ? layoutOf(pass, inner) : undefined;
  if (hasUnnumberedRow(pass, place, group, item, layout)) {
    const refusal = refuseUnnumberedRow(pass, place);
    // The numbered rows may have problems of their own to report.
    readRows(pass, place, group, item);
    return refusal;
  }

  const problemsBefore = pass.problems.count;
  const rows = readRows(pass, place, group, item);
  const ownPresence = combine(group.isList ? "blank" : "absent", presenceOf(group.values));
  if (group.values.length > 0 && !isPlaceholder(group, item)) {
    pass.problems.rewindTo(problemsBefore);
    if (hasFields(rows)) return refuseField(pass, place, "has both values and numbered rows");
    if (layout) return refuseField(pass, place, "has a value, but the shape expects rows of fields");
    return readValues(pass, place, group, item);
  }

  const single = layout && readSingleItem(pass, place, group, item);
  if (!single) return { value: rows.value, presence: combine(ownPresence, rows.presence) };
  if (!hasFields(rows)) return { value: [single.value], presence: single.presence };
  pass.problems.rewindTo(problemsBefore);
  return refuseUnnumberedRow(pass, place);
}

function readValues(pass: FormPass, place: Place, { values, rowNumbers }: Group, item: Shape): Reading {
  let presence: Presence = "blank";
  const items = values.map((value, index) => {
    const row = rowNumbers?.[index];
    const itemPlace = row === undefined ? place : placeBelow(place, row);
    const reading = readShape(pass, itemPlace, [valueField(value, 1)], item);
    presence = combine(presence, reading.presence);
    return reading.value;
  });
  return { value: items, presence };
}

function readRows(pass: FormPass, place: Place, group: Group, item: Shape): Reading {
  const hasObjectRows = isObjectShape(withoutOptional(item));
  const items: unknown[] = [];
  let presence: Presence = "absent";
  for (const [number, fields] of group.rows()) {
    const problemsBefore = pass.problems.count;
    const row = readShape(pass, placeBelow(place, number), fields, item);
    // An object without any wanted field still counts if it needs none, as a row of unticked checkboxes does. So does a
    // list of such objects.
    const isImplied = hasObjectRows ? !fields.every(isBlankValue) : row.presence === "onlyRows";
    if (hasFields(row) || (isImplied && pass.problems.count === problemsBefore)) {
      items.push(row.value);
      presence = combine(presence, hasFields(row) ? row.presence : "onlyRows");
    } else pass.problems.rewindTo(problemsBefore);
  }
  return { value: items, presence };
}

/** Express parses `rows=&rows[0][qty]=1` as `["", { qty: "1" }]`, and that blank must not become a row. */
function isBlankValue({ name, offset, value }: FormField): boolean {
  return offset === name.length && isBlank(value);
}

/** Reads `rows[qty]=1` as one item. It returns `undefined` if there are no such fields. */
function readSingleItem(pass: FormPass, place: Place, group: Group, item: Shape): Reading | undefined {
  if (!group.below) return undefined;
  const problemsBefore = pass.problems.count;
  const single = readGroup({ ...pass, isInUnnumberedItem: true }, place, group, item);
  if (hasFields(single)) return single;
  pass.problems.rewindTo(problemsBefore);
  return undefined;
}

/**
 * Whether there is a row such as `rows[][qty]` or `rows[new][qty]` with a field that the item's shape asks for.
 *
 * In `kids[kids][name]`, the second key may be such a row, or a list inside a single item. Both meanings are tried, but
 * only for the first such key of a name. Otherwise the work would double at every level of a shape that contains itself.
 */
function hasUnnumberedRow(pass: FormPass, place: Place, group: Group, item: Shape, layout?: Layout): boolean {
  const isRow = (fields: readonly FormField[]): boolean => {
    const problemsBefore = pass.problems.count;
    const row = readShape({ ...pass, isInUnnumberedItem: true }, place, fields, item);
    pass.problems.rewindTo(problemsBefore);
    return hasFields(row);
  };
  if (group.unnumbered && isRow(group.unnumbered)) return true;
  for (const [key, fields] of group.below ?? []) {
    const isProperty = pass.isInUnnumberedItem && layout?.nestingKeys.has(key);
    if (!isProperty && isRow(fields)) return true;
  }
  return false;
}

/**
 * Whether the list's only value is a blank that stands for no item. A form sends such a blank to show that the list
 * exists.
 */
function isPlaceholder(group: Group, item: Shape): boolean {
  if (!hasOneBlank(group)) return false;
  if (group.hasRows) return true;
  if (isSchema(item)) return !takesBlankItem(item, group.values[0]);
  const inner = withoutOptional(item);
  const canBeMissing = inner !== item && !isObjectShape(inner);
  return !canBeMissing && inner !== String && inner !== Boolean;
}
