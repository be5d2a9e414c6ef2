// The descent that writes use. It goes down to each match, and asks a writer for a result at each level on the way back.

import { kindOf, type NodeKind } from "../containers/kind.js";
import type { Route } from "../path/route.js";
import type { Step } from "../path/step.js";
import type { Place } from "../walk/place.js";
import { isLone, keepsLone, selectAll } from "../walk/select.js";

/** The result for a value that the write leaves as it is. */
export const KEEP: unique symbol = Symbol();

type OrKeep<Made> = Made | typeof KEEP;

/** The result of a writer that only collects matches. It says whether a place is a match or has one below it. */
export type MatchSignal = "match" | "parent";

/** Says what a write does at each level. For a copy, `Made` is the new value. For the others it is a `MatchSignal`. */
export interface Writer<Made> {
  readonly route: Route;
  /** Returns the result for a place at the end of the path. */
  readonly match: (place: Place) => OrKeep<Made>;
  /**
   * Returns the result for the holder of `child`. It is called for each child whose result is not `KEEP`.
   * `soFar` is what it returned for the previous such child, or `KEEP` for the first.
   */
  readonly store: (child: Place, result: Made, soFar: OrKeep<Made>) => Made;
  /** Returns the result for the place where `**` starts. Only the writer in `deep/graph.ts` has this function. */
  readonly search: ((place: Place, position: number) => Made) | undefined;
  /** For each step, the results for the containers that the step has entered. It starts empty. */
  readonly results: Map<unknown, OrKeep<Made>>[];
}

/**
 * Returns the writer's result for a place, after following the steps from `position` on.
 * `mayRepeat` is `true` below a wildcard, where the same container can be reached more than once.
 */
export function rewrite<Made>(
  writer: Writer<Made>,
  place: Place,
  position: number,
  mayRepeat: boolean,
): OrKeep<Made> {
  const { steps } = writer.route;
  if (position === steps.length) return writer.match(place);
  const step = steps[position] as Step;
  const node = place.value;
  const kind = kindOf(node);
  if (step.wildcard !== undefined) {
    if (step.wildcard === "deep") return writer.search?.(place, position) ?? KEEP;
    const before = position > 0 ? steps[position - 1] : undefined;
    if (isLone(node, kind, step, before)) {
      return keepsLone(node, step, before) ? rewrite(writer, place, position + 1, mayRepeat) : KEEP;
    }
  }
  if (!mayRepeat || kind === "leaf") return rewriteChildren(writer, place, kind, position, mayRepeat);

  // A container that is reached several times is rewritten once, so it stays shared in a copy.
  writer.results[position] ??= new Map();
  const results = writer.results[position];
  let result = results.get(node);
  if (result === undefined) {
    result = rewriteChildren(writer, place, kind, position, true);
    results.set(node, result);
  }
  return result;
}

function rewriteChildren<Made>(
  writer: Writer<Made>,
  place: Place,
  kind: NodeKind,
  position: number,
  mayRepeat: boolean,
): OrKeep<Made> {
  const step = writer.route.steps[position] as Step;
  if (step.wildcard !== undefined) return rewriteSelected(writer, place, kind, position);
  const child = place.follow(step, kind);
  const result = rewrite(writer, child, position + 1, mayRepeat);
  return result === KEEP ? KEEP : writer.store(child, result, KEEP);
}

function rewriteSelected<Made>(
  writer: Writer<Made>,
  place: Place,
  kind: NodeKind,
  position: number,
): OrKeep<Made> {
  const step = writer.route.steps[position] as Step;
  let soFar: OrKeep<Made> = KEEP;
  const { keys, values } = selectAll(place.value, kind, step);
  for (let index = 0, { length } = values; index < length; index++) {
    const child = place.below(kind, step, keys ? keys[index] : index, values[index]);
    const result = rewrite(writer, child, position + 1, true);
    if (result !== KEEP) soFar = writer.store(child, result, soFar);
  }
  return soFar;
}
