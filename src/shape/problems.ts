// A conversion goes on after a bad value, so that one error can report all the bad values.

import type { Route } from "../path/route.js";
import { type Place, pathTo } from "../walk/place.js";
import { placeError } from "../walk/report.js";

const MAX_ISSUES = 100;

interface Problem {
  readonly place: Place;
  /** Writes the error's message, given the path of the place. It must not show a stored value. */
  readonly explain: (where: string) => string;
  /** The default is `shape`. */
  readonly code?: "limit";
  /** A schema's own message. It may quote the value, so it goes into `issues` and not into the error's message. */
  readonly schemaMessage?: string;
  readonly cause?: unknown;
}

export class Problems {
  /** How many problems there are, including those that were not kept. */
  count = 0;
  private readonly kept: Problem[] = [];

  get isFull(): boolean {
    return this.count >= MAX_ISSUES;
  }

  add(problem: Problem): void {
    if (!this.isFull) this.kept.push(problem);
    this.count++;
  }

  /** Forgets the problems that were added since `count` had the given value. */
  rewindTo(count: number): void {
    this.count = count;
    this.kept.splice(count);
  }

  /** Throws an error that describes the first problem and lists them all. */
  throwIfAny(route: Route): void {
    const first = this.kept[0];
    if (!first) return;
    const { code = "shape", place, explain, cause } = first;
    const issues = code === "shape" ? this.kept.map(toIssue) : [];
    const details = cause === undefined ? { issues } : { issues, cause };
    throw placeError(code, route, place, explain, details);
  }
}

function toIssue({ place, explain, schemaMessage }: Problem): { at: string; message: string } {
  const at = pathTo(place);
  return { at, message: schemaMessage ?? explain(at || "the root") };
}
