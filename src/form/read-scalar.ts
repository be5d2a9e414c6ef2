// Reading a field as a `String`, a `Number` or a `Boolean`.

import { type Conversion, convertScalar } from "../shape/convert.js";
import type { Shape } from "../shape/shape.js";
import type { Place } from "../walk/place.js";
import { Group, type Selection } from "./group.js";
import { presenceOf, type Reading, refuseField, withValue } from "./reading.js";

/**
 * A scalar also takes numbered rows, so `age[0]=5` gives `age` the value 5. `getAs` unwraps a list of one in the same
 * way.
 */
export const FOR_SCALAR: Selection = {
  wantsKey: () => false,
  wantsRows: true,
  wantsItemsAsKeys: false,
  wantsNull: false,
};

const TICKED = ["on", "true", "1", "yes"];
const UNTICKED = ["off", "false", "0", "no", ""];

export function readScalar(conversion: Conversion, place: Place, group: Group, shape: Shape): Reading {
  const values = valuesOf(group);
  const presence = presenceOf(values);
  if (shape === Boolean) {
    // The hidden value of an unticked box is sent without the user filling in anything.
    const isUnticked = values.length > 0 && values.every((value) => isOneOf(UNTICKED, value));
    return { value: readCheckbox(conversion, place, values), presence: isUnticked ? "blank" : presence };
  }
  if (values.length > 1) {
    refuseField(conversion, place, `has ${values.length} values, but the shape expects one`);
    return { value: undefined, presence };
  }
  return { value: convertScalar(conversion, withValue(place, values[0]), shape, true), presence };
}

function valuesOf(group: Group): unknown[] {
  if (!group.hasRows) return group.values;
  const rows = Array.from(group.rows(), ([, fields]) => new Group(fields, FOR_SCALAR));
  return [...group.values, ...rows.flatMap((row) => row.values)];
}

/** A hidden input may send the unticked value too. Rails puts it before the checkbox, and ASP.NET puts it after. */
function readCheckbox(conversion: Conversion, place: Place, values: unknown[]): boolean {
  if (values.some((value) => isOneOf(TICKED, value))) return true;
  if (values.length > 0 && !isOneOf(UNTICKED, values.at(-1))) {
    const words = [...TICKED, ...UNTICKED].map((word) => `"${word}"`).join(", ");
    refuseField(conversion, place, `is not a checkbox value. Expected one of ${words}`);
  }
  return false;
}

function isOneOf(words: string[], value: unknown): boolean {
  return typeof value !== "object" && words.includes(String(value).trim().toLowerCase());
}
