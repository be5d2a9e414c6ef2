// A schema does not say which fields it wants, so it receives all the names below its own as nested data.

import { isIndex } from "../path/step.js";
import type { Conversion } from "../shape/convert.js";
import type { Place } from "../walk/place.js";
import { isUntouchedFile } from "./files.js";
import { type FormField, Group, type Selection } from "./group.js";
import {
  combine,
  type Presence,
  placeBelow,
  presenceOf,
  type Reading,
  refuseField,
  refuseTooDeep,
  refuseUnnumberedRow,
} from "./reading.js";

const EVERYTHING: Selection = {
  wantsKey: () => true,
  wantsRows: false,
  wantsItemsAsKeys: false,
  wantsNull: true,
};

/** Untouched file inputs are left out, so an object that has no other fields is missing, and not `{}`. */
export function groupForSchema(fields: readonly FormField[]): Group {
  const submitted = fields.filter(({ value }) => !isUntouchedFile(value));
  return new Group(submitted, EVERYTHING);
}

/**
 * Builds the nested data for a schema. `a=1&a=2&b[0]=3&c[d]=4` gives `{ a: ["1", "2"], b: ["3"], c: { d: "4" } }`.
 * `sparseAs` says what an array with holes becomes: a record that keeps its numbers, or a list without the holes.
 */
export function buildInput(
  conversion: Conversion,
  place: Place,
  group: Group,
  sparseAs: "record" | "list",
): Reading {
  const { values, below, isList } = group;
  if (group.isTooDeep) return refuseTooDeep(conversion, place);
  if (group.unnumbered) return refuseUnnumberedRow(conversion, place);
  if (!below) {
    const presence = combine("blank", presenceOf(values));
    if (isList || values.length > 1) return { value: values, presence };
    return { value: values.length === 1 ? values[0] : {}, presence };
  }
  if (values.length > 0) return refuseField(conversion, place, "has both a value and nested fields");

  const rowKeys = [...below.keys()].filter(isIndex).sort((left, right) => Number(left) - Number(right));
  // Numbers with gaps may be the keys of a record. They make an array only if a parsed body already had them in one.
  const wasArray = group.hasArrayOfRows || (group.hasSparseArray && sparseAs === "list");
  const hasNoGaps = rowKeys.at(-1) === `${rowKeys.length - 1}`;
  const isArray = rowKeys.length === below.size && (wasArray || hasNoGaps);
  const problemsBefore = conversion.problems.count;
  const entries: [key: string, value: unknown][] = [];
  let presence: Presence = "blank";
  for (const key of isArray ? rowKeys : below.keys()) {
    const child = new Group(group.fieldsAt(key), EVERYTHING);
    const input = buildInput(conversion, placeBelow(place, key), child, sparseAs);
    entries.push([key, input.value]);
    presence = combine(presence, input.presence);
    // A record that contains itself has no end, so the work stops once no more problems can be reported.
    if (conversion.problems.isFull && conversion.problems.count > problemsBefore) break;
  }
  return { value: isArray ? entries.map(([, value]) => value) : Object.fromEntries(entries), presence };
}
