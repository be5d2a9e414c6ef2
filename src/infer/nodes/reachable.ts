// The twin of `**`: every type at or below a type.
import type { Contents, Kind, OwnKeys, Searched } from "./kind.js";
import type { HasOver65, Identical } from "./unions.js";

/**
 * Breadth first, until a round adds nothing. `unknown` where the type is too large to search. `Stalled` counts
 * the rounds in a row that added types but no key, the mark of a generic type that wraps its argument for ever.
 */
export type Reachable<
  Seen,
  Unentered = never,
  Rounds extends 0[] = [],
  Stalled extends 0[] = [],
> = unknown extends Seen
  ? unknown
  : IsTooLarge<Seen, Rounds["length"]> extends true
    ? unknown
    : Seen | Below<Seen, Unentered> extends infer Next
      ? unknown extends Next
        ? unknown
        : Identical<OwnKeys<Next>, OwnKeys<Seen>> extends false
          ? Reachable<Next, Unentered, [...Rounds, 0]>
          : // Types are slow to compare, so that waits until their keys are the same.
            Identical<Next, Seen> extends true
            ? Seen
            : IsExploding<Seen, Next, Stalled["length"]> extends true
              ? unknown
              : Reachable<Next, Unentered, [...Rounds, 0], [...Stalled, 0]>
      : never;

/** Too deep, or with so many wide objects that one more round would take many seconds. */
type IsTooLarge<Seen, Rounds> = Rounds extends 65 ? true : HasOver65<Wide<Seen>>;

type Wide<Node> = Node extends object ? (HasOver65<OwnKeys<Node>> extends true ? Node : never) : never;

/** The compiler remembers `Contents` for each member, so later rounds pay only for the new ones. */
type Below<Node, Unentered> = Node extends unknown
  ? Kind<Node> extends Unentered
    ? never
    : [Searched<Node> | Unentered] extends [never]
      ? never
      : Contents<Node>
  : never;

/** Finding the new types takes quadratic time, so a type of many keys is given a few rounds instead. */
type IsExploding<Seen, Next, Stalled> = Stalled extends 0
  ? false
  : HasOver65<Starts<OwnKeys<Seen>>> extends true
    ? Stalled extends 1 | 2
      ? false
      : true
    : HasOver65<Added<Next, Seen>>;

/** Far fewer than the keys, and so quicker to count. */
type Starts<Key> = Key extends `${infer First}${infer Second}${string}` ? `${First}${Second}` : never;

type Added<Next, Seen> = Next extends object
  ? Identical<Seen | Next, Seen> extends true
    ? never
    : Next
  : never;

/** What the steps after a `**` go on from. Only the end of the path and a plain `[]` take a value object. */
export type SearchedBy<Node, Rest> = Rest extends [] | [{ wildcard: "flat"; test?: never }, ...unknown[]]
  ? Reachable<Node>
  : Searched<Reachable<Node>>;
