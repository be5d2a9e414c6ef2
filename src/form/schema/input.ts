// A schema does not say which fields it wants, so it receives all the names below its own as nested data.

import { MAX_ISSUES } from "../../shape/problems.js";
import { isBlank } from "../../shape/scalars.js";
import { type Place, pathTo } from "../../walk/place.js";
import type { FormField } from "../field.js";
import { Group } from "../group.js";
import { type GroupMode, ITEMS_AS_ROWS } from "../modes.js";
import {
  addPartTo,
  badField,
  placeBelow,
  type Reading,
  readingOf,
  tooDeepField,
  UNNUMBERED_ROW,
  VALUES_AND_ROWS,
} from "../reading.js";

/**
 * `a=1&a=2&b[0]=3&c[d]=4` gives `{ a: ["1", "2"], b: ["3"], c: { d: "4" } }`. At the paths in `switched`, a list becomes
 * a record, and an array with holes becomes a list.
 */
export function buildInput(
  place: Place,
  fields: readonly FormField[],
  mode: GroupMode,
  switched?: ReadonlySet<string>,
): Reading {
  const group = new Group(fields, switched?.has(pathTo(place)) ? ITEMS_AS_ROWS : mode);
  return inputOfGroup(place, group, mode, switched);
}

export function inputOfGroup(
  place: Place,
  group: Group,
  mode: GroupMode,
  switched?: ReadonlySet<string>,
): Reading {
  const { values, below, hasRows } = group;
  if (group.isTooDeep) return tooDeepField(place);
  if (group.unnumbered) return badField(place, UNNUMBERED_ROW);
  if (values.length > 0 && hasRows) return badField(place, VALUES_AND_ROWS);
  // A value wins over the names below it, because an input with `dirname` sends both `note` and `note.dir`.
  if (values.length > 0 || !group.hasNestedFields) return inputOfValues(group);

  const rows = [...group.rows()];
  const entries: [key: string | number, value: unknown][] = [];
  const input = readingOf<unknown>(undefined, "blank");
  for (const [key, partFields] of [...rows, ...(below ?? [])]) {
    const part = buildInput(placeBelow(place, key), partFields, mode, switched);
    entries.push([key, part.value]);
    addPartTo(input, part);
    // An object that contains itself has no end, so the work stops once no more problems can be reported.
    if (input.problems.length >= MAX_ISSUES) break;
  }
  const countsFromZero = rows.at(-1)?.[0] === rows.length - 1;
  const isArray = !below && spellsList(group, countsFromZero);
  input.value = isArray ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  return input;
}

function spellsList({ container, mode }: Group, countsFromZero: boolean): boolean {
  if (mode === ITEMS_AS_ROWS) return container === "arrayWithHoles";
  if (mode.keepsOwnKeys && container === "object") return false;
  // Names that skip a number may be the keys of a record.
  return countsFromZero || container === "array";
}

function inputOfValues({ values, isList, container, fields }: Group): Reading {
  const presence = values.every(isBlank) ? "blank" : "filled";
  if (isList || values.length > 1) return readingOf(values, presence);
  if (values.length === 1) return readingOf(values[0], presence);
  const isNull = !container && fields.some(({ value }) => value === null);
  // A `null` fills in nothing, so it does not make the other fields of an optional object required.
  return readingOf(isNull ? null : {}, "blank");
}
