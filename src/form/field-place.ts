// The place of a field, which serves only to name it in an error.
import type { PathError } from "../error.js";
import { type Route, toRoute } from "../path/route.js";
import { keyStep } from "../path/step.js";
import { type Place, rootPlace } from "../walk/place.js";
import { placeError } from "../walk/report.js";
import { MAX_NESTING } from "./names.js";

export function placeBelow(place: Place, key: string): Place {
  return place.below("plain", keyStep(key, "bare"), key, undefined);
}

/** A form has no path of its own, so its errors give that of the root. */
const WHOLE_FORM = "";

/** Runs a conversion of `getAs` on a value, at the field's place. */
export function atField(
  place: Place,
  value: unknown,
  convert: (route: Route, at: Place) => unknown,
): unknown {
  return convert(
    toRoute(WHOLE_FORM),
    place.parent?.below("plain", place.step, place.key, value) ?? rootPlace(value),
  );
}

export function fieldError(place: Place, fault: string, code: "shape" | "limit" = "shape"): PathError {
  return placeError(code, toRoute(WHOLE_FORM), place, (where) => `The field at ${where} ${fault}`);
}

export function unnumberedRow(place: Place): PathError {
  return fieldError(place, "has a row without a number");
}

export function tooDeep(place: Place): PathError {
  return fieldError(
    place,
    `has names below it, past the ${MAX_NESTING} levels that a form may have`,
    "limit",
  );
}
