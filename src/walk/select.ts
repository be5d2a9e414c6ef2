// Decides what a wildcard, a filter or a slice selects. Reading, writing and reshaping all use these functions.
import { type ChildList, childOf, childrenOf } from "../containers/access.js";
import { isList, kindOf, type NodeKind } from "../containers/kind.js";
import type { Comparison, ItemFilter, Step } from "../path/step.js";
import { compare } from "./compare.js";

/**
 * Whether the step applies to the node itself instead of its children. This happens in two cases:
 *
 * - `[]`, a filter or a slice meets a value that is not a list, and treats that value as the only item.
 * - A filter follows `**` or another filter, and tests the value that the earlier step found, even a list.
 */
export function isLone(node: unknown, kind: NodeKind, step: Step, before: Step | undefined): boolean {
  if (step.filter && (before?.wildcard === "deep" || before?.filter)) return true;
  return node !== undefined && node !== null && step.wildcard === "flat" && !isList(kind);
}

/** Whether a step for which `isLone` is true keeps the node. A slice after `**` applies only to real lists. */
export function keepsLone(node: unknown, { filter, slice }: Step, before: Step | undefined): boolean {
  if (filter) return passes(node, filter);
  return !slice || (before?.wildcard !== "deep" && [node].slice(slice.from, slice.to).length > 0);
}

/** Calls `visit` for each child that the step selects, until `visit` returns `true`. */
export function select(
  node: unknown,
  kind: NodeKind,
  { filter, slice }: Step,
  visit: (value: unknown, key: unknown) => unknown,
): void {
  const { keys, values } = childrenOf(node, kind);
  const { length } = values;
  const end = slice ? resolveBound(slice.to, length) : length;
  for (let index = slice ? resolveBound(slice.from, length) : 0; index < end; index++) {
    const value = values[index];
    if (filter && !passes(value, filter)) continue;
    if (visit(value, keys ? keys[index] : index) === true) return;
  }
}

/**
 * Returns every child that a wildcard, filter or slice selects. A recursive caller loops over this list instead of
 * recursing from a callback of `select`, whose extra frames would fill the call stack on a path of 1,000 steps.
 */
export function selectAll(node: unknown, kind: NodeKind, step: Step): ChildList {
  if (!step.filter && !step.slice) return childrenOf(node, kind);
  const keys: unknown[] = [];
  const values: unknown[] = [];
  select(node, kind, step, (value, key) => {
    keys.push(key);
    values.push(value);
  });
  return { keys, values };
}

/** Resolves a bound as `Array.prototype.slice` does: a negative bound counts from the end. */
function resolveBound(bound: number, length: number): number {
  return bound < 0 ? Math.max(bound + length, 0) : Math.min(bound, length);
}

function passes(item: unknown, filter: ItemFilter): boolean {
  if (!("operands" in filter)) return Boolean(filter.test(item));
  return anyMeets(item, filter, 0) !== (filter.operator === "!=");
}

/** Whether any value that the filter's keys find, from the key at `start` on, meets its comparison. */
function anyMeets(from: unknown, filter: Comparison, start: number): boolean {
  const { keys } = filter;
  let node = from;
  for (let position = start; position < keys.length; position++) {
    const step = keys[position] as Step;
    if (step.wildcard !== undefined) {
      for (const child of childrenOf(node, kindOf(node)).values) {
        if (anyMeets(child, filter, position + 1)) return true;
      }
      return false;
    }
    node = childOf(node, kindOf(node), step);
  }
  return compare(node, filter);
}
