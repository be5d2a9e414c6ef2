// What is timed. Each entrant has its own loop, so that none shares a call site with another.

/** Does `calls` operations, and stores each result for the comparison. */
export type Entrant = (results: unknown[]) => void;

export interface Contest {
  name: string;
  calls: number;
  entrants: Record<string, Entrant>;
  /** What of a result the entrants must agree on, if not all of it. */
  comparable?: (result: unknown, call: number) => unknown;
  /** Our entrant, a peer, and the most that our time may be of the peer's. */
  targets: [ours: string, peer: string, ratio: number][];
}

/** 29 and 8 share no factor, so this many calls pair every payload with every path. */
export const CALLS = 29 * 8;

export function cycle<Item>(items: Item[], call: number): Item {
  return items[call % items.length] as Item;
}
