// The index's memory: for each path, how far the walker can skip ahead.
import { childOf, holds, keyIn } from "../containers/access.js";
import { isObject, isPrototype, type Kind, kindOf } from "../containers/kind.js";
import { descriptorOf } from "../containers/object.js";
import { createCache, forget, remember } from "../path/cache.js";
import { type Route, toRoute } from "../path/route.js";
import type { Step } from "../path/step.js";
import { readFirst } from "../walk/walk.js";

/** The walk resumes at `node` with step `start`. The last key is read afresh, so leaves are never stale. */
export interface Shortcut {
  readonly node: unknown;
  readonly route: Route;
  readonly start: number;
}

export interface Shortcuts {
  find(path: unknown): Shortcut;
  /** Forgets the shortcuts if a write by this one could send one of their paths elsewhere. */
  beforeWrite(shortcut: Shortcut): void;
  clear(): void;
}

export function createShortcuts(source: unknown): Shortcuts {
  const toValues = createCache<Shortcut>(2 ** 22);
  // The data bounds the paths to its values, but not misses and wildcards, so those get little room.
  const toOthers = createCache<Shortcut>(2 ** 16);
  let byRoute = new WeakMap<Route, Shortcut>();
  /** The containers that shortcuts skip over or land on. */
  let passed = new WeakSet<object>();

  function find(path: unknown): Shortcut {
    const known = typeof path === "string" && (toValues.entries.get(path) ?? toOthers.entries.get(path));
    if (known) return known;
    const route = toRoute(path);
    // An array has to be read to its end on each call, so there is nothing to save.
    if (Array.isArray(path)) return { node: source, route, start: 0 };
    return byRoute.get(route) ?? build(route);
  }

  /** It goes as far as the keys lead through stored containers. */
  function build(route: Route): Shortcut {
    const { steps } = route;
    const keyCount = route.hasWildcard ? steps.findIndex((step) => step.wildcard) : steps.length;
    let node = source;
    let start = 0;
    for (; start < keyCount - 1; start++) {
      const step = steps[start] as Step;
      const kind = kindOf(node);
      const child = isStored(node, kind, step) && childOf(node, kind, step);
      if (kindOf(child) === "leaf") return { node, route, start };
      passed.add(child as object);
      node = child;
    }
    const shortcut = { node, route, start };
    if (route.text === undefined) byRoute.set(route, shortcut);
    else {
      const isValue = !route.hasWildcard && readFirst(node, route, start) !== undefined;
      remember(isValue ? toValues : toOthers, route.text, shortcut);
    }
    return shortcut;
  }

  function beforeWrite({ node, route, start }: Shortcut): void {
    let container = node;
    for (const step of route.steps.slice(start)) {
      const kind = kindOf(container);
      if (kind === "leaf") return;
      // A setter may change anything. A new item moves `-1`, and a new Map key may hide another.
      if (!isStored(container, kind, step)) {
        if (!isObject(kind) || descriptorOf(container, step.key)) clear();
        return;
      }
      container = childOf(container, kind, step);
    }
    if (passed.has(container as object)) clear();
  }

  function clear(): void {
    forget(toValues);
    forget(toOthers);
    byRoute = new WeakMap();
    passed = new WeakSet();
  }

  return { find, beforeWrite, clear };
}

/** Whether the step finds plain own data. What a getter gives may change with no write to it. */
function isStored(container: unknown, kind: Kind, step: Step): boolean {
  const key = keyIn(container, kind, step);
  if (kind === "leaf" || !holds(container, kind, key) || isPrototype(container)) return false;
  return kind === "map" || "value" in (descriptorOf(container, key) as PropertyDescriptor);
}
