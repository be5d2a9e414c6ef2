// What all the readers of a form share.

import { keyStep } from "../path/step.js";
import type { Conversion } from "../shape/convert.js";
import { isBlank } from "../shape/scalars.js";
import { Place } from "../walk/place.js";
import type { Group } from "./group.js";
import { MAX_PARTS } from "./names.js";

/**
 * What the form holds of the fields that a shape asks for, from least to most:
 *
 * - `absent`: none of them.
 * - `onlyRows`: none of them, but other fields show that a list has rows.
 * - `blank`: some of them, all blank or unticked.
 * - `filled`: at least one that is not blank.
 */
export type Presence = "absent" | "onlyRows" | "blank" | "filled";

const RANKS: Record<Presence, number> = { absent: 0, onlyRows: 1, blank: 2, filled: 3 };

/** The result of reading fields with a shape. The value is meaningless if the reader recorded a problem. */
export interface Reading {
  readonly value: unknown;
  readonly presence: Presence;
}

export const ABSENT: Reading = { value: undefined, presence: "absent" };

export function presenceOf(values: readonly unknown[]): Presence {
  if (values.length === 0) return "absent";
  return values.every(isBlank) ? "blank" : "filled";
}

/** The presence of two sets of fields taken together. */
export function combine(left: Presence, right: Presence): Presence {
  return RANKS[left] >= RANKS[right] ? left : right;
}

export function hasFields({ presence }: Reading): boolean {
  return presence === "blank" || presence === "filled";
}

export function hasOneBlank({ values }: Group): boolean {
  return values.length === 1 && isBlank(values[0]);
}

/** The place of a field serves only to print its path in an error, and printing uses the key but not the step. */
const ANY_STEP = /* @__PURE__ */ keyStep("", "bare");

export function placeBelow(place: Place, key: string | number): Place {
  return place.below("plain", ANY_STEP, key, undefined);
}

export function withValue({ parent, within, step, key }: Place, value: unknown): Place {
  return new Place(parent, within, step, key, value);
}

/** Records a problem with a field. `fault` is the rest of a sentence that starts with "The field at a.b". */
export function refuseField({ problems }: Conversion, place: Place, fault: string): Reading {
  problems.add({ place, explain: (where) => `The field at ${where} ${fault}` });
  return { value: undefined, presence: "filled" };
}

export function refuseUnnumberedRow(conversion: Conversion, place: Place): Reading {
  return refuseField(conversion, place, "has a row without a number. Number each row, as in rows[0][qty]");
}

export function refuseTooDeep({ problems }: Conversion, place: Place): Reading {
  const explain = (where: string): string =>
    `The field at ${where} is nested too deeply. A name can have at most ${MAX_PARTS} parts`;
  problems.add({ place, explain, code: "limit" });
  return { value: undefined, presence: "filled" };
}
