// The one rewrite of a type along paths, which serves `pick`, `omit` and `mapIn`.
// `Does` is `"pick"`, which keeps the matches and drops all else, or the boxed outcome of each match.
import type { Wildcard } from "../../path/step.js";
import type { IsGeneric } from "../generics/detect.js";
import type { Kind } from "../nodes/kind.js";
import type { ConditionsOf, Covers, Cursor, IsFruitless, Settle } from "./cursors.js";
import type { Inside } from "./inside.js";
import type { Gone, Is } from "./outcome.js";

/** A box that is filled only when it is opened, so that asking whether a value stays does not rewrite it. */
interface Reshaped<Value, Cursors, Does, Depth extends 0[], Given = Always> {
  type: IsFruitless<Value, Cursors> extends true ? Value : Inside<Value, Cursors, Does, Depth, Given>;
}

/** The conditions of a value that is there in any case. */
export type Always = [never];

/** `Given` has the conditions under which the value's container is in the result. */
export type Rewrite<Value, Cursors, Does, Depth extends 0[], Given> = [Cursors] extends [never]
  ? Does extends "pick"
    ? Gone
    : Is<Value>
  : ([Cursors] extends [{ steps: [] }] ? IsGeneric<Value, Does> : false) extends true
    ? Whole<Value, Cursors, Does, Given>
    : unknown extends Value
      ? Member<unknown, Cursors, Does, Depth, Given>
      : Value extends undefined
        ? // `pick` leaves a miss out. For the others it stays, or goes, with the other members.
          Does extends "pick"
          ? Gone
          : never
        : Member<Value, Settle<Value, Cursors, Depth["length"]>, Does, Depth, Given>;

/** A type parameter has no members to tell apart, so the paths that end at it take it as it is. */
type Whole<Value, Cursors, Does, Given> = Does extends "pick"
  ? Is<Value> | (Covers<Cursors, Given> extends true ? never : Gone)
  :
      | Does[0 & keyof Does]
      | (Covers<Cursors, Always> extends false
          ? Is<Value>
          : Does extends [Gone]
            ? never
            : Is<Extract<Value, undefined>>);

type Member<
  Value,
  Cursors,
  Does,
  Depth extends 0[],
  Given,
  Ended = Extract<Cursors, { steps: [] }>,
> = Does extends "pick"
  ? [Cursors] extends [never]
    ? Gone
    : (Covers<Cursors, Given> extends true ? never : Gone) | Picking<Value, Cursors, Ended, Depth>
  : [Ended] extends [never]
    ? Reshaped<Value, Cursors, Does, Depth>
    :
        | Does[0 & keyof Does]
        | (Covers<Ended, Always> extends true
            ? never
            : Reshaped<Value, Exclude<Cursors, Ended>, Does, Depth>);

type Picking<Value, Cursors, Ended, Depth extends 0[]> =
  Covers<Ended, ConditionsOf<Cursors>> extends true
    ? Is<Value>
    : Kind<Value> extends "leaf" | "unknown"
      ? [Value] extends [null]
        ? Is<Value>
        : Gone | (unknown extends Value ? Is<unknown> : [Ended] extends [never] ? never : Is<Value>)
      : Reshaped<Value, Opened<Cursors>, "pick", Depth, ConditionsOf<Cursors>>;

/** A value that is sometimes kept whole has each of its children kept then. */
export type Opened<Cursors> =
  Cursors extends Cursor<[], infer When, infer Id> ? Cursor<[Wildcard<"each">], When, Id> : Cursors;
