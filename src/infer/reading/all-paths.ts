import type { EscapeKey } from "../../path/print.js";
import type { Children, Item, Kind, MapKey, Positions } from "../nodes/kind.js";

/**
 * The union of all dot paths into `Data`, up to `Depth` steps, for lists of paths in config. Its size
 * grows with the type, so keep `Depth` small on large or recursive types. No function needs it.
 *
 * @example
 * const columns: Paths<{ user: { name: string }; tags: string[] }>[] = ["user.name", "tags.*"];
 */
export type Paths<Data, Depth extends number = 5> =
  Below<Data, Countdown<Depth>> extends infer Path ? FromRoot<Path> : never;

/** Without the first separator. */
export type FromRoot<Path> = Path extends `.${infer Rest}`
  ? Rest extends `/${string}`
    ? `\\${Rest}`
    : Rest
  : Path & string;

export type Countdown<Depth extends number, Counted extends 0[] = []> = Counted["length"] extends Depth
  ? Counted
  : Countdown<Depth, [...Counted, 0]>;

/** Each path starts with its separator, so that the compiler can reuse a type's paths at any prefix. */
type Below<Node, Left> = Left extends [0, ...infer Fewer]
  ? Kind<Node> extends "leaf"
    ? never
    : "unknown" extends Kind<Node>
      ? `.${string}`
      : Branch<"*", Children<Node>, Fewer> | Keyed<Node, Fewer>
  : never;

type Keyed<Node, Left> = Node extends unknown
  ? Kind<Node> extends "object"
    ? Properties<Node, Node extends Weak ? never : keyof Node, Left>
    : Kind<Node> extends "map"
      ? Branch<Token<MapKey<Node>>, Item<Node>, Left>
      : Kind<Node> extends "array" | "set"
        ? ".length" | Items<Node, Left>
        : never
  : never;

/** No step finds what these hold, and their keys are only their methods. */
export type Weak = WeakMap<never, unknown> | WeakSet<never> | { readonly [Symbol.toStringTag]: "WeakRef" };

type Items<List, Left> =
  | Properties<List, Positions<List>, Left>
  | (`${number}` extends Indexes<List> ? Branch<`${number}`, Item<List>, Left> : never);

/** A tuple's positions, and any number if the list may go on past them. */
export type Indexes<List> =
  | Positions<List>
  | (List extends { length: infer Count } ? (number extends Count ? `${number}` : never) : `${number}`);

type Properties<Owner, Name, Left> = Name extends keyof Owner
  ? Branch<Token<Name>, Owner[Name], Left>
  : never;

type Token<Name> = Name extends string | number ? EscapeKey<".", `${Name}`> : never;

type Branch<Step extends string, Child, Left> =
  Below<Child, Left> extends infer Rest extends string ? `${Segment<Step>}${"" | Rest}` : never;

export type Segment<Token extends string> = Token extends "['']" ? Token : `.${Token}`;
