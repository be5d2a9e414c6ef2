// Reading a field as a `String`, a `Number` or a `Boolean`.

import { convertScalar, isBlank } from "../shape/scalars.js";
import type { Shape } from "../shape/shape.js";
import type { Place } from "../walk/place.js";
import { Group } from "./group.js";
import { PLAIN } from "./modes.js";
import { badField, OBJECT_FOR_VALUE, type Presence, type Reading, readingOf, withValue } from "./reading.js";

const TICKED = ["on", "true", "1", "yes"];
const UNTICKED = ["off", "false", "0", "no", ""];

/** Other names below the field are ignored, because an image button named `go` sends `go.x` and `go.y`. */
export function readScalar(place: Place, group: Group, shape: Shape): Reading {
  let { values } = group;
  if (group.container === "object") return badField(place, OBJECT_FOR_VALUE);
  if (group.hasRows) {
    // `age[0]=5` gives `age` the value 5. `getAs` unwraps a list of one in the same way.
    const rows = Array.from(group.rows(), ([, fields]) => new Group(fields, PLAIN));
    if (rows.some((row) => row.container)) return badField(place, OBJECT_FOR_VALUE);
    values = [...values, ...rows.flatMap((row) => row.values)];
  }
  if (shape === Boolean) return readCheckbox(place, values);
  const presence = presenceOf(values, isBlank);
  if (values.length > 1) {
    return badField(place, `has ${values.length} values, but the shape expects one`, presence);
  }
  const scalar = convertScalar(withValue(place, values[0]), shape, true, false);
  return typeof scalar === "object" ? readingOf(undefined, presence, [scalar]) : readingOf(scalar, presence);
}

/** A hidden input may send the unticked value too. Rails puts it before the checkbox, and ASP.NET puts it after. */
function readCheckbox(place: Place, values: unknown[]): Reading {
  if (values.every((value) => isTicked(value) || isUnticked(value))) {
    return readingOf(values.some(isTicked), presenceOf(values, isUnticked));
  }
  const words = [...TICKED, ...UNTICKED].map((word) => `"${word}"`).join(", ");
  return badField(place, `is not a checkbox value. Expected one of ${words}`);
}

function presenceOf(values: unknown[], isUnfilled: (value: unknown) => boolean): Presence {
  if (values.length === 0) return "absent";
  return values.every(isUnfilled) ? "blank" : "filled";
}

function isTicked(value: unknown): boolean {
  return isAmong(TICKED, value);
}

function isUnticked(value: unknown): boolean {
  return isAmong(UNTICKED, value);
}

function isAmong(words: string[], value: unknown): boolean {
  return typeof value !== "object" && words.includes(String(value).trim().toLowerCase());
}
