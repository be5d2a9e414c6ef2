// What a wildcard, a filter or a slice selects. Reading, rewriting and reshaping all ask here.
import { childOf, childrenOf } from "../containers/access.js";
import { isList, type Kind, kindOf } from "../containers/kind.js";
import type { Comparison } from "../path/filter.js";
import type { Choice, Step } from "../path/step.js";
import { compare } from "./compare.js";

/** The value that key steps lead to. */
export function follow(from: unknown, steps: readonly Step[], start = 0): unknown {
  let node = from;
  for (let position = start; position < steps.length; position++) {
    node = childOf(node, kindOf(node), steps[position] as Step);
  }
  return node;
}

/**
 * Whether the step is about the node itself, and not its children. A lone value is a list of one that stays in
 * its own place. After `**` or another filter, a filter tests the node, even a list.
 */
export function isLone(node: unknown, kind: Kind, step: Step, before: Step | undefined): boolean {
  if (step.filter?.test && (before?.wildcard === "deep" || before?.filter?.test)) return true;
  return node !== undefined && node !== null && step.wildcard === "flat" && !isList(kind);
}

/** Whether such a step keeps the node. A slice after `**` takes only real lists. */
export function keepsLone(node: unknown, { filter }: Step, before: Step | undefined): boolean {
  if (filter?.test) return passes(node, filter);
  return !filter || (before?.wildcard !== "deep" && [node].slice(filter.from, filter.to).length > 0);
}

/** Calls `visit` for each child that the step selects, until it returns `true`. */
export function select(
  node: unknown,
  kind: Kind,
  { filter }: Step,
  visit: (value: unknown, key: unknown) => unknown,
): void {
  const { keys, values } = childrenOf(node, kind);
  const end = bound(filter?.to ?? Infinity, values.length);
  for (let index = bound(filter?.from ?? 0, values.length); index < end; index++) {
    const value = values[index];
    if (filter?.test && !passes(value, filter)) continue;
    if (visit(value, keys ? keys[index] : index) === true) return;
  }
}

/** As `slice` takes it. */
function bound(index: number, length: number): number {
  return index < 0 ? Math.max(index + length, 0) : Math.min(index, length);
}

function passes(item: unknown, { keys, test }: Choice): boolean {
  return typeof test === "function"
    ? !!test(item)
    : compare(follow(item, keys as Step[]), test as Comparison);
}
