// Compares a value in the data with the values that are written in a filter.
import type { Comparison, Operand, Order } from "../path/step.js";

/**
 * Whether one value meets the comparison. For `!=` this tests equality, as it does for `=`. The caller negates the
 * answer, because `[tags.*!=a]` means that no tag equals `a`.
 */
export function compare(value: unknown, { operator, operands }: Comparison): boolean {
  if (operator === "=" || operator === "!=") {
    for (const operand of operands) if (equals(value, operand)) return true;
    return false;
  }
  const operand = operands[0];
  if (typeof value === "string")
    return operand.number === undefined && isOrdered(value, operator, operand.text);
  if (typeof value === "number")
    return operand.number !== undefined && isOrdered(value, operator, operand.number);
  return typeof value === "bigint" && isOrdered(value, operator, exactNumber(operand));
}

function equals(value: unknown, operand: Operand): boolean {
  const { text, isQuoted, number } = operand;
  if (typeof value === "number") return value === number;
  if (isQuoted) return value === text;
  if (text === "null") return value === undefined || value === null;
  if (typeof value === "boolean") return text === (value ? "true" : "false");
  // biome-ignore lint/suspicious/noDoubleEquals: only `==` compares a bigint with a number, as in `7n == 7.0`.
  return typeof value === "bigint" ? value == exactNumber(operand) : value === text;
}

function isOrdered<Value>(left: Value, operator: Order, right: Value): boolean {
  if (operator === "<") return left < right;
  if (operator === ">") return left > right;
  return operator === "<=" ? left <= right : left >= right;
}

/** What a bigint is compared with. A long integer is read from its digits, since `number` may have rounded it. */
function exactNumber({ text, number }: Operand): number | bigint {
  if (number === undefined) return Number.NaN;
  const hasFractionOrExponent = /[.e]/i.test(text);
  return hasFractionOrExponent ? number : BigInt(text);
}
