// `(row) => row && { ...row, done: true }` returns `undefined` for a missing row, and a write cannot store that. The
// compiler prints the callback's return type in its error, so that type carries the advice.

import type { WithoutAlias } from "../undecided/delay.js";
import type { SurelyFits } from "../undecided/detect.js";
import type { PathProblem } from "./problem.js";

/** The callback of `update`, from the value that it receives and the value that it must return. */
export type AdvisedUpdater<Current, Value, Ready> = WithoutAlias<
  (current: Current) => Value | AdviceIfMissing<Current, Value, Ready>
>;

/** `never`, unless the callback may receive `undefined` and may not return it. */
type AdviceIfMissing<Current, Value, Ready> =
  SurelyFits<undefined, Current, Ready> extends true
    ? SurelyFits<undefined, Value, Ready> extends true
      ? never
      : PathProblem<"To change a value only if it exists, use mapIn">
    : never;
