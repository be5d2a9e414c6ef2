import { type ChildList, childrenOf } from "../containers/access.js";
import type { NodeKind } from "../containers/kind.js";
import type { Step } from "../path/step.js";
import { select } from "./select.js";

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
