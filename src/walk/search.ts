// What `**` selects.
import { childrenOf } from "../containers/access.js";
import { kindOf } from "../containers/kind.js";
import { isValueObject } from "../containers/value-object.js";
import { isFilter, type Step } from "../path/step.js";
import type { Place } from "./place.js";

/**
 * Calls `visit` for each value from which the step after the `**` at `position` may find something, until it returns
 * `true`. It goes into a container only if that is not yet `seen`, and gives its other places to `onRepeat`.
 *
 * It is depth first, on a stack of its own, since data may be deeper than the call stack.
 */
export function search<At extends Place | undefined>(
  node: unknown,
  origin: At,
  steps: readonly Step[],
  position: number,
  seen: Set<unknown>,
  visit: (value: unknown, place: At) => unknown,
  onRepeat?: (place: At) => void,
): void {
  const next = steps[position + 1];
  // Only `[]` finds anything in a primitive, and most nodes are primitives.
  const takesWhole = !next || next.wildcard === "flat";
  // Each value lies on its place.
  const stack = [origin, node];
  for (let isBelow = false; stack.length > 0; isBelow = true) {
    const value = stack.pop();
    const place = stack.pop() as At;
    const kind = kindOf(value);
    if (kind !== "leaf" && seen.size === seen.add(value).size) {
      onRepeat?.(place);
      continue;
    }
    if (kind === "instance" && isValueObject(value)) {
      if (!takesWhole || (isFilter(next?.choice) && next.choice.keys.length > 0)) continue;
    } else if (kind !== "leaf") {
      const { keys, values } = childrenOf(value, kind, true);
      for (let index = values.length; index-- > 0; ) {
        const child = values[index];
        if (takesWhole ? child !== undefined : typeof child === "object") {
          stack.push(place?.below(kind, steps[position] as Step, keys ? keys[index] : index, child), child);
        }
      }
    }
    // A filter tests only what is below the node.
    if ((isBelow || !isFilter(next?.choice)) && visit(value, place) === true) return;
  }
}
