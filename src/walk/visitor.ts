import type { Step } from "../path/step.js";
import type { Place } from "./place.js";

/**
 * What an operation does on the walk. Places are given only if the walk started with one.
 *
 * It is one class for all operations, so that the walker sees one shape.
 */
export class Visitor {
  /** Called at the end of the path, for misses too. What it returns goes into the result. */
  declare readonly match: (value: unknown, place: Place) => unknown;
  /** The walk is for one assignment. It reads no old value, and makes no place for a step through bare data. */
  declare readonly isBrief: boolean | undefined;
  /** Called where a wildcard has nothing to fan out over, because its node is missing or `null`. */
  gap: ((place: Place, step: Step) => void) | undefined;
  /**
   * Called before the step at `position` goes into a container. `false` passes the container by.
   * With this, the walk gathers no results, and `**` leaves it to tell which containers are new.
   */
  enter: ((place: Place, position: number) => boolean) | undefined;
  /** Set by the walker at each value, so that `**` can tell which nodes to keep. */
  found = false;
  /** A miss that the visitor has noted. `**` takes it back if it drops the node. */
  miss: Place | undefined;
  /** Ends the walk early. */
  done = false;

  constructor(match: Visitor["match"], isBrief?: boolean) {
    this.match = match;
    this.isBrief = isBrief;
  }
}
