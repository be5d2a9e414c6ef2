// The reading descent. It recurses once for each wildcard, which the limit on steps bounds, and never on the data's depth.
import { childOf } from "../containers/access.js";
import { kindOf } from "../containers/kind.js";
import { stepOf } from "../path/array-form.js";
import { MAX_CHARACTERS, MAX_STEPS, type Route, toRoute } from "../path/route.js";
import type { Step } from "../path/step.js";
import type { Place } from "./place.js";
import { search } from "./search.js";
import { follow, isLone, keepsLone, select } from "./select.js";

/** What an operation makes of the values. It is given places only if the walk started with one. */
export interface Reader {
  /** Gives what stands in the result for a match or a miss. */
  readonly match: (value: unknown, place: Place) => unknown;
  /** Hears of a wildcard whose node is missing or `null`, with the array level that stays empty. */
  readonly gap?: (place: Place, step: Step, level: unknown[]) => void;
  readonly stopsAtFirst?: boolean;
}

interface Walk {
  readonly steps: readonly Step[];
  readonly reader: Reader;
  /** Holds the result. It is no level of the path's. */
  readonly box: unknown[];
}

/** What the steps from `start` on find, in arrays as the wildcards open them. */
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

/** The same, with `fallback` for each miss. A path of keys allocates nothing. */
export function read(
  node: unknown,
  { steps, hasWildcard }: Route,
  start: number,
  fallback: unknown,
): unknown {
  if (hasWildcard) return walk(node, steps, start, { match: (value) => orElse(value, fallback) });
  return orElse(follow(node, steps, start), fallback);
}

/** The same for the array form. It builds a route only from a `where`, a symbol or a fault on. */
export function readKeys(data: unknown, keys: readonly unknown[], fallback: unknown): unknown {
  let node = data;
  const { length } = keys;
  let room = length > MAX_STEPS ? -1 : MAX_CHARACTERS;
  for (let position = 0; position < length; position++) {
    const step = stepOf(keys[position], position);
    room = typeof step?.key === "string" && step.wildcard === undefined ? room - step.key.length : -1;
    if (room < 0) return read(node, toRoute(keys), position, fallback);
    node = childOf(node, kindOf(node), step as Step);
  }
  return orElse(node, fallback);
}

export function readFirst(
  node: unknown,
  { steps, hasWildcard }: Route,
  start: number,
  fallback?: unknown,
): unknown {
  let first: unknown;
  if (hasWildcard) walk(node, steps, start, { match: (value) => (first = value), stopsAtFirst: true });
  else first = follow(node, steps, start);
  return orElse(first, fallback);
}

function orElse(value: unknown, fallback: unknown): unknown {
  return value === undefined ? fallback : value;
}

/** Adds what the steps from `start` on find to a level, and tells whether that is any value. */
function gather(
  job: Walk,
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

function fanOut(
  job: Walk,
  node: unknown,
  position: number,
  outer: unknown[],
  place: Place | undefined,
): boolean {
  const { steps, reader } = job;
  const step = steps[position] as Step;
  const before = step.choice && steps[position - 1];
  const kind = kindOf(node);
  const level = outer !== job.box && (step.wildcard === "flat" || step.wildcard === "merge") ? outer : [];
  if (level !== outer) outer.push(level);

  let found = false;
  if (isLone(node, kind, step, before)) {
    found = keepsLone(node, step, before) && gather(job, node, position + 1, level, place);
  } else if (node === undefined || (node === null && step.wildcard !== "deep")) {
    reader.gap?.(place as Place, step, level);
  } else if (step.wildcard === "deep") {
    search(node, place, steps, position, new Set(), (value, below) => {
      const { length } = level;
      if (gather(job, value, position + 1, level, below)) found = true;
      // `**` keeps only the nodes where the rest of the path finds a value.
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
