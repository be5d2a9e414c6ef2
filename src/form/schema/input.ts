// A schema does not say which fields it wants, so it receives all the names below its own as nested data.

import { MAX_ISSUES } from "../../shape/problems.js";
import { isBlank } from "../../shape/scalars.js";
import { type Place, pathTo } from "../../walk/place.js";
import { type FormField, Group, type Selection } from "../group.js";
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

/** One of the ways to turn fields into data. */
export interface InputStyle extends Selection {
  /** The paths at which numbered names become an object in place of an array, or an array in place of an object. */
  readonly switched?: ReadonlySet<string>;
}

/** A parsed object stays as it is. */
export const OWN_KEYS: InputStyle = { keepsNullItems: true, keepsOwnKeys: true };

/** The keys of a parsed object are read as names. */
export const KEYS_AS_NAMES: InputStyle = { keepsNullItems: true };

/** `a=1&a=2&b[0]=3&c[d]=4` gives `{ a: ["1", "2"], b: ["3"], c: { d: "4" } }`. */
export function buildInput(place: Place, fields: readonly FormField[], style: InputStyle): Reading {
  const isSwitched = !!style.switched?.has(pathTo(place));
  return inputOfGroup(
    place,
    new Group(fields, isSwitched ? { ...style, numbersItems: true } : style),
    style,
    isSwitched,
  );
}

export function inputOfGroup(place: Place, group: Group, style: InputStyle, isSwitched = false): Reading {
  const { values, below, hasRows, container } = group;
  if (group.isTooDeep) return tooDeepField(place);
  if (group.unnumbered) return badField(place, UNNUMBERED_ROW);
  if (values.length > 0 && hasRows) return badField(place, VALUES_AND_ROWS);
  // A value wins over the names below it, because an input with `dirname` sends both `note` and `note.dir`.
  if (values.length > 0 || !group.hasNestedFields) return inputOfValues(group);

  const rows = [...group.rows()];
  const entries: [key: string | number, value: unknown][] = [];
  const input = readingOf<unknown>(undefined, "blank");
  for (const [key, partFields] of [...rows, ...(below ?? [])]) {
    const part = buildInput(placeBelow(place, key), partFields, style);
    entries.push([key, part.value]);
    addPartTo(input, part);
    // An object that contains itself has no end, so the work stops once no more problems can be reported.
    if (input.problems.length >= MAX_ISSUES) break;
  }
  // Names that skip a number may be the keys of a record.
  const countsFromZero =
    rows.at(-1)?.[0] === rows.length - 1 && !(container === "object" && style.keepsOwnKeys);
  const isArray = isSwitched ? container === "arrayWithHoles" : countsFromZero || container === "array";
  input.value = isArray && !below ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  return input;
}

function inputOfValues({ values, isList, container, fields }: Group): Reading {
  const presence = values.every(isBlank) ? "blank" : "filled";
  if (isList || values.length > 1) return readingOf(values, presence);
  if (values.length === 1) return readingOf(values[0], presence);
  const isNull = !container && fields.some(({ value }) => value === null);
  // A `null` fills in nothing, so it does not make the other fields of an optional object required.
  return readingOf(isNull ? null : {}, "blank");
}
