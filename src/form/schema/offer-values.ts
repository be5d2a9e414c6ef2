// Offering the values of one name to a schema. A form cannot tell a blank from a missing value, or one value from a list
// of one. So a schema that rejects what was submitted is offered the other meaning.
//
// | Submitted | Schema of `a`                  | Also offered | Retry                |
// | --------- | ------------------------------ | ------------ | -------------------- |
// | `a=`      | `z.coerce.number().optional()` | `undefined`  | `retryAsMissing`     |
// | `a=x`     | `z.array(z.string())`          | `["x"]`      | `retryAsList`        |
// | `a=&a=1`  | `z.array(z.coerce.number())`   | `["1"]`      | `retryWithoutBlanks` |

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isBlank, isMissing } from "../../shape/scalars.js";
import {
  isAccepted,
  isRejected,
  keysOfIssue,
  outputOf,
  runSchema,
  type SchemaResult,
} from "../../shape/schema.js";
import {
  accepts,
  givesList,
  ignoresInput,
  isSameAnswer,
  mayBeFallback,
  trial,
  wantsOnlyLists,
} from "./trials.js";

const LONGER_THAN_A_TUPLE = 10;

/** The result for one value, or for an absent field if `value` is `undefined`. */
export function offerSingle(schema: StandardSchemaV1, value: unknown): SchemaResult {
  let result = runSchema(schema, value);
  if (isBlank(value) && (isRejected(result) || isZero(outputOf(result))))
    result = retryAsMissing(schema, result);
  const mayWantList = isRejected(result) || (!isMissing(value) && mayBeFallback(result));
  return mayWantList ? retryAsList(schema, value, result) : result;
}

/** The result for a repeated name, a name that ends in `[]`, or an array of simple values. */
export function offerList(schema: StandardSchemaV1, values: unknown[]): SchemaResult {
  const result = runSchema(schema, values);
  if (!values.some(isBlank)) return result;
  if (values.length > 1) return retryWithoutBlanks(schema, values, result);
  if (!isRejected(result) && !makesZeroOfBlank(values, result)) return result;
  // For a schema that wants a list, `tags[]=` means the same as `tags=`.
  const asSingle = trial(schema, values[0]);
  const wantsList = !isSameAnswer(asSingle, result) && wantsOnlyLists(schema, asSingle);
  return wantsList ? offerSingle(schema, values[0]) : result;
}

/** Whether a list of this schema takes a single blank as an item. If not, the blank stands for an empty list. */
export function takesBlankItem(schema: StandardSchemaV1, blank: unknown): boolean {
  const result = runSchema(schema, blank);
  return !isRejected(result) && !(isZero(outputOf(result)) && accepts(schema, undefined));
}

/** The result for an absent field if the schema accepts that, and otherwise the first result. */
export function retryAsMissing(schema: StandardSchemaV1, first: SchemaResult): SchemaResult {
  const second = trial(schema, undefined);
  return isAccepted(second) ? second : first;
}

/** Tries a value as a list of one, and an absent field as `[]`. That result is used if the schema wants only lists. */
function retryAsList(schema: StandardSchemaV1, value: unknown, first: SchemaResult): SchemaResult {
  let result = trial(schema, value === undefined ? [] : [value]);
  if (isBlank(value) && (!givesList(result) || makesZeroOfBlank([value], result))) result = trial(schema, []);
  // A coercing schema accepts `[]` as 0 or as "", which must not make a required field pass.
  const isUsable = givesList(result) || (isRejected(first) && isRejected(result));
  if (!isUsable || isSameAnswer(first, result)) return first;
  if (!wantsOnlyLists(schema, first, value === undefined)) return first;
  if (!isRejected(result)) return result;
  // "Pick at least one" helps the user more than "expected an array". The field has no rows, so the paths are dropped.
  // `message` is named because it may be the getter of a class, which a spread does not copy.
  return { issues: Array.from(result.issues, (issue) => ({ ...issue, message: issue.message, path: [] })) };
}

/** Rails sends a blank before the values of a multi-select. Blanks are skipped if the items cannot be blank. */
function retryWithoutBlanks(schema: StandardSchemaV1, values: unknown[], first: SchemaResult): SchemaResult {
  const filled = values.filter((value) => !isBlank(value));
  if (isRejected(first)) {
    const others = [...first.issues].filter((issue) => !isBlank(values[Number(keysOfIssue(issue)[0])]));
    if (others.length === first.issues.length || !refusesAnyBlank(schema, filled)) return first;
    // The issues about other items are taken from the first result, where they have the numbers that were submitted.
    return others.some(({ path }) => path?.length) ? { issues: others } : runSchema(schema, filled);
  }
  const isFallback = mayBeFallback(first) && ignoresInput(schema, first);
  // A 0 may be what the schema means by a blank, so only the leading blank that Rails sends is skipped.
  const isLeadingZero = makesZeroOfBlank(values.slice(0, 1), first) && refusesAnyBlank(schema, filled);
  if (!isFallback && !isLeadingZero) return first;
  const second = trial(schema, isFallback ? filled : values.slice(1));
  return isAccepted(second) ? second : first;
}

/**
 * Whether the schema rejects a blank, or turns it into 0, even far down a list. A tuple does not look that far. Skipping
 * a blank in a tuple would move the later values to the wrong positions.
 */
function refusesAnyBlank(schema: StandardSchemaV1, [sample = ""]: unknown[]): boolean {
  const values = [...new Array<unknown>(LONGER_THAN_A_TUPLE).fill(sample), ""];
  const result = trial(schema, values);
  if (!isRejected(result)) return givesList(result) && isZero(result.value[LONGER_THAN_A_TUPLE]);
  return result.issues.some((issue) => keysOfIssue(issue)[0] === `${LONGER_THAN_A_TUPLE}`);
}

/** A coercing schema does this, because `Number("")` is 0. */
function makesZeroOfBlank(values: unknown[], result: SchemaResult): boolean {
  return givesList(result) && values.some((value, index) => isBlank(value) && isZero(result.value[index]));
}

function isZero(value: unknown): boolean {
  return value === 0 || value === 0n;
}
