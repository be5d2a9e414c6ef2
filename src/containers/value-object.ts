// Instances that stand for one value, such as a Decimal, a Luxon date or an ObjectId. Their fields are their own business.
import { isClassless, kindOf, tagOf } from "./kind.js";

interface Serialisable {
  toJSON(): unknown;
}

export function isValueObject(instance: unknown): boolean {
  let isValue = false;
  try {
    if (!(instance as Partial<Serialisable>).toJSON || isClassless(instance) || tagOf(instance) === "URL")
      return false;
    const json = (instance as Serialisable).toJSON();
    isValue = Object(json) !== json;
    // Some give their fields as JSON text.
    if (isValue && /^\s*[[{]/.test(json as string)) isValue = !JSON.parse(json as string);
  } catch {
    // Either it has no JSON, or its text only starts like some.
  }
  return isValue;
}

/** As `includes` compares, except that Dates and value objects of one class are equal if their JSON is. */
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
