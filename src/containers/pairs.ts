import { PathError } from "../error.js";
import { isObject, kindOf } from "./kind.js";

/** Returns the entries of a record, or the pairs of an iterable. `caller` is the function to name in the error. */
export function pairsOf(given: unknown, caller: string): [unknown, unknown][] {
  const kind = kindOf(given);
  if (kind !== "leaf") {
    const container = given as object;
    const isRecord = isObject(kind) && !(Symbol.iterator in container);
    const pairs = isRecord ? Object.entries(container) : [...(container as Iterable<unknown>)];
    if (pairs.every(Array.isArray)) return pairs as [unknown, unknown][];
  }
  throw new PathError("syntax", `${caller} takes an object, or an iterable of [name, value] pairs`, {
    path: "",
  });
}
