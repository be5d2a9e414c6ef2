// Compares a value in the data with the values that are written in a filter.
import type { Comparison, Operand, Order } from "../path/step.js";

/**
 * Whether one value meets the comparison. For `!=` this tests equality, as it does for `=`. The caller negates the
 * answer, because `[tags.*!=a]` means that no tag equals `a`.
 */
export function compare(value: unknown, { operator, operands }: Comparison): boolean {
  const order = operator === "=" || operator === "!=" ? undefined : operator;
  // This runs for every item, and an indexed loop is measurably faster here than `for…of`.
  for (let index = 0; index < operands.length; index++) {
    if (meets(value, order, operands[index] as Operand)) return true;
  }
  return false;
}

/** The type of the value decides how the operand is read: `[id=7]` finds `7`, `7n` and `"7"`. */
function meets(value: unknown, order: Order | undefined, { text, literal }: Operand): boolean {
  if (typeof value === "number") return typeof literal === "number" && relates(value, order, literal);
  if (literal === null) return value === undefined || value === null;
  // Text is never ordered against a number, because "10" would come before "9".
  if (typeof value === "string")
    return !(order && typeof literal === "number") && relates(value, order, text);
  if (typeof literal !== "number") return !order && value === literal;
  return typeof value === "bigint" && relates(value, order, exactNumber(text));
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
