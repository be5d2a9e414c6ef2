// Converting a group of fields to a shape. Numbers, strings and schemas are converted as `getAs` does it.

import type { Fields } from "../containers/kind.js";
import { putField } from "../containers/object.js";
import { isIndex } from "../path/step.js";
import { convertLone } from "../shape/convert.js";
import { isSchema, validate } from "../shape/schema.js";
import { innerOf, isListShape, type Shape, withoutOptional } from "../shape/shape.js";
import type { Place } from "../walk/place.js";
import { isAsked, isLeftBlank, isLoneBlank, isObjectShape, scalarsOf } from "./asked.js";
import { atField, fieldError, placeBelow, tooDeep, unnumberedRow } from "./field-place.js";
import { type Group, groupAt, groupOf, rowsOf, withoutRows } from "./names.js";
import { spell } from "./spell.js";

const TICKED = ["on", "true", "1", "yes"];
const UNTICKED = ["off", "false", "0", "no", ""];

/** `place` only names the field. `group` is `undefined` where no field has its name. */
export function readField(place: Place, group: Group | undefined, shape: Shape): unknown {
  const inner = innerOf(shape);
  if (inner)
    return group && isAsked(group, inner) && !isLeftBlank(group, inner)
      ? readField(place, group, inner)
      : undefined;
  if (group?.isTooDeep) throw tooDeep(place);
  if (isSchema(shape))
    return atField(place, group && spell(place, group), (route, at) => validate(route, at, shape));
  if (isListShape(shape)) return group ? readList(place, group, shape[0]) : [];
  return isObjectShape(shape) ? readObject(place, group, shape) : readScalar(place, group, shape);
}

function readObject(place: Place, group: Group | undefined, shape: Record<string, Shape>): unknown {
  const fields: Fields = {};
  for (const [key, field] of Object.entries(shape)) {
    const value = readField(placeBelow(place, key), groupAt(group, key), field);
    if (value !== undefined) putField(fields, key, value);
  }
  return fields;
}

function readList(place: Place, group: Group, item: Shape): unknown[] {
  const wanted = withoutOptional(item);
  // An empty field is how a form says "none", unless it can be an item. Beside rows it only announces them.
  const canBeBlank =
    wanted === String ||
    wanted === Boolean ||
    isSchema(wanted) ||
    (wanted !== item && !isObjectShape(wanted));
  const values = isLoneBlank(group) && (!canBeBlank || rowsOf(group).length > 0) ? [] : group.values;
  const rows = rowsOf(group).filter(([, row]) => isAsked(row, item));
  const isLost = ([key, row]: [string, Group]): boolean => !isIndex(key) && isAsked(row, item);
  if (isAsked(group.unnumbered, item) || [...(group.below ?? [])].some(isLost)) {
    throw unnumberedRow(place);
  }
  if (values.length > 0 && rows.length > 0) throw fieldError(place, "has both values and numbered rows");
  if (values.length > 0 && isObjectShape(wanted))
    throw fieldError(place, "has a value, where rows of fields are wanted");
  // Fields that are those of an item, and of no row, are a list of one.
  if (isObjectShape(wanted) && isAsked(withoutRows(group), wanted)) {
    if (rows.length > 0) throw unnumberedRow(place);
    return [readField(place, group, item)];
  }
  return [
    ...rows.map(([key, row]) => readField(placeBelow(place, key), row, item)),
    ...values.map((value) => readField(place, groupOf(value), item)),
  ];
}

function readScalar(place: Place, group: Group | undefined, shape: Shape): unknown {
  const values = group ? scalarsOf(group) : [];
  // A hidden input before a checkbox sends the value for when that is not ticked.
  if (shape === Boolean) return values.length > 0 && toTicked(place, values.at(-1));
  if (values.length > 1) throw fieldError(place, `has ${values.length} values, where one is wanted`);
  return atField(place, values[0], (route, at) => convertLone({ route, strict: false }, at, shape, true));
}

function toTicked(place: Place, value: unknown): boolean {
  const word = typeof value === "object" ? "?" : String(value).trim().toLowerCase();
  if (TICKED.includes(word) || UNTICKED.includes(word)) return TICKED.includes(word);
  throw fieldError(place, `is none of ${JSON.stringify([...TICKED, ...UNTICKED])}`);
}
