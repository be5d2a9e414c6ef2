// What the index of `createIndex` remembers: for each path, the deepest container at which a walk can start.
import { childOf, holds, keyIn } from "../containers/access.js";
import { isObject, isPrototype, kindOf, type NodeKind } from "../containers/kind.js";
import { descriptorOf } from "../containers/object.js";
import { Cache } from "../path/cache.js";
import { type Route, toRoute } from "../path/route.js";
import type { Step } from "../path/step.js";
import { readFirst } from "../walk/walk.js";

/**
 * The capacity of each cache, in characters. The data bounds the number of paths that find a value, so their cache can
 * be large. Nothing bounds the other paths.
 */
const ROOM_FOR_VALUES = 2 ** 22;
const ROOM_FOR_MISSES_AND_WILDCARDS = 2 ** 16;

/**
 * A walk can start at `node` with the step at `start`. A shortcut never skips the last key, so the value itself is
 * always read afresh.
 */
interface Shortcut {
  readonly node: unknown;
  readonly route: Route;
  readonly start: number;
}

interface Shortcuts {
  find(path: unknown): Shortcut;
  /** Forgets all shortcuts if a write through the given shortcut could change where any of them leads. */
  beforeWrite(shortcut: Shortcut): void;
  clear(): void;
}

export function createShortcuts(source: unknown): Shortcuts {
  const toValues = new Cache<Shortcut>(ROOM_FOR_VALUES);
  const toOthers = new Cache<Shortcut>(ROOM_FOR_MISSES_AND_WILDCARDS);
  /** A recorded path has no text, so its route is the key. */
  let byRoute = new WeakMap<Route, Shortcut>();
  /** The containers that a shortcut passes through or ends at. Replacing one makes that shortcut wrong. */
  let passed = new WeakSet<object>();

  function find(path: unknown): Shortcut {
    const known = typeof path === "string" && (toValues.get(path) ?? toOthers.get(path));
    if (known) return known;
    const route = toRoute(path);
    // Looking up an array of keys would cost as much as following it.
    if (Array.isArray(path)) return { node: source, route, start: 0 };
    return byRoute.get(route) ?? build(route);
  }

  /** Follows the keys before the first wildcard, but not the last of them. It stops early at a getter or a leaf. */
  function build(route: Route): Shortcut {
    const { steps } = route;
    const keyCount = route.hasWildcard ? steps.findIndex((step) => step.wildcard) : steps.length;
    let node = source;
    let start = 0;
    for (; start < keyCount - 1; start++) {
      const step = steps[start] as Step;
      const kind = kindOf(node);
      const child = isStored(node, kind, step) ? childOf(node, kind, step) : undefined;
      if (kindOf(child) === "leaf") return { node, route, start };
      passed.add(child as object);
      node = child;
    }
    const shortcut = { node, route, start };
    if (route.text === undefined) byRoute.set(route, shortcut);
    else {
      const isValue = !route.hasWildcard && readFirst(node, route, start) !== undefined;
      (isValue ? toValues : toOthers).remember(route.text, shortcut);
    }
    return shortcut;
  }

  function beforeWrite({ node, route, start }: Shortcut): void {
    let container = node;
    for (const step of route.steps.slice(start)) {
      const kind = kindOf(container);
      if (kind === "leaf") return;
      if (!isStored(container, kind, step)) {
        // Only a new property is harmless. A setter may change anything, a new item changes what the index `-1`
        // finds, and the new Map key `"1"` hides the key `1`.
        const isNewProperty = isObject(kind) && !descriptorOf(container, step.key);
        if (!isNewProperty) clear();
        return;
      }
      container = childOf(container, kind, step);
    }
    if (passed.has(container as object)) clear();
  }

  function clear(): void {
    toValues.clear();
    toOthers.clear();
    byRoute = new WeakMap();
    passed = new WeakSet();
  }

  return { find, beforeWrite, clear };
}

/** Whether the step finds a value that the container itself stores. A getter's result can change without a write. */
function isStored(container: unknown, kind: NodeKind, step: Step): boolean {
  const key = keyIn(container, kind, step);
  if (kind === "leaf" || !holds(container, kind, key) || isPrototype(container)) return false;
  return kind === "map" || "value" in (descriptorOf(container, key) ?? {});
}
