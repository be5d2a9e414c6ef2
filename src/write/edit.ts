import type { Place } from "../walk/place.js";
import type { Graph } from "./deep/graph.js";

/** Returns the new value for a match, or `KEEP` to leave the match as it is. */
export type ValueMaker = (current: unknown, match: Place) => unknown;

/** What a write does at each match. `storing` makes the edit of `set`, and `updating` makes the edit of `update`. */
export interface Edit {
  readonly apply: ValueMaker;
  /**
   * Splits the matches of a path with `**` into batches. Each batch is stored before the next one is worked out.
   * An edit that ignores the old values has no such function, because the order of its writes makes no difference.
   */
  readonly batchesOf?: ((graph: Graph, isCopy: boolean) => Place[][]) | undefined;
}

export function storing(value: unknown): Edit {
  return { apply: () => value };
}

/** Whether the new value depends on the old one. Such an edit may decide to leave a missing value missing. */
export function readsOldValue(edit: Edit): boolean {
  return edit.batchesOf !== undefined;
}
