// A value object is a class instance that stands for one value, such as a Decimal, a Luxon date or an ObjectId.
// Its fields are implementation details, so `**` does not search them.
import { isClassless, kindOf, tagOf } from "./kind.js";
import { isError, isUrl } from "./object.js";

interface Serialisable {
  toJSON(): unknown;
}

/** Whether the instance's `toJSON` returns one primitive value. The twin in the types is `Searched`. */
export function isValueObject(instance: unknown): boolean {
  const candidate = instance as Partial<Serialisable>;
  let json: unknown;
  try {
    // A URL or an Error may serialise as a string, but its fields are real data, and may hold secrets.
    if (!candidate.toJSON || isClassless(candidate) || isUrl(candidate) || isError(candidate)) return false;
    json = candidate.toJSON();
    // Some classes return their fields from `toJSON` as JSON text.
    if (typeof json === "string" && /^\s*[[{]/.test(json)) json = JSON.parse(json);
  } catch {
    // If `toJSON` threw, there is no value. Text that only starts like JSON, such as the range "[1,9)", stays text.
  }
  return json !== undefined && Object(json) !== json;
}

/** Compares as `Array.prototype.includes` does, but Dates, and value objects of one class, are equal if their JSON is. */
export function isSameValue(left: unknown, right: unknown): boolean {
  if (left === right || Object.is(left, right)) return true;
  if (typeof left !== "object" || typeof right !== "object" || !left || !right) return false;
  const isComparable =
    tagOf(left) === "Date"
      ? tagOf(right) === "Date"
      : Object.getPrototypeOf(left) === Object.getPrototypeOf(right) &&
        [left, right].every((each) => kindOf(each) === "instance" && isValueObject(each));
  return isComparable && Object.is((left as Serialisable).toJSON(), (right as Serialisable).toJSON());
}
