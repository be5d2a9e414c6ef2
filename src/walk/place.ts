import { appendKey } from "../path/print.js";
import type { AnyMap } from "./containers.js";

/** Where the walker found a value, or found it missing. The chain of parents leads to the root. */
export interface Place {
  readonly parent: Place | undefined;
  /** The value's key in the parent's value. */
  readonly key: unknown;
  readonly value: unknown;
  /** The position in the path of the step that led here. */
  readonly position: number;
  /** The concrete path, once it has been asked for. */
  text?: string;
}

export function rootPlace(value: unknown): Place {
  return { parent: undefined, key: undefined, value, position: -1 };
}

/**
 * The concrete path of a place. A Map key that no path can name prints as `[?]`, after a call to
 * `onUnnamed` with the Map's place. Places keep their text, so that deep matches share prefixes.
 */
export function pathTo(place: Place, onUnnamed?: (map: Place) => void): string {
  const unprinted: Place[] = [];
  let known = place;
  for (; known.parent && known.text === undefined; known = known.parent) unprinted.push(known);
  let text = known.text ?? "";
  for (const next of unprinted.reverse()) {
    const parent = next.parent as Place;
    if (canName(parent.value, next.key)) text = appendKey(text, String(next.key));
    else {
      onUnnamed?.(parent);
      text += "[?]";
    }
    next.text = text;
  }
  return text;
}

/** An integer finds a Map's string key first, which hides a number key of the same digits. */
export function canName(container: unknown, key: unknown): boolean {
  if (typeof key === "string") return true;
  return Number.isSafeInteger(key) && !(container instanceof Map && (container as AnyMap).has(String(key)));
}

/** The first missing place on the way to this one; with `nullToo`, the first missing or `null` parent. */
export function firstGap(place: Place, nullToo?: boolean): Place {
  let gap = place;
  while (gap.parent && (gap.parent.value === undefined || (nullToo && gap.parent.value === null)))
    gap = gap.parent;
  return gap;
}
