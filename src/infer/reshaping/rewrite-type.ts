// Rewrites a type along paths, for `pick`, `omit` and `mapIn`. The types in this folder share these parameters:
//
//   Cursors  The paths that have reached this value. See `cursors.ts`.
//   Action   `"pick"`, which keeps the matches and drops the rest. Otherwise it is a tuple with the outcome of a
//            match: `[Gone]` for `omit`, and `[Is<New>]` for `mapIn`.
//   Depth    A tuple with one element for each step from the root. `cursors.ts` takes the tuple's length instead.
//   Cases    The cases in which this value's container is in the result. A case is a set of conditions, as `[When]`.
import type { Wildcard } from "../../path/step.js";
import type { Kind } from "../nodes/node-kind.js";
import type { IsGeneric } from "../undecided/detect.js";
import type { AdvanceInPlace, ConditionsOf, Covers, Cursor, FindsNothing } from "./cursors.js";
import type { RewriteInside } from "./inside.js";
import type { Gone, Is } from "./outcome.js";

/**
 * An `Is` box for a rewritten container. The compiler works out `type` only when it is read, so asking whether the
 * value stays does not rewrite its children.
 */
interface Reshaped<Value, Cursors, Action, Depth extends 0[], Cases = Always> {
  type: FindsNothing<Value, Cursors> extends true
    ? Value
    : RewriteInside<Value, Cursors, Action, Depth, Cases>;
}

/** The case with no conditions, for a value that is always in the result. */
export type Always = [never];

/** The outcome for each member of `Value`. */
export type Rewrite<Value, Cursors, Action, Depth extends 0[], Cases> = [Cursors] extends [never]
  ? Action extends "pick"
    ? Gone
    : Is<Value>
  : ([Cursors] extends [{ steps: [] }] ? IsGeneric<Value, Action> : false) extends true
    ? RewriteGeneric<Value, Cursors, Action, Cases>
    : unknown extends Value
      ? RewriteMember<unknown, Cursors, Action, Depth, Cases>
      : Value extends undefined
        ? // `pick` leaves out a missing value. For `omit` and `mapIn`, `Unboxed` adds the `undefined` back.
          Action extends "pick"
          ? Gone
          : never
        : RewriteMember<Value, AdvanceInPlace<Value, Cursors, Depth["length"]>, Action, Depth, Cases>;

/**
 * The outcome for a type parameter at which the paths end. It cannot be split into members, so it is taken whole.
 */
type RewriteGeneric<Value, Cursors, Action, Cases> = Action extends "pick"
  ? Is<Value> | (Covers<Cursors, Cases> extends true ? never : Gone)
  :
      | Action[0 & keyof Action]
      | (Covers<Cursors, Always> extends false
          ? Is<Value>
          : Action extends [Gone]
            ? never
            : Is<Extract<Value, undefined>>);

/** The outcome for one member of a union. `Ended` are the cursors that match the member itself. */
type RewriteMember<
  Value,
  Cursors,
  Action,
  Depth extends 0[],
  Cases,
  Ended = Extract<Cursors, { steps: [] }>,
> = Action extends "pick"
  ? [Cursors] extends [never]
    ? Gone
    : (Covers<Cursors, Cases> extends true ? never : Gone) | PickMember<Value, Cursors, Ended, Depth>
  : [Ended] extends [never]
    ? Reshaped<Value, Cursors, Action, Depth>
    :
        | Action[0 & keyof Action]
        | (Covers<Ended, Always> extends true
            ? never
            : Reshaped<Value, Exclude<Cursors, Ended>, Action, Depth>);

/**
 * What `pick` keeps of a member: all of it if a path is sure to end here, and otherwise what the paths find
 * inside.
 */
type PickMember<Value, Cursors, Ended, Depth extends 0[]> =
  Covers<Ended, ConditionsOf<Cursors>> extends true
    ? Is<Value>
    : Kind<Value> extends "leaf" | "unknown"
      ? [Value] extends [null]
        ? Is<Value>
        : Gone | (unknown extends Value ? Is<unknown> : [Ended] extends [never] ? never : Is<Value>)
      : Reshaped<Value, Opened<Cursors>, "pick", Depth, ConditionsOf<Cursors>> | WholeSet<Value, Ended>;

/** Some items of a Set are picked into an array, but a Set that is picked whole stays a Set. */
type WholeSet<Value, Ended> = [Ended] extends [never] ? never : Kind<Value> extends "set" ? Is<Value> : never;

/** Turns a cursor that ends here into a `*`, because picking a value picks each of its children. */
export type Opened<Cursors> =
  Cursors extends Cursor<[], infer When, infer Id> ? Cursor<[Wildcard<"each">], When, Id> : Cursors;
