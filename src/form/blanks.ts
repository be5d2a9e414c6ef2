// When a blank stands for no value. A form sends a blank for each empty input, and some forms send one to show that a list
// exists. The rules differ slightly, so each has a function. `schema/offer-values.ts` has the retries for a schema.
//
// | Submitted        | Shape of `a`              | Result       | Rule                |
// | ---------------- | ------------------------- | ------------ | ------------------- |
// | `a=`             | `optional(Number)`        | Left out     | `isLeftBlank`       |
// | `a[b]=`          | `optional({ b: Number })` | Left out     | `isUnfilledObject`  |
// | `a=`             | `[Number]`                | `[]`         | `isPlaceholder`     |
// | `a=&a=1`         | `[Number]`                | `[1]`        | `isSkippedItem`     |
// | `a[0]=&a[1].b=1` | `[{ b: Number }]`         | `[{ b: 1 }]` | `isBlankRow`        |
// | `a=&a.b=x`       | `z.object({ b: … })`      | `{ b: "x" }` | `withoutBlankValue` |

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isBlank, isMissing } from "../shape/scalars.js";
import { isAccepted, isSchema } from "../shape/schema.js";
import { isListShape, isObjectShape, type Shape, withoutOptional } from "../shape/shape.js";
import { rootPlace } from "../walk/place.js";
import { endsHere, type FormField } from "./field.js";
import { Group } from "./group.js";
import { OWN_KEYS } from "./modes.js";
import { hasProblems, type Reading } from "./reading.js";
import { buildInput } from "./schema/input.js";
import { takesBlankItem } from "./schema/offer-values.js";
import { accepts, rejectsPart, trial } from "./schema/trials.js";

/** Whether an optional field is a single blank that counts as missing. */
export function isLeftBlank(group: Group, shape: Shape): boolean {
  if (!hasOneBlank(group) || group.hasRows || group.unnumbered || group.container) return false;
  if (isListShape(shape)) return !group.hasNestedFields && !takesBlank(shape[0]);
  return !isObjectShape(shape) && !takesBlank(shape);
}

/** Whether nothing in an optional object was filled in, and its blanks are not valid. */
export function isUnfilledObject(group: Group, shape: Shape, reading: Reading): boolean {
  // In a parsed body, the fields `a[0]` and `a[1]` arrive as several values.
  const hasParts = group.hasNestedFields || group.values.length > 1;
  const isObject = isObjectShape(shape) || (isSchema(shape) && hasParts);
  return isObject && reading.presence !== "filled" && hasProblems(reading);
}

/** Whether a list's values are blanks that only show that the list exists. */
export function isPlaceholder(group: Group, item: Shape): boolean {
  const inner = withoutOptional(item);
  if (isObjectShape(inner)) return group.values.every(isBlank);
  if (!hasOneBlank(group)) return false;
  if (group.hasRows) return true;
  if (isSchema(item)) return !takesBlankItem(item, group.values[0]);
  const isOptional = inner !== item;
  return !isOptional && !takesBlank(item);
}

/** Rails sends a blank before the values of a multi-select. It is skipped if it is not a valid item. */
export function isSkippedItem(value: unknown, item: Reading): boolean {
  return isBlank(value) && hasProblems(item);
}

/** Express parses `rows=&rows[0][qty]=1` as `["", { qty: "1" }]`, and that blank must not become a row. */
export function isBlankRow(fields: readonly FormField[]): boolean {
  return fields.every((field) => endsHere(field) && isMissing(field.value));
}

/** Drops the blank of `home=&home[city]=Oslo`, if the schema does not accept a blank and wants the nested names. */
export function withoutBlankValue(group: Group, schema: StandardSchemaV1): Group {
  if (!hasOneBlank(group) || !group.hasNestedFields || accepts(schema, group.values[0])) return group;
  const nested = group.fields.filter((field) => !endsHere(field) || !isBlank(field.value));
  const result = trial(schema, buildInput(rootPlace(undefined), nested, OWN_KEYS).value);
  return isAccepted(result) || rejectsPart(result) ? new Group(nested, OWN_KEYS) : group;
}

/** A blank is `""` for `String`, and `false` for `Boolean`. */
function takesBlank(shape: Shape): boolean {
  return shape === String || shape === Boolean;
}

function hasOneBlank({ values }: Group): boolean {
  return values.length === 1 && isBlank(values[0]);
}
