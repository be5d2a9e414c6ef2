// What `**` selects.
import { childrenToSearch } from "../containers/access.js";
import { kindOf } from "../containers/kind.js";
import { isValueObject } from "../containers/value-object.js";
import type { Step } from "../path/step.js";
import type { Place } from "./place.js";

/**
 * Calls `visit` for the node and for each value below it in which the next step could find something. `position` is the
 * index of the `**` in `steps`. The search stops when `visit` returns `true`.
 *
 * A container is entered once, and added to `seen`. If it is met again, `onRepeat` is called in place of `visit`.
 * The search is depth first. It has a stack of its own, because the data may be deeper than the call stack.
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
  const filter = next?.filter;
  // Most values are primitives. They matter only if the path ends here, or goes on with `[]` or a filter.
  const wantsPrimitives = !next || next.wildcard === "flat";
  // A value object counts as a primitive, and a filter may not look at its keys.
  const wantsValueObjects = wantsPrimitives && !filter?.keys.length;
  // The stack holds pairs of a place and its value, without an object for each pair. `get` passes no places.
  const stack = [origin, node];
  for (let isBelow = false; stack.length > 0; isBelow = true) {
    const value = stack.pop();
    const place = stack.pop() as At;
    const kind = kindOf(value);
    if (kind !== "leaf") {
      // Comparing the sizes takes one lookup, where `has` and `add` would take two.
      const { size } = seen;
      seen.add(value);
      if (seen.size === size) {
        onRepeat?.(place);
        continue;
      }
      if (kind === "instance" && isValueObject(value)) {
        if (!wantsValueObjects) continue;
      } else {
        const { keys, values } = childrenToSearch(value, kind);
        // The children go on the stack in reverse, so that they come off it in order.
        for (let index = values.length - 1; index >= 0; index--) {
          const child = values[index];
          if (wantsPrimitives ? child !== undefined : typeof child === "object") {
            stack.push(place?.below(kind, steps[position] as Step, keys ? keys[index] : index, child), child);
          }
        }
      }
    }
    // A filter after `**` tests the values below the starting node, but not that node itself.
    if ((isBelow || !filter) && visit(value, place) === true) return;
  }
}
