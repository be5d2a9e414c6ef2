import type { Place } from "../walk/place.js";
import type { Graph } from "./deep/graph.js";

/** Returns the new value for a match, or `KEEP` to leave the match as it is. */
export type ValueMaker = (current: unknown, match: Place) => unknown;

/** What a write does at each match. `storing` makes the edit of `set`, and `updating` makes the edit of `update`. */
export interface Edit {
  readonly apply: ValueMaker;
  /** Whether the new value depends on the old one. Such an edit may decide to leave a missing value missing. */
  readonly readsOldValue: boolean;
  /** Splits the matches of a path with `**` into batches. Each batch is stored before the next one is worked out. */
  readonly batchesOf: (graph: Graph, isCopy: boolean) => Place[][];
}

export function storing(value: unknown): Edit {
  return { apply: () => value, readsOldValue: false, batchesOf: oneBatch };
}

function oneBatch({ matches }: Graph): Place[][] {
  return [matches];
}
