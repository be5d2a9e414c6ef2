// The index's memory: for each path, how far the walker can skip ahead.
import { holds } from "../containers/access.js";
import { isObject, isPrototype, kindOf } from "../containers/kind.js";
import { descriptorOf } from "../containers/object.js";
import { createCache, forget, remember } from "../path/cache.js";
import { type Route, toRoute } from "../path/route.js";
import type { Step } from "../path/step.js";
import { firstGap, type Place, rootPlace } from "../walk/place.js";
import { firstValue, placeAfter } from "../walk/walk.js";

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
    if (Array.isArray(path)) return shortcutTo(rootPlace(source), route);
    return byRoute.get(route) ?? build(route);
  }

  function build(route: Route): Shortcut {
    const { steps } = route;
    const keyCount = route.hasWildcard ? steps.findIndex((step) => step.wildcard) : steps.length;
    const place = placeAfter(rootPlace(source), steps.slice(0, Math.max(keyCount - 1, 0)));
    const shortcut = shortcutTo(place, route);
    for (let way: Place = place; way.parent; way = way.parent) {
      if (kindOf(way.value) === "leaf" || !isStored(way)) return shortcut;
      passed.add(way.value as object).add(way.parent.value as object);
    }
    if (route.text === undefined) byRoute.set(route, shortcut);
    else {
      const isValue = !route.hasWildcard && firstValue(place.value, steps, shortcut.start) !== undefined;
      remember(isValue ? toValues : toOthers, route.text, shortcut);
    }
    return shortcut;
  }

  function beforeWrite(match: Place): void {
    const slot = firstGap(match, true);
    const container = slot.holder;
    if (slot.within === "leaf") return;
    // A setter may change anything. A new item moves `-1`, and a new Map key may hide another.
    const reroutes = holds(container, slot.within, slot.key)
      ? !isStored(slot) || passed.has(slot.value as object)
      : !isObject(slot.within) || descriptorOf(container, slot.key);
    if (reroutes) clear();
  }

  function clear(): void {
    forget(toValues);
    forget(toOthers);
    byRoute = new WeakMap();
    passed = new WeakSet();
  }

  return { find, beforeWrite, clear };
}

function shortcutTo(place: Place, route: Route): Shortcut {
  return { node: place.value, steps: route.steps, start: place.position + 1, route, place };
}

/** Whether the value is plain own data. What a getter gives may change with no write to it. */
function isStored({ holder: container, within, key }: Place): boolean {
  if (!holds(container, within, key) || isPrototype(container)) return false;
  return within === "map" || "value" in (descriptorOf(container, key) as PropertyDescriptor);
}
