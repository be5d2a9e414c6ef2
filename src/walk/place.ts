import { childOf, keyIn } from "../containers/access.js";
import { type Fields, isObject, kindOf, type NodeKind } from "../containers/kind.js";
import type { AnyMap } from "../containers/map.js";
import { appendKey, inBrackets } from "../path/print.js";
import type { Step } from "../path/step.js";

/** A position in the data, with the value that was found there, if any. The chain of parents leads to the root. */
export class Place {
  /** The place of the holder, which is the value that contains this one. The root has no parent. */
  declare readonly parent: Place | undefined;
  /** The kind of the holder. It is `leaf` if the holder is missing or cannot have children. */
  declare readonly within: NodeKind;
  /** The step that led here. */
  declare readonly step: Step;
  declare readonly key: unknown;
  declare readonly value: unknown;
  /** The path to this place. `pathTo` fills it in. */
  declare text?: string;

  constructor(parent: Place | undefined, within: NodeKind, step: Step, key: unknown, value: unknown) {
    this.parent = parent;
    this.within = within;
    this.step = step;
    this.key = key;
    this.value = value;
  }

  /** Returns the place of a child whose key and value are already known. */
  below(kind: NodeKind, step: Step, key: unknown, value: unknown): Place {
    return new Place(this, kind, step, key, value);
  }

  /** Returns the place that a key step leads to. */
  follow(step: Step, kind: NodeKind = kindOf(this.value)): Place {
    return new Place(this, kind, step, keyIn(this.value, kind, step), childOf(this.value, kind, step));
  }
}

/** The root has no step. Code must check `parent` before it reads `step`. */
export function rootPlace(value: unknown): Place {
  return new Place(undefined, "leaf", undefined as never, undefined, value);
}

/** A place whose holder and key have known types. */
export interface PlaceIn<Holder, HolderKey> extends Place {
  readonly parent: Place & { readonly value: Holder };
  readonly key: HolderKey;
}

/** The place of a property of an object or an array. */
export type PropertyPlace = PlaceIn<Fields, PropertyKey>;

export function isInObject(place: Place): place is PropertyPlace {
  return isObject(place.within);
}

/** The key is sure to be a number only if `checkKey` or `isRemovable` has accepted the place. */
export function isInArray(place: Place): place is PlaceIn<unknown[], number> {
  return place.within === "array";
}

export function isInMap(place: Place): place is PlaceIn<AnyMap, unknown> {
  return place.within === "map";
}

/** Returns the value that contains the place. */
export function holderOf(place: Place): unknown {
  return place.parent?.value;
}

/**
 * Returns the path to a place, without wildcards. A Map key that no path can name, such as an object, is printed as
 * `[?]`, and `onUnnamed` is called with the place of that Map. Each place keeps its path, so siblings share the work.
 */
export function pathTo(place: Place, onUnnamed?: (map: Place) => void): string {
  const unprinted: Place[] = [];
  let known = place;
  for (; known.parent && known.text === undefined; known = known.parent) unprinted.push(known);
  let text = known.text ?? "";
  for (const next of unprinted.reverse()) {
    if (typeof next.step.key === "symbol") text += inBrackets(next.step.key);
    else if (canName(holderOf(next), next.within, next.key)) text = appendKey(text, String(next.key));
    else {
      onUnnamed?.(next.parent as Place);
      text += "[?]";
    }
    next.text = text;
  }
  return text;
}

/** Whether a path can lead to this key. In a Map that has both `"7"` and `7`, every path finds the string. */
export function canName(container: unknown, kind: NodeKind, key: unknown): boolean {
  if (typeof key === "string") return true;
  return Number.isSafeInteger(key) && !(kind === "map" && (container as AnyMap).has(String(key)));
}
