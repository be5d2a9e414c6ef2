// Compares a value in the data with the values that are written in a filter.
import type { Comparison, Operand, Order } from "../path/step.js";

/**
 * Whether one value meets the comparison. For `!=` this tests equality, as it does for `=`. The caller negates the
 * answer, because `[tags.*!=a]` means that no tag equals `a`.
 */
export function compare(value: unknown, { order, operands }: Comparison): boolean {
  if (order === undefined) {
    for (const operand of operands) if (equals(value, operand)) return true;
    return false;
  }
  const { text, literal } = operands[0];
  if (typeof literal !== "number") return typeof value === "string" && isOrdered(value, order, text);
  if (typeof value === "bigint") return isOrdered(value, order, exactNumber(text));
  return typeof value === "number" && isOrdered(value, order, literal);
}

function equals(value: unknown, { text, literal }: Operand): boolean {
  if (literal === null) return value === undefined || value === null;
  if (typeof value === "string") return value === text;
  // biome-ignore lint/suspicious/noDoubleEquals: only `==` compares a bigint with a number, as in `7n == 7.0`.
  if (typeof value === "bigint") return typeof literal === "number" && value == exactNumber(text);
  return value === literal;
}

function isOrdered<Value>(left: Value, order: Order, right: Value): boolean {
  if (order === "<") return left < right;
  if (order === ">") return left > right;
  return order === "<=" ? left <= right : left >= right;
}

/** What a bigint is compared with. An integer is read as a bigint, because a number would round a long one. */
function exactNumber(text: string): number | bigint {
  const hasFractionOrExponent = /[.e]/i.test(text);
  return hasFractionOrExponent ? Number(text) : BigInt(text);
}
