// The descent that every read uses. It recurses once for each wildcard in the path, however deep the data is.
import { childOf } from "../containers/access.js";
import { kindOf } from "../containers/kind.js";
import { stepOf } from "../path/array-form.js";
import { MAX_CHARACTERS, MAX_STEPS, type Route, toRoute } from "../path/route.js";
import type { Step } from "../path/step.js";
import type { Place } from "./place.js";
import { search } from "./search.js";
import { isLone, keepsLone, select } from "./select.js";

/** Says what a read does with each match. Its functions get places only if `walk` was given an `origin`. */
export interface Reader {
  /** Returns what goes into the result. For a miss, `value` is `undefined`. */
  readonly match: (value: unknown, place: Place) => unknown;
  /** Called when a wildcard meets a missing value or `null`. `level` is the array that its matches would have gone into. */
  readonly onAbsent?: (place: Place, step: Step, level: unknown[]) => void;
  readonly stopsAtFirst?: boolean;
}

interface ReadJob {
  readonly steps: readonly Step[];
  readonly reader: Reader;
  /** An extra array around the result, so that every match has an array to go into. It is not part of the result. */
  readonly box: unknown[];
}

/** Returns what the steps from `start` on find. Each wildcard that opens an array adds one level to the result. */
export function walk(
  node: unknown,
  steps: readonly Step[],
  start: number,
  reader: Reader,
  origin?: Place,
): unknown {
  const box: unknown[] = [];
  gather({ steps, reader, box }, node, start, box, origin);
  return box[0];
}

/** Returns what the route finds, with `fallback` for each miss. A path without wildcards allocates nothing. */
export function read(
  node: unknown,
  { steps, hasWildcard }: Route,
  start: number,
  fallback: unknown,
): unknown {
  if (hasWildcard) return walk(node, steps, start, { match: (value) => orElse(value, fallback) });
  return orElse(valueAt(node, steps, start), fallback);
}

/**
 * Reads a path in the array form. It follows strings, integers and symbols without building a route. At any other
 * element, or if the path is too long, it calls `read` for the rest. `toRoute` throws if the path is invalid.
 */
export function readKeys(data: unknown, keys: readonly unknown[], fallback: unknown): unknown {
  let node = data;
  const { length } = keys;
  // The number of characters that the keys may still have. A negative number means that a route is needed.
  let room = length > MAX_STEPS ? -1 : MAX_CHARACTERS;
  for (let position = 0; position < length; position++) {
    const step = stepOf(keys[position], position);
    // A symbol has no `length`, so it counts as zero characters. A `typeof` check would slow every read.
    room = step !== undefined && step.wildcard === undefined ? room - ((step.key as string).length ?? 0) : -1;
    if (room < 0) return read(node, toRoute(keys), position, fallback);
    node = childOf(node, kindOf(node), step as Step);
  }
  return orElse(node, fallback);
}

/** Returns the first value that the route finds, or `fallback`. */
export function readFirst(
  node: unknown,
  { steps, hasWildcard }: Route,
  start: number,
  fallback?: unknown,
): unknown {
  if (!hasWildcard) return orElse(valueAt(node, steps, start), fallback);
  // The walk stops at the first value, so the last call of `match` has that value.
  // An object holds it, because webpack's minifier turns an assignment to a captured variable here into invalid code.
  const last: { value?: unknown } = {};
  const match = (value: unknown): void => {
    last.value = value;
  };
  walk(node, steps, start, { match, stopsAtFirst: true });
  return orElse(last.value, fallback);
}

/** Returns the value that the steps lead to. No step may be a wildcard. */
function valueAt(from: unknown, steps: readonly Step[], start: number): unknown {
  let node = from;
  for (let position = start; position < steps.length; position++) {
    node = childOf(node, kindOf(node), steps[position] as Step);
  }
  return node;
}

function orElse(value: unknown, fallback: unknown): unknown {
  return value === undefined ? fallback : value;
}

/** Follows the steps from `start` on, and adds the matches to the array `level`. Returns whether any match has a value. */
function gather(
  job: ReadJob,
  from: unknown,
  start: number,
  level: unknown[],
  origin: Place | undefined,
): boolean {
  const { steps, reader } = job;
  let node = from;
  let place = origin;
  for (let position = start; position < steps.length; position++) {
    const step = steps[position] as Step;
    if (step.wildcard !== undefined) return fanOut(job, node, position, level, place);
    place = place?.follow(step);
    node = place ? place.value : childOf(node, kindOf(node), step);
  }
  level.push(reader.match(node, place as Place));
  return node !== undefined;
}

/** Does the work of `gather` for the wildcard at `position`. */
function fanOut(
  job: ReadJob,
  node: unknown,
  position: number,
  outer: unknown[],
  place: Place | undefined,
): boolean {
  const { steps, reader } = job;
  const step = steps[position] as Step;
  const before = position > 0 ? steps[position - 1] : undefined;
  const kind = kindOf(node);
  // `[]`, filters and the slash spelling's `*` add to the array of an earlier wildcard, if there is one.
  const sharesLevel = outer !== job.box && (step.wildcard === "flat" || step.wildcard === "merge");
  const level = sharesLevel ? outer : [];
  if (!sharesLevel) outer.push(level);

  let found = false;
  if (isLone(node, kind, step, before)) {
    found = keepsLone(node, step, before) && gather(job, node, position + 1, level, place);
  } else if (node === undefined || (node === null && step.wildcard !== "deep")) {
    reader.onAbsent?.(place as Place, step, level);
  } else if (step.wildcard === "deep") {
    search(node, place, steps, position, new Set(), (value, below) => {
      const { length } = level;
      if (gather(job, value, position + 1, level, below)) found = true;
      // `**` keeps only the nodes where the rest of the path finds a value, so the misses are taken out again.
      else while (level.length > length) level.pop();
      return found && reader.stopsAtFirst;
    });
  } else {
    select(node, kind, step, (value, key) => {
      if (gather(job, value, position + 1, level, place?.below(kind, step, key, value))) found = true;
      return found && reader.stopsAtFirst;
    });
  }
  return found;
}
