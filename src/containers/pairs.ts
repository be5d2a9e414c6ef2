import { PathError } from "../error.js";
import { isObject, kindOf } from "./kind.js";

/** The entries of a record, or the pairs of an iterable. `taker` is the function that was given them. */
export function pairsOf(given: unknown, taker: string): [unknown, unknown][] {
  const kind = kindOf(given);
  const isRecord = isObject(kind) && !(Symbol.iterator in (given as object));
  const pairs =
    kind === "leaf"
      ? undefined
      : isRecord
        ? Object.entries(given as object)
        : [...(given as Iterable<unknown>)];
  if (pairs?.every(Array.isArray)) return pairs as [unknown, unknown][];
  throw new PathError("syntax", `${taker} takes a record, or pairs of a name and a value`, { path: "" });
}
