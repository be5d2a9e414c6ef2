// The twin of `**`: every type at or below a type.
import type { Children, OwnKeys } from "./kind.js";

/** Rounds in a row that may find new types but no new key. A generic type can do that for ever. */
type MaxStaleRounds = 6;
type MaxRounds = 64;

/** Breadth first, until a round adds nothing. `unknown` where the type is too large to search. */
export type Reachable<Seen, Rounds extends 0[] = [], Stale extends 0[] = []> = unknown extends Seen
  ? unknown
  : Rounds["length"] extends MaxRounds
    ? unknown
    : Stale["length"] extends MaxStaleRounds
      ? unknown
      : Seen | Children<Seen> extends infer Next
        ? Identical<Next, Seen> extends true
          ? Seen
          : Reachable<
              Next,
              [...Rounds, 0],
              Identical<OwnKeys<Next>, OwnKeys<Seen>> extends true ? [...Stale, 0] : []
            >
        : never;

/** Assignability would not do: a new type is often assignable to one that was seen. */
type Identical<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true : false;
