// "Where this path finds something, set that path to that value", over records of any structure.
import { isDeepStrictEqual } from "node:util";
import { entries, get, getAs, getOrThrow, has, PathError, setIn } from "keytrail";

export interface Rule {
  where: string;
  /** A value that `where` must find, for what a filter cannot say, such as a whole object. */
  is: unknown;
  set: string;
  to: unknown;
}

/** A fault that the author of the rules can mend. */
export class RuleError extends Error {}

function blame<Result>(culprit: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof PathError ? new RuleError(`${culprit}: ${error.message}`) : error;
  }
}

/** Checks every rule before any runs, so that a bad one cannot hide behind records that never match. */
export function readRules(json: unknown): Rule[] {
  if (!Array.isArray(json)) throw new RuleError("The rules must be a list: [ { … }, { … } ]");
  return json.map((rule: unknown, position) =>
    blame(`Rule ${position + 1}`, () => ({
      where: readPath(rule, "where"),
      is: get(rule, "is"),
      set: readPath(rule, "set"),
      to: getOrThrow(rule, "to"),
    })),
  );
}

function readPath(rule: unknown, field: "where" | "set"): string {
  getOrThrow(rule, field);
  const path = getAs(rule, field, String, { strict: true }) ?? "";
  // Reading from nothing fails only if the path is malformed.
  has({}, path);
  if (path === "") throw new PathError("syntax", `"${field}" needs a path`, { path });
  return path;
}

/** Each rule sees what the earlier ones did. The records themselves are not changed. */
export function applyRules(rules: Rule[], records: unknown[]): unknown[] {
  return records.map((record, row) =>
    rules.reduce(
      (current, rule, position) =>
        blame(`Rule ${position + 1}, on record ${row + 1}`, () => applyRule(rule, current)),
      record,
    ),
  );
}

function applyRule(rule: Rule, record: unknown): unknown {
  const found = entries(record, rule.where);
  const applies = found.some(([, value]) => rule.is === undefined || isDeepStrictEqual(value, rule.is));
  return applies ? setIn(record, rule.set, rule.to) : record;
}
