// What all the readers of a form share.

import { keyStep } from "../path/step.js";
import { joinProblems, NO_PROBLEMS, type Problems } from "../shape/problems.js";
import { Place } from "../walk/place.js";
import { MAX_PARTS } from "./names.js";

/**
 * How much of what a shape asks for was submitted, from least to most:
 *
 * - `absent`: no wanted field.
 * - `onlyRows`: no wanted field, but a list has rows.
 * - `onlyNull`: only a required field whose value is `null`.
 * - `blank`: only blank or unticked fields.
 * - `filled`: at least one field that is not blank.
 */
export type Presence = keyof typeof RANKS;

const RANKS = { absent: 0, onlyRows: 1, onlyNull: 2, blank: 3, filled: 4 };

/** The result of reading fields with a shape. The value is meaningless if there are problems. */
export interface Reading<Value = unknown> {
  value: Value;
  presence: Presence;
  problems: Problems;
}

export function readingOf<Value>(value: Value, presence: Presence, problems = NO_PROBLEMS): Reading<Value> {
  return { value, presence, problems };
}

/** Adds the presence and the problems of a part to the reading of the object or the list that has the part. */
export function addPartTo(whole: Reading, { presence, problems }: Reading): void {
  if (RANKS[presence] > RANKS[whole.presence]) whole.presence = presence;
  whole.problems = joinProblems(whole.problems, problems);
}

export function hasFields({ presence }: Reading): boolean {
  return RANKS[presence] >= RANKS.onlyNull;
}

export function hasProblems({ problems }: Reading): boolean {
  return problems.length > 0;
}

/** The place of a field serves only to print its path in an error, and printing uses the key but not the step. */
const ANY_STEP = /* @__PURE__ */ keyStep("", "bare");

export function placeBelow(place: Place, key: string | number): Place {
  return place.below("plain", ANY_STEP, key, undefined);
}

export function withValue({ parent, within, step, key }: Place, value: unknown): Place {
  return new Place(parent, within, step, key, value);
}

export const OBJECT_FOR_VALUE = "is an object, but the shape expects a single value";
export const UNNUMBERED_ROW = "has a row without a number. Number each row, as in rows[0][qty]";
export const VALUES_AND_ROWS = "has both values and numbered rows";

/** The reading of a bad field. `fault` is the rest of a sentence that starts with "The field at a.b". */
export function badField(place: Place, fault: string, presence: Presence = "filled"): Reading {
  return readingOf(undefined, presence, [{ place, explain: (where) => `The field at ${where} ${fault}` }]);
}

export function tooDeepField(place: Place): Reading {
  const explain = (where: string): string =>
    `The field at ${where} is nested too deeply. A name can have at most ${MAX_PARTS} parts`;
  return readingOf(undefined, "filled", [{ place, explain, code: "limit" }]);
}
