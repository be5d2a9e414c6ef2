// Lists the children of a node that a tree of paths selects.

import type { ChildList } from "../containers/access.js";
import { isList, type NodeKind } from "../containers/kind.js";
import type { Step } from "../path/step.js";
import { type Branch, type Tree, unite } from "../path/tree.js";
import type { Place } from "./place.js";
import { isLone, selectAll } from "./select.js";

/**
 * Goes through the children that a tree selects. Each child comes once, and the items of a list come in order.
 * The callers recurse for each child. With a callback in place of a cursor, 1,000 steps would overflow the call stack.
 */
export interface ChildCursor {
  /** Returns the next child, or `undefined` after the last one. */
  next(): Place | undefined;
  /** The steps that continue from the child that `next` returned. */
  readonly rest: Tree;
}

export function childrenIn(place: Place, kind: NodeKind, tree: Tree): ChildCursor {
  const { branches } = tree;
  if (tree.hasNamesOnly) return new KeyCursor(place, kind, branches);
  return branches.length === 1
    ? cursorOf(place, kind, branches[0] as Branch)
    : new MergedCursor(place, kind, branches);
}

function cursorOf(place: Place, kind: NodeKind, branch: Branch): ChildCursor {
  const { step, before } = branch;
  if (!step.wildcard) return new KeyCursor(place, kind, [branch]);
  if (isLone(place.value, kind, step, before)) return new KeyCursor(place, kind, []);
  return new WildcardCursor(place, kind, branch);
}

/** For branches that each name a different key. */
class KeyCursor implements ChildCursor {
  declare rest: Tree;
  declare private readonly place: Place;
  declare private readonly kind: NodeKind;
  declare private readonly branches: readonly Branch[];
  declare private index: number;

  constructor(place: Place, kind: NodeKind, branches: readonly Branch[]) {
    this.place = place;
    this.kind = kind;
    this.branches = branches;
    this.index = 0;
  }

  next(): Place | undefined {
    if (this.index === this.branches.length) return undefined;
    const { step, next } = this.branches[this.index++] as Branch;
    this.rest = next;
    return this.place.follow(step, this.kind);
  }
}

/** For one branch with a wildcard, a filter or a slice. */
class WildcardCursor implements ChildCursor {
  declare readonly rest: Tree;
  declare private readonly place: Place;
  declare private readonly kind: NodeKind;
  declare private readonly step: Step;
  declare private readonly children: ChildList;
  declare private index: number;

  constructor(place: Place, kind: NodeKind, { step, next }: Branch) {
    this.rest = next;
    this.place = place;
    this.kind = kind;
    this.step = step;
    this.children = selectAll(place.value, kind, step);
    this.index = 0;
  }

  next(): Place | undefined {
    const { keys, values } = this.children;
    const index = this.index++;
    if (index >= values.length) return undefined;
    return this.place.below(this.kind, this.step, keys ? keys[index] : index, values[index]);
  }
}

interface MergedChild {
  readonly child: Place;
  /** One tree for each branch that selected the child. */
  readonly trees: Tree[];
}

/** For branches that may select the same child, such as `*` and `0`. */
class MergedCursor implements ChildCursor {
  declare rest: Tree;
  declare private readonly children: MergedChild[];
  declare private index: number;

  constructor(place: Place, kind: NodeKind, branches: readonly Branch[]) {
    const byKey = new Map<unknown, MergedChild>();
    for (const branch of branches) {
      const cursor = cursorOf(place, kind, branch);
      for (let child = cursor.next(); child; child = cursor.next()) {
        const known = byKey.get(child.key);
        if (known) known.trees.push(branch.next);
        else byKey.set(child.key, { child, trees: [branch.next] });
      }
    }
    this.children = [...byKey.values()];
    if (isList(kind)) this.children.sort((left, right) => positionOf(left) - positionOf(right));
    this.index = 0;
  }

  next(): Place | undefined {
    const merged = this.children[this.index++];
    if (merged) this.rest = unite(merged.trees);
    return merged?.child;
  }
}

/** A key that is not an index, such as `length`, comes after the items. */
function positionOf({ child }: MergedChild): number {
  return typeof child.key === "number" ? child.key : Number.MAX_VALUE;
}
