// The rewriting descent, and the write that copies as it comes back up.

import { type Kind, kindOf } from "../containers/kind.js";
import type { Route } from "../path/route.js";
import type { Step } from "../path/step.js";
import { type Place, rootPlace } from "../walk/place.js";
import { isLone, keepsLone } from "../walk/select.js";
import { selectAll } from "../walk/select-all.js";
import { copyWith, putInCopy } from "./copied-container.js";
import { type Edit, KEEP, newValue } from "./rules.js";

/** What a write makes of the places that the descent reaches. Each function gives a replacement, or `KEEP`. */
export interface Writer {
  readonly route: Route;
  /** At the end of the path. */
  readonly match: (place: Place) => unknown;
  /** For a container whose child has a replacement. `soFar` is what this gave for an earlier child, or `KEEP`. */
  readonly store: (child: Place, replacement: unknown, soFar: unknown) => unknown;
  /** At the `**`, which only `deep/graph.ts` takes. */
  readonly search: ((place: Place, position: number) => unknown) | undefined;
  /** For each step below a wildcard, the replacements of the containers that it has gone into. */
  readonly met: Map<unknown, unknown>[];
}

/** Gives the data with new values at the matches, sharing whatever leads to no change. */
export function rewriteCopy(data: unknown, route: Route, edit: Edit): unknown {
  const writer: Writer = {
    route,
    match: (place) => newValue(route, place, place.value, edit),
    store: (child, value, copy) =>
      copy === KEEP ? copyWith(route, child, value) : putInCopy(route, child, value, copy),
    search: undefined,
    met: [],
  };
  const result = rewrite(writer, rootPlace(data), 0, false);
  return result === KEEP ? data : result;
}

/** The replacement for the value at a place, by the steps from `position` on, or `KEEP`. */
export function rewrite(writer: Writer, place: Place, position: number, mayRepeat: boolean): unknown {
  const { steps } = writer.route;
  if (position === steps.length) return writer.match(place);
  const step = steps[position] as Step;
  const node = place.value;
  const kind = kindOf(node);
  if (step.wildcard !== undefined) {
    if (step.wildcard === "deep") return writer.search?.(place, position);
    const before = step.choice && steps[position - 1];
    if (isLone(node, kind, step, before)) {
      return keepsLone(node, step, before) ? rewrite(writer, place, position + 1, mayRepeat) : KEEP;
    }
  }
  if (!mayRepeat || kind === "leaf") return rewriteChildren(writer, place, kind, position, mayRepeat);

  // A container that a wildcard reaches by several routes is rewritten once, and stays shared.
  writer.met[position] ??= new Map();
  const met = writer.met[position];
  let replacement = met.get(node);
  if (replacement === undefined) {
    replacement = rewriteChildren(writer, place, kind, position, true);
    met.set(node, replacement);
  }
  return replacement;
}

function rewriteChildren(
  writer: Writer,
  place: Place,
  kind: Kind,
  position: number,
  mayRepeat: boolean,
): unknown {
  const step = writer.route.steps[position] as Step;
  if (step.wildcard !== undefined) return rewriteEach(writer, place, kind, position);
  const child = place.follow(step, kind);
  const replacement = rewrite(writer, child, position + 1, mayRepeat);
  return replacement === KEEP ? KEEP : writer.store(child, replacement, KEEP);
}

function rewriteEach(writer: Writer, place: Place, kind: Kind, position: number): unknown {
  const step = writer.route.steps[position] as Step;
  let soFar: unknown = KEEP;
  const { keys, values } = selectAll(place.value, kind, step);
  for (let index = 0, { length } = values; index < length; index++) {
    const child = place.below(kind, step, keys ? keys[index] : index, values[index]);
    const replacement = rewrite(writer, child, position + 1, true);
    if (replacement !== KEEP) soFar = writer.store(child, replacement, soFar);
  }
  return soFar;
}
