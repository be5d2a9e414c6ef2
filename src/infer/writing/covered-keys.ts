// A write by `*` into an object that has both an index signature and named keys, such as `{ id: string; [key: string]: unknown }`.
//
// `set` stores one value, which must fit the named keys too. But an updater can treat each value by its own type, as
// `(value) => (typeof value === "string" ? value.trim() : value)` does. So it may return the type that it receives.
import type { CoveredKeys, Defined, Kind } from "../nodes/node-kind.js";
import type { SurelyFits } from "../undecided/detect.js";

/** Marks such a write. The mark travels with the hazards, but no use refuses it. */
export type CoveredMark<Node, Fan> = Fan extends "each" | "merge" ? MarkOf<Node> : never;

type MarkOf<Node> = Node extends unknown
  ? Kind<Node> extends "object"
    ? [CoveredKeys<Node>] extends [never]
      ? never
      : "coveredKeys"
    : never
  : never;

export type IsMarked<Targets, Ready> = SurelyFits<"coveredKeys", Targets["hazards" & keyof Targets], Ready>;

/** What an updater may return besides the value that `set` takes. It is `never` for any other write. */
export type PassedThrough<Targets, Current, Ready> =
  IsMarked<Targets, Ready> extends true ? Defined<Current> : never;
