// Whether a value passes a filter's comparison.
import type { Comparison } from "../path/filter.js";

export function compare(value: unknown, { order, takesEqual, text, isBare, number }: Comparison): boolean {
  let given = value as string | number;
  let other: string | number = text;
  if (typeof value === "number" || typeof value === "bigint") {
    if (number === undefined) return !(order || takesEqual);
    // A bigint compares exactly with digits, which a number may have rounded.
    if (typeof value === "number" || /[.e]/i.test(text)) other = number;
  } else if (!order) {
    if (isBare && text === "null") return (value === undefined || value === null) === takesEqual;
    if (isBare && typeof value === "boolean") given = `${value}`;
    return (given === text) === takesEqual;
  } else if (typeof value !== "string" || number !== undefined) return false;

  if (given <= other && given >= other) return takesEqual;
  return order ? (order < 0 ? given < other : given > other) : !takesEqual;
}
