// The type-level twin of `**`: it collects every type that occurs at or below a type.
import type { Contents, Kind, OwnKeys, Searched } from "./node-kind.js";
import type { HasOver65, Identical } from "./unions.js";

/**
 * Adds the children of all types in `Seen`, round after round, until a round adds nothing. The result is `unknown`
 * if the type is too large to search.
 *
 * `Unentered` lists the kinds of container to stay out of. `Stalled` counts the latest rounds that added types but
 * no new key. A generic type that wraps its own argument again and again would do that for ever.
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
    : Seen | ContentsOfEach<Seen, Unentered> extends infer Next
      ? unknown extends Next
        ? unknown
        : Identical<OwnKeys<Next>, OwnKeys<Seen>> extends false
          ? Reachable<Next, Unentered, [...Rounds, 0]>
          : // Comparing the types is slow, so it is done only when their keys are the same.
            Identical<Next, Seen> extends true
            ? Seen
            : IsExploding<Seen, Next, Stalled["length"]> extends true
              ? unknown
              : Reachable<Next, Unentered, [...Rounds, 0], [...Stalled, 0]>
      : never;

/** Whether the search is too deep, or has met so many large objects that one more round would take many seconds. */
type IsTooLarge<Seen, Rounds> = Rounds extends 65 ? true : HasOver65<LargeObjects<Seen>>;

/** The objects that have more than 65 keys. */
type LargeObjects<Node> = Node extends object
  ? HasOver65<OwnKeys<Node>> extends true
    ? Node
    : never
  : never;

/**
 * The children of each member. `**` has no `Unentered`, and stays out of value objects instead. The compiler caches
 * `Contents`, so a round pays only for the members that are new.
 */
type ContentsOfEach<Node, Unentered> = Node extends unknown
  ? Kind<Node> extends Unentered
    ? never
    : [Searched<Node> | Unentered] extends [never]
      ? never
      : Contents<Node>
  : never;

/**
 * Whether to give up on a search that keeps adding types but no keys. The first such round always passes. After that,
 * the search gives up when a round adds more than 65 types. Counting the types takes quadratic time, so if there are
 * many keys, the search gives up in the fourth such round instead.
 */
type IsExploding<Seen, Next, Stalled> = Stalled extends 0
  ? false
  : HasOver65<KeyStarts<OwnKeys<Seen>>> extends true
    ? Stalled extends 1 | 2
      ? false
      : true
    : HasOver65<Added<Next, Seen>>;

/** The first two characters of each key. There are far fewer of these than keys, so they are quicker to count. */
type KeyStarts<Key> = Key extends `${infer First}${infer Second}${string}` ? `${First}${Second}` : never;

/** The object types in `Next` that are not in `Seen`. */
type Added<Next, Seen> = Next extends object
  ? Identical<Seen | Next, Seen> extends true
    ? never
    : Next
  : never;

/**
 * The types from which the steps after a `**` continue. A value object is among them only if `Rest` is empty or
 * starts with a bare `[]`, because no other step may look inside it.
 */
export type SearchedBy<Node, Rest> = Rest extends [] | [{ wildcard: "flat"; test?: never }, ...unknown[]]
  ? Reachable<Node>
  : Searched<Reachable<Node>>;
