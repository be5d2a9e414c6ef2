import { childOf, childrenOf, isBare, keyIn } from "../containers/access.js";
import { isList, isObject, kindOf } from "../containers/kind.js";
import type { Comparison } from "../path/filter.js";
import type { Choice, Step } from "../path/step.js";
import { compare } from "./compare.js";
import { Place, rootPlace } from "./place.js";
import { Visitor } from "./visitor.js";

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
    const holder = node;
    const kind = kindOf(holder);
    if (place === undefined) {
      node = childOf(holder, kind, step);
      continue;
    }
    const { enter, isBrief } = visitor as Visitor;
    if (enter !== undefined && kind !== "leaf" && !enter(place, position)) return undefined;
    const isLast = position === steps.length - 1;
    node = isBrief && isLast && isObject(kind) ? undefined : childOf(holder, kind, step);
    if (isBrief && !isLast && node !== undefined && node !== null && isBare(holder, kind, step)) continue;
    const key = step.index === undefined ? step.key : keyIn(holder, kind, step);
    place = new Place(place, holder, kind, key, node, position);
  }
  if (visitor !== undefined) {
    if (node !== undefined) visitor.found = true;
    node = visitor.match(node, place as Place);
  }
  // A visitor that steers the walk gathers what it needs by itself.
  if (visitor?.enter === undefined) level?.push(node);
  return node;
}

/** The one place that key steps lead to from `origin`, which the steps before `start` reached. */
export function placeAfter(origin: Place, steps: readonly Step[], start = 0, isBrief?: boolean): Place {
  return walk(origin.value, steps, start, isBrief ? BRIEFLY_TO_PLACE : TO_PLACE, origin) as Place;
}

const toPlace = (_value: unknown, place: Place): Place => place;
const TO_PLACE = /* @__PURE__ */ new Visitor(toPlace);
const BRIEFLY_TO_PLACE = /* @__PURE__ */ new Visitor(toPlace, true);

/** The first value that the steps from `start` on find. */
export function firstValue(node: unknown, steps: readonly Step[], start: number): unknown {
  let first: unknown;
  const visitor = new Visitor((value) => {
    first = value;
    visitor.done = value !== undefined;
  });
  walk(node, steps, start, visitor);
  return first;
}

/** Takes a wildcard, and gives the array level that its results went into. */
function fanOut(
  node: unknown,
  steps: readonly Step[],
  position: number,
  visitor: Visitor | undefined,
  place: Place | undefined,
  outer: unknown[] | undefined,
): unknown[] {
  const step = steps[position] as Step;
  const { wildcard, filter } = step;
  const level = outer && (wildcard === "flat" || wildcard === "merge") ? outer : [];
  if (level !== outer) outer?.push(level);

  const kind = kindOf(node);
  const before = filter && steps[position - 1];
  const isAfterDeep = before?.wildcard === "deep";
  // After `**` or another filter, a filter tests the node itself, even a list.
  const testsNode = filter?.test && (isAfterDeep || before?.filter?.test);
  const isLone = testsNode || (wildcard === "flat" && !isList(kind));

  if (!testsNode && (node === undefined || (node === null && wildcard !== "deep"))) {
    visitor?.gap?.(place as Place, step);
  } else if (wildcard === "deep") {
    search(node, steps, position, visitor ?? new Visitor((value) => value), place, level);
  } else if (
    isLone
      ? testsNode || !isAfterDeep
      : kind !== "leaf" && visitor?.enter?.(place as Place, position) !== false
  ) {
    // A lone value is a list of one that stays in its own place. A slice after `**` takes only real lists.
    const { keys, values } = childrenOf(isLone ? [node] : node, isLone ? "array" : kind);
    const end = bound(filter?.to ?? Infinity, values.length);
    for (let index = bound(filter?.from ?? 0, values.length); index < end && !visitor?.done; index++) {
      const value = values[index];
      if (filter?.test && !passes(value, filter)) continue;
      const child =
        place && !isLone ? new Place(place, node, kind, keys ? keys[index] : index, value, position) : place;
      walk(value, steps, position + 1, visitor, child, level);
    }
  }
  return level;
}

/** As `slice` takes it. */
function bound(index: number, length: number): number {
  return index < 0 ? Math.max(index + length, 0) : Math.min(index, length);
}

function passes(item: unknown, { keys, test }: Choice): unknown {
  return typeof test === "function" ? test(item) : compare(walk(item, keys as Step[], 0), test as Comparison);
}

/** `**`: depth first, on a stack of its own, since data may be deeper than the call stack. */
function search(
  node: unknown,
  steps: readonly Step[],
  position: number,
  visitor: Visitor,
  origin: Place | undefined,
  level: unknown[],
): void {
  const next = steps[position + 1];
  // Only `[]` finds anything in a primitive, and most nodes are primitives.
  const wantsPrimitives = !next || next.wildcard === "flat";
  const seen = new Set<unknown>();
  const stack = [origin ?? rootPlace(node)];
  for (let place = stack.pop(); place && !visitor.done; place = stack.pop()) {
    const { value } = place;
    const kind = kindOf(value);
    if (kind !== "leaf") {
      const isNew = visitor.enter?.(place, position) ?? seen.size < seen.add(value).size;
      if (!isNew) continue;
      const { keys, values } = childrenOf(value, kind, true);
      for (let index = values.length; index-- > 0; ) {
        const child = values[index];
        if (wantsPrimitives ? child !== undefined : typeof child === "object") {
          stack.push(new Place(place, value, kind, keys ? keys[index] : index, child, position));
        }
      }
    }
    // A filter tests only what is below the node.
    if (next?.filter?.test && place.position !== position) continue;
    const { length } = level;
    const { miss } = visitor;
    visitor.found = false;
    walk(value, steps, position + 1, visitor, origin && place, level);
    if (!visitor.found) {
      while (level.length > length) level.pop();
      visitor.miss = miss;
    }
  }
}
