// The twin of `**`: every type at or below a type.
import type { Children, OwnKeys } from "./kind.js";

type MaxRounds = 64;

/** Breadth first, until a round adds nothing. `unknown` where the type is too large to search. */
export type Reachable<Seen, Rounds extends 0[] = []> = unknown extends Seen
  ? unknown
  : Seen | Children<Seen> extends infer Next
    ? Identical<Next, Seen> extends true
      ? Seen
      : true extends (Rounds["length"] extends MaxRounds ? true : IsExploding<Seen, Next>)
        ? unknown
        : Reachable<Next, [...Rounds, 0]>
    : never;

/** Assignability would not do: a new type is often assignable to one that was seen. */
type Identical<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true : false;

/** Many new types but no new key is the mark of a generic type that wraps its argument for ever. */
type IsExploding<Seen, Next> =
  Identical<OwnKeys<Next>, OwnKeys<Seen>> extends true ? IsMany<Added<Next, Seen>> : false;

type Added<Next, Seen> = Next extends object
  ? Identical<Seen | Next, Seen> extends true
    ? never
    : Next
  : never;

/**
 * Whether a union has over 65 members. Each member becomes an overload. The compiler matches overloads
 * from the last, and repeats the first where it runs out, so two different ones mean that it did not.
 */
type IsMany<Union> = (Union extends unknown ? (overload: () => Union) => void : never) extends (
  overloads: infer All,
) => void
  ? All extends TwoBefore64<infer First, infer Second>
    ? Identical<First, Second> extends true
      ? false
      : true
    : false
  : false;

interface Overloads4 {
  (): unknown;
  (): unknown;
  (): unknown;
  (): unknown;
}

interface Overloads16 extends Overloads4, Overloads4, Overloads4, Overloads4 {}

interface TwoBefore64<First, Second> extends Overloads16, Overloads16, Overloads16, Overloads16 {
  (): First;
  (): Second;
}
