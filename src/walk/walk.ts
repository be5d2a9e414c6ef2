import type { Step } from "../path/step.js";
import { childOf, childrenOf, isList, keyIn, kindOf } from "./containers.js";
import { type Place, rootPlace } from "./place.js";

/** What an operation does on the walk. Places are given only if the walk started with one. */
export interface Visitor {
  /** Called at the end of the path, for misses too. What it returns goes into the result. */
  match(value: unknown, place: Place): unknown;
  /** Called where a wildcard has nothing to fan out over, because its node is missing. */
  gap?(place: Place, step: Step): void;
  /** Called for each container that `**` meets, also when it meets one again. */
  meet?: ((place: Place) => void) | undefined;
  /** Ends the walk early. */
  done?: boolean;
}

/**
 * The one walker. Follows the steps from `start` on, and returns what they find, in arrays as the
 * wildcards open them. Without a `place`, it allocates nothing until a wildcard.
 *
 * It recurses once for each wildcard, which the limit on steps bounds, and never on the data's depth.
 */
export function walk(
  from: unknown,
  steps: readonly Step[],
  start: number,
  visitor?: Visitor,
  origin?: Place,
  level?: unknown[],
): unknown {
  let node = from;
  let place = origin;
  for (let position = start; position < steps.length; position++) {
    const step = steps[position] as Step;
    if (step.wildcard !== undefined) return fanOut(node, steps, position, visitor, place, level);
    const value = childOf(node, step);
    if (place !== undefined) place = { parent: place, key: keyIn(node, step), value, position };
    node = value;
  }
  const result = visitor === undefined ? node : visitor.match(node, place as Place);
  level?.push(result);
  return result;
}

/** The one place that key steps lead to from `origin`, which the steps before `start` reached. */
export function placeAfter(origin: Place, steps: readonly Step[], start = 0): Place {
  return walk(origin.value, steps, start, TO_PLACE, origin) as Place;
}

const TO_PLACE: Visitor = { match: (_value, place) => place };

/** Whether the steps from `start` on find at least one value. */
export function finds(node: unknown, steps: readonly Step[], start: number): boolean {
  const visitor = { match: stopAtValue, done: false };
  walk(node, steps, start, visitor);
  return visitor.done;
}

function stopAtValue(this: Visitor, value: unknown): void {
  this.done = value !== undefined;
}

function fanOut(
  node: unknown,
  steps: readonly Step[],
  position: number,
  visitor: Visitor | undefined,
  place: Place | undefined,
  outer: unknown[] | undefined,
): unknown[] {
  const step = steps[position] as Step;
  const { wildcard } = step;
  const level = outer && (wildcard === "flat" || wildcard === "merge") ? outer : [];
  if (level !== outer) outer?.push(level);

  const kind = kindOf(node);
  if (node === undefined) visitor?.gap?.(place as Place, step);
  else if (wildcard === "deep") search(node, steps, position, visitor, place, level);
  else if (wildcard === "flat" && !isList(kind)) {
    if (node !== null) walk(node, steps, position + 1, visitor, place, level);
  } else {
    const { keys, values } = childrenOf(node, kind);
    for (let index = 0; index < values.length && !visitor?.done; index++) {
      const value = values[index];
      const child = place && { parent: place, key: keys ? keys[index] : index, value, position };
      walk(value, steps, position + 1, visitor, child, level);
    }
  }
  return level;
}

/** `**`: depth first, on a stack of its own, since data may be deeper than the call stack. */
function search(
  node: unknown,
  steps: readonly Step[],
  position: number,
  visitor: Visitor | undefined,
  origin: Place | undefined,
  level: unknown[],
): void {
  const seen = new Set<unknown>();
  const stack = [origin ?? rootPlace(node)];
  for (let place = stack.pop(); place && !visitor?.done; place = stack.pop()) {
    const kind = kindOf(place.value);
    if (kind !== "leaf") {
      visitor?.meet?.(place);
      if (seen.has(place.value)) continue;
      seen.add(place.value);
      const { keys, values } = childrenOf(place.value, kind);
      for (let index = values.length; index-- > 0; ) {
        stack.push({ parent: place, key: keys ? keys[index] : index, value: values[index], position });
      }
    }
    if (finds(place.value, steps, position + 1)) {
      walk(place.value, steps, position + 1, visitor, origin && place, level);
    }
  }
}
