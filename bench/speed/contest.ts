// A contest times several libraries, its entrants, on one job. Each entrant has its own loop, because the engine
// optimises a call site less well when different functions are called from it.
import type { speedLimits } from "../limits.js";

/** Does the job `calls` times, and stores each result so that the entrants can be compared. */
type Entrant = (results: unknown[]) => void;

export interface Contest {
  name: keyof typeof speedLimits;
  calls: number;
  /** Makes the data that needs keytrail. It runs before the entrants, and may fail for an old commit. */
  prepare?(): void;
  entrants: Record<string, Entrant>;
  /** Returns the part of a result on which the entrants must agree. By default that is the whole result. */
  comparable?: (result: unknown, call: number) => unknown;
}

/** There are 29 payloads and 8 paths. The numbers share no factor, so this many calls try every combination. */
export const CALLS = 29 * 8;

export function cycle<Item>(items: Item[], call: number): Item {
  return items[call % items.length] as Item;
}
