import type { Kind } from "../containers/kind.js";
import type { AnyMap } from "../containers/map.js";
import { appendKey } from "../path/print.js";

/** Where the walker found a value, or found it missing. The chain of parents leads to the root. */
export class Place {
  declare readonly parent: Place | undefined;
  /** What the step was taken from, and its kind. */
  declare readonly holder: unknown;
  declare readonly within: Kind;
  declare readonly key: unknown;
  declare readonly value: unknown;
  /** The position in the path of the step that led here. */
  declare readonly position: number;
  /** What the operation has worked out about this place. */
  declare note: unknown;
  /** The concrete path, once it has been asked for. */
  declare text?: string;

  constructor(
    parent: Place | undefined,
    holder: unknown,
    within: Kind,
    key: unknown,
    value: unknown,
    position: number,
  ) {
    this.parent = parent;
    this.holder = holder;
    this.within = within;
    this.key = key;
    this.value = value;
    this.position = position;
    this.note = undefined;
  }
}

export function rootPlace(value: unknown): Place {
  return new Place(undefined, undefined, "leaf", undefined, value, -1);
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
    if (canName(next.holder, next.within, next.key)) text = appendKey(text, String(next.key));
    else {
      onUnnamed?.(next.parent as Place);
      text += "[?]";
    }
    next.text = text;
  }
  return text;
}

/** An integer finds a Map's string key first, which hides a number key of the same digits. */
export function canName(container: unknown, kind: Kind, key: unknown): boolean {
  if (typeof key === "string") return true;
  return Number.isSafeInteger(key) && !(kind === "map" && (container as AnyMap).has(String(key)));
}

/** The first missing place on the way to this one; with `nullToo`, the first missing or `null` parent. */
export function firstGap(place: Place, nullToo?: boolean): Place {
  let gap = place;
  while (gap.parent && (gap.holder === undefined || (nullToo && gap.holder === null))) gap = gap.parent;
  return gap;
}
