import { childOf, keyIn } from "../containers/access.js";
import { type Kind, kindOf } from "../containers/kind.js";
import type { AnyMap } from "../containers/map.js";
import { appendKey, printSymbol } from "../path/print.js";
import type { Step } from "../path/step.js";

/** Where a value was found, or found missing. The chain of parents leads to the root. */
export class Place {
  /** The place of the container, which is of the kind `within`. */
  declare readonly parent: Place | undefined;
  declare readonly within: Kind;
  /** The step that led here. */
  declare readonly step: Step;
  declare readonly key: unknown;
  declare readonly value: unknown;
  /** The concrete path, once it has been asked for. */
  declare text?: string;

  constructor(parent: Place | undefined, within: Kind, step: Step, key: unknown, value: unknown) {
    this.parent = parent;
    this.within = within;
    this.step = step;
    this.key = key;
    this.value = value;
  }

  /** The place of a child that is already known. */
  below(kind: Kind, step: Step, key: unknown, value: unknown): Place {
    return new Place(this, kind, step, key, value);
  }

  /** The place that a key step leads to. */
  follow(step: Step, kind: Kind = kindOf(this.value)): Place {
    return new Place(this, kind, step, keyIn(this.value, kind, step), childOf(this.value, kind, step));
  }
}

/** No step leads to the root, and nothing asks a place without a parent for one. */
export function rootPlace(value: unknown): Place {
  return new Place(undefined, "leaf", undefined as never, undefined, value);
}

export function holderOf(place: Place): unknown {
  return place.parent?.value;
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
    if (typeof next.step.key === "symbol") text += printSymbol(next.step.key);
    else if (canName(holderOf(next), next.within, next.key)) text = appendKey(text, String(next.key));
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
