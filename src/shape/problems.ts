// A conversion goes on after a bad value, so that one error can report all the bad values.

import type { Route } from "../path/route.js";
import { type Place, pathTo } from "../walk/place.js";
import { placeError } from "../walk/report.js";

export const MAX_ISSUES = 100;

export interface Problem {
  readonly place: Place;
  /** Writes the error's message, given the path of the place. It must not show a stored value. */
  readonly explain: (where: string) => string;
  /** The default is `shape`. */
  readonly code?: "limit";
  /** A schema's own message. It may quote the value, so it goes into `issues` and not into the error's message. */
  readonly schemaMessage?: string;
  readonly cause?: unknown;
}

export type Problems = readonly Problem[];

export const NO_PROBLEMS: Problems = [];

/** The problems of both lists, up to the number that an error reports. */
export function joinProblems(earlier: Problems, later: Problems): Problems {
  if (later.length === 0 || earlier.length >= MAX_ISSUES) return earlier;
  return [...earlier, ...later].slice(0, MAX_ISSUES);
}

/** Throws an error that describes the first problem and lists them all. */
export function throwIfAny(problems: Problems, route: Route): void {
  const first = problems[0];
  if (!first) return;
  const { code = "shape", place, explain, cause } = first;
  const issues = code === "shape" ? problems.map(toIssue) : [];
  const details = cause === undefined ? { issues } : { issues, cause };
  throw placeError(code, route, place, explain, details);
}

function toIssue({ place, explain, schemaMessage }: Problem): { at: string; message: string } {
  const at = pathTo(place);
  return { at, message: schemaMessage ?? explain(at || "the root") };
}
