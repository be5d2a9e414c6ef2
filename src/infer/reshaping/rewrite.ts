// Rewrites a type along paths, for `pick`, `omit` and `mapIn`. The types in this folder share these parameters:
//
//   Cursors  The paths that have reached this value. See `cursors.ts`.
//   Does     `"pick"`, which keeps the matches and drops the rest. Otherwise it is a tuple with the outcome of a
//            match: `[Gone]` for `omit`, and `[Is<New>]` for `mapIn`.
//   Depth    A tuple with one element for each step from the root.
//   Given    The cases in which the container of this value is in the result.
import type { Wildcard } from "../../path/step.js";
import type { IsGeneric } from "../generics/detect.js";
import type { Kind } from "../nodes/kind.js";
import type { AdvanceInPlace, ConditionsOf, Covers, Cursor, FindsNothing } from "./cursors.js";
import type { RewriteInside } from "./inside.js";
import type { Gone, Is } from "./outcome.js";

/**
 * An `Is` box for a rewritten container. The compiler works out `type` only when it is read, so asking whether the
 * value stays does not rewrite its children.
 */
interface Reshaped<Value, Cursors, Does, Depth extends 0[], Given = Always> {
  type: FindsNothing<Value, Cursors> extends true ? Value : RewriteInside<Value, Cursors, Does, Depth, Given>;
}

/** The case with no conditions, for a value that is always in the result. */
export type Always = [never];

/** The outcome for each member of `Value`. */
export type Rewrite<Value, Cursors, Does, Depth extends 0[], Given> = [Cursors] extends [never]
  ? Does extends "pick"
    ? Gone
    : Is<Value>
  : ([Cursors] extends [{ steps: [] }] ? IsGeneric<Value, Does> : false) extends true
    ? RewriteGeneric<Value, Cursors, Does, Given>
    : unknown extends Value
      ? RewriteMember<unknown, Cursors, Does, Depth, Given>
      : Value extends undefined
        ? // `pick` leaves out a missing value. For `omit` and `mapIn`, `Unboxed` adds the `undefined` back.
          Does extends "pick"
          ? Gone
          : never
        : RewriteMember<Value, AdvanceInPlace<Value, Cursors, Depth["length"]>, Does, Depth, Given>;

/**
 * The outcome for a type parameter at which the paths end. It cannot be split into members, so it is taken whole.
 */
type RewriteGeneric<Value, Cursors, Does, Given> = Does extends "pick"
  ? Is<Value> | (Covers<Cursors, Given> extends true ? never : Gone)
  :
      | Does[0 & keyof Does]
      | (Covers<Cursors, Always> extends false
          ? Is<Value>
          : Does extends [Gone]
            ? never
            : Is<Extract<Value, undefined>>);

/** The outcome for one member of a union. `Ended` are the cursors that match the member itself. */
type RewriteMember<
  Value,
  Cursors,
  Does,
  Depth extends 0[],
  Given,
  Ended = Extract<Cursors, { steps: [] }>,
> = Does extends "pick"
  ? [Cursors] extends [never]
    ? Gone
    : (Covers<Cursors, Given> extends true ? never : Gone) | PickMember<Value, Cursors, Ended, Depth>
  : [Ended] extends [never]
    ? Reshaped<Value, Cursors, Does, Depth>
    :
        | Does[0 & keyof Does]
        | (Covers<Ended, Always> extends true
            ? never
            : Reshaped<Value, Exclude<Cursors, Ended>, Does, Depth>);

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
      : Reshaped<Value, Opened<Cursors>, "pick", Depth, ConditionsOf<Cursors>>;

/**
 * Turns a cursor that ends here into a `*`. Whenever the value is picked whole, each of its children is picked
 * too.
 */
export type Opened<Cursors> =
  Cursors extends Cursor<[], infer When, infer Id> ? Cursor<[Wildcard<"each">], When, Id> : Cursors;
