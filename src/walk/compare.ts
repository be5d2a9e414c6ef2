// Compares a value in the data with the values that are written in a filter.
import type { Comparison, Operand, Order } from "../path/step.js";

/**
 * Whether one value meets the comparison. For `!=` this tests equality, as it does for `=`. The caller negates the
 * answer, because `[tags.*!=a]` means that no tag equals `a`.
 */
export function compare(value: unknown, { operator, operands }: Comparison): boolean {
  const order = operator === "=" || operator === "!=" ? undefined : operator;
  for (const operand of operands) if (meets(value, order, operand)) return true;
  return false;
}

/** The type of the value decides how the operand is read: `[id=7]` finds `7`, `7n` and `"7"`. */
function meets(value: unknown, order: Order | undefined, { text, literal }: Operand): boolean {
  if (literal === null) return value === undefined || value === null;
  // Text is never ordered against a number, because "10" would come before "9".
  if (typeof value === "string")
    return !(order && typeof literal === "number") && relates(value, order, text);
  if (typeof literal !== "number") return !order && value === literal;
  if (typeof value === "bigint") return relates(value, order, exactNumber(text));
  return typeof value === "number" && relates(value, order, literal);
}

/** Whether the two values are in the given order. If there is no order, they must be equal. */
function relates<Value>(left: Value, order: Order | undefined, right: Value): boolean {
  // biome-ignore lint/suspicious/noDoubleEquals: only `==` compares a bigint with a number, as in `7n == 7.0`.
  if (!order) return left == right;
  if (order === "<") return left < right;
  if (order === ">") return left > right;
  return order === "<=" ? left <= right : left >= right;
}

/** What a bigint is compared with. An integer is read as a bigint, because a number would round a long one. */
function exactNumber(text: string): number | bigint {
  const hasFractionOrExponent = /[.e]/i.test(text);
  return hasFractionOrExponent ? Number(text) : BigInt(text);
}
