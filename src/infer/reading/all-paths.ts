import type { EscapeKey } from "../../path/print.js";
import type { RestItems } from "../nodes/list-slots.js";
import type { Children, ItemType, Kind, MapKey, Positions } from "../nodes/node-kind.js";

/**
 * The union of all dot paths into `Data`, including those with `*`. Use it to type a list of paths, as in a
 * config.
 *
 * No function needs this type. The union grows quickly, so keep `Depth` small for a large or recursive type.
 *
 * @typeParam Data The type that the paths start from.
 * @typeParam Depth The most steps that a path may have. The default is 5.
 * @example
 * const columns: Paths<{ user: { name: string }; tags: string[] }>[] = ["user.name", "tags.*"];
 */
export type Paths<Data, Depth extends number = 5> =
  PathsBelow<Data, Countdown<Depth>> extends infer Path ? FromRoot<Path> : never;

/**
 * Removes the leading dot of a path. A first key that starts with `/` is escaped, or the path would be a slash
 * path.
 */
export type FromRoot<Path> = Path extends `.${infer Rest}`
  ? Rest extends `/${string}`
    ? `\\${Rest}`
    : Rest
  : Path & string;

/** A tuple with `Depth` elements. Each step of a path uses up one. */
export type Countdown<Depth extends number, Counted extends 0[] = []> = Counted["length"] extends Depth
  ? Counted
  : Countdown<Depth, [...Counted, 0]>;

/** The paths below `Node`. Each starts with its separator, so the compiler can reuse them after any prefix. */
type PathsBelow<Node, Left> = Left extends [0, ...infer Fewer]
  ? Kind<Node> extends "leaf"
    ? never
    : "unknown" extends Kind<Node>
      ? `.${string}`
      : PathsThrough<"*", Children<Node>, Fewer> | KeyedPaths<Node, Fewer>
  : never;

/** The paths below `Node` that start with a key or an index. */
type KeyedPaths<Node, Left> = Node extends unknown
  ? Kind<Node> extends "object"
    ? PropertyPaths<Node, Node extends Weak ? never : keyof Node, Left>
    : Kind<Node> extends "map"
      ? PathsThrough<EscapedKey<MapKey<Node>>, ItemType<Node>, Left>
      : Kind<Node> extends "array" | "set"
        ? ".length" | ItemPaths<Node, Left>
        : never
  : never;

/** No path can reach the contents of these types. Their only keys are their methods, which are not worth listing. */
export type Weak = WeakMap<never, unknown> | WeakSet<never> | { readonly [Symbol.toStringTag]: "WeakRef" };

type ItemPaths<List, Left> = [Positions<List>] extends [never]
  ? PathsThrough<ListIndexes<List>, ItemType<List>, Left>
  :
      | PropertyPaths<List, Positions<List>, Left>
      | (`${number}` extends ListIndexes<List> ? RestPaths<List, Left> : never);

/** A later index finds only the rest element of a tuple, but a negative index can find any item. */
type RestPaths<Tuple, Left> =
  PathsThrough<`${number}`, RestItems<Tuple>, Left> | PathsThrough<`-${number}`, ItemType<Tuple>, Left>;

/** The fixed positions of a tuple, and any number if the list may be longer than those. */
export type ListIndexes<List> =
  | Positions<List>
  | (List extends { length: infer Count } ? (number extends Count ? `${number}` : never) : `${number}`);

type PropertyPaths<Owner, Name, Left> = Name extends keyof Owner
  ? PathsThrough<EscapedKey<Name>, Owner[Name], Left>
  : never;

type EscapedKey<Name> = Name extends string | number ? EscapeKey<".", `${Name}`> : never;

/** The path that ends at `Step`, and all paths that continue from it. */
type PathsThrough<Step extends string, Child, Left> =
  PathsBelow<Child, Left> extends infer Rest extends string ? `${Segment<Step>}${"" | Rest}` : never;

/** A key with its separator. The empty key is written in brackets, which need no dot. */
export type Segment<Token extends string> = Token extends "['']" ? Token : `.${Token}`;
