import type { EscapeKey } from "../../path/print.js";
import type { IsPattern } from "../../path/step.js";
import type { ValidPath } from "../checking/valid-path.js";
import type { Terms } from "../generics/checked.js";
import type { Sealed } from "../generics/detect.js";
import type { Kind, MapKey, OwnKeys } from "../nodes/kind.js";
import type { Table, TableKeys } from "../nodes/lookup.js";
import type { Countdown, FromRoot, Indexes, Segment, Weak } from "./all-paths.js";
import type { ValueAt } from "./filters.js";

/**
 * The union of the dot paths into `Data` that have no wildcard and read a `Value`, up to `Depth` steps. It is for
 * translation keys and stored columns, and each of them passes as a `ValidPath` for that `Value`.
 *
 * @example
 * type Key = PathsTo<{ cart: { title: string; size: number }; bye: string }, string>; // "cart.title" | "bye"
 */
export type PathsTo<Data, Value, Depth extends number = 5> =
  // Made like `ValidPath`, so that in generic code the functions infer its terms, and it is the one in the other branch.
  [SomePath<Data, Value>, Terms<Data, "get", Value, never>] extends [
    SomePath<Data, Value>,
    Terms<Data, infer For, Value, never>,
  ]
    ? Sealed<unknown extends For ? never : FromRoot<Below<Data, Value, Countdown<Depth>>>>
    : ValidPath<Data, SomePath<Data, Value>, "get", Value>;

/** A string that stays generic as long as its arguments do. */
type SomePath<Data, Value> = [Data, Value] extends [unknown, unknown] ? string : never;

/** It takes each step as a read does, so that a parent that may be missing adds its `undefined`. */
type Below<Node, Value, Left> = Left extends [0, ...infer Fewer]
  ? Branches<Node, Names<Node>, Value, Fewer>
  : never;

type Branches<Node, Name, Value, Left> = Name extends string
  ? Branch<Name, Name extends TableKeys<Node> ? Table<Node>[Name] : ValueAt<Node, [Name]>, Value, Left>
  : never;

type Branch<
  Name extends string,
  Child,
  Value,
  Left,
> = `${Segment<EscapeKey<".", Name>>}${Endings<Child, Value, Left>}`;

/** How a path can go on from here, which is not at all if this is a `Value`. Children of one type share the answer. */
type Endings<Child, Value, Left> = [Child] extends [never]
  ? never
  :
      | ([Child] extends [Value] ? "" : never)
      | (Kind<Child> extends "leaf" ? never : Below<Child, Value, Left> & string);

/** An open key, such as a record's, is left out: its text could hold a dot or a wildcard. */
type Names<Node> = Node extends unknown
  ? Kind<Node> extends "object"
    ? Closed<OwnKeys<Exclude<Node, Weak>>>
    : Kind<Node> extends "array" | "set"
      ? "length" | Indexes<Node>
      : Closed<MapKey<Node>>
  : never;

type Closed<Key> = Key extends number
  ? `${Key}`
  : Key extends string
    ? IsPattern<Key> extends true
      ? never
      : Key
    : never;
