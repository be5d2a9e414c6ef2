// The index's memory: for each path, how far the walker can skip ahead.
import { createCache, forget, remember } from "../path/cache.js";
import { type Route, toRoute } from "../path/route.js";
import type { Step } from "../path/step.js";
import { kindOf } from "../walk/containers.js";
import { descriptorOf, holds } from "../walk/mutate.js";
import { firstGap, type Place, rootPlace } from "../walk/place.js";
import { placeAfter } from "../walk/walk.js";
import { type Guarded, isPrototype } from "../write/guards.js";

/** The walk resumes at `node` with step `start`. The last key is read afresh, so leaves are never stale. */
export interface Shortcut {
  readonly node: unknown;
  readonly steps: readonly Step[];
  readonly start: number;
  readonly route: Route;
  readonly place: Place;
}

export interface Shortcuts {
  find(path: unknown): Shortcut;
  /** Forgets the shortcuts if writing to this match could send one of their paths elsewhere. */
  beforeWrite(match: Place): void;
  clear(): void;
}

export function createShortcuts(source: unknown): Shortcuts {
  const byText = createCache<Shortcut>(2 ** 22);
  let byRoute = new WeakMap<Route, Shortcut>();
  /** The containers that shortcuts skip over or land on. */
  let passed = new WeakSet<object>();

  function find(path: unknown): Shortcut {
    const known = typeof path === "string" && byText.entries.get(path);
    if (known) return known;
    const route = toRoute(path);
    return byRoute.get(route) ?? build(route);
  }

  function build(route: Route): Shortcut {
    const { steps } = route;
    const keys = route.hasWildcard ? steps.findIndex((step) => step.wildcard) : steps.length;
    const place: Guarded = placeAfter(rootPlace(source), steps.slice(0, Math.max(keys - 1, 0)));
    const shortcut = { node: place.value, steps, start: place.position + 1, route, place };
    for (let way: Place = place; way.parent; way = way.parent) {
      if (kindOf(way.value) === "leaf" || !isStored(way)) return shortcut;
      passed.add(way.value as object).add(way.parent.value as object);
    }
    place.safe = true;
    if (route.text === undefined) byRoute.set(route, shortcut);
    else remember(byText, route.text, shortcut);
    return shortcut;
  }

  function beforeWrite(match: Place): void {
    const slot = firstGap(match, true);
    const container = slot.parent?.value;
    if (kindOf(container) === "leaf") return;
    // A setter may change anything. A new item moves `-1`, and a new Map key may hide another.
    const reroutes = holds(container, slot.key)
      ? !isStored(slot) || passed.has(slot.value as object)
      : kindOf(container) !== "object" || descriptorOf(container, slot.key);
    if (reroutes) clear();
  }

  function clear(): void {
    forget(byText);
    byRoute = new WeakMap();
    passed = new WeakSet();
  }

  return { find, beforeWrite, clear };
}

/** Whether the value is plain own data. What a getter gives may change with no write to it. */
function isStored({ parent, key }: Place): boolean {
  const container = parent?.value;
  if (!holds(container, key) || isPrototype(container)) return false;
  return container instanceof Map || "value" in (descriptorOf(container, key) as PropertyDescriptor);
}
