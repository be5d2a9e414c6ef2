import type { EscapeKey } from "../../path/print.js";
import type { IsPattern } from "../../path/step.js";
import type { RestItems } from "../nodes/list-slots.js";
import type { Table, TableKeys } from "../nodes/lookup.js";
import type { Kind, MapKey, OwnKeys, Positions } from "../nodes/node-kind.js";
import type { Countdown, FromRoot, ListIndexes, Segment, Weak } from "../reading/all-paths.js";
import type { ValueAt } from "../reading/filters.js";
import type { HiddenUntilKnown } from "../undecided/delay.js";
import type { Terms } from "./checked.js";
import type { ValidPath } from "./valid-path.js";

/**
 * The union of the dot paths into `Data` that lead to a `Value`. Use it for translation keys or stored column
 * names.
 *
 * The paths have no wildcards, and leave out the keys of a record. Each one is accepted as a `ValidPath` for
 * `Value`.
 *
 * @typeParam Data The type that the paths start from.
 * @typeParam Value The type that each path must read.
 * @typeParam Depth The most steps that a path may have. The default is 5.
 * @example
 * type Key = PathsTo<{ cart: { title: string; size: number }; bye: string }, string>; // "cart.title" | "bye"
 */
export type PathsTo<Data, Value, Depth extends number = 5> =
  // The test passes once `Data` and `Value` are known. In generic code it stays undecided. It has the same form as the
  // test in `ValidPath`, so a call such as `get` treats this type as the `ValidPath` in the false branch.
  [SomePath<Data, Value>, Terms<Data, "get", Value, never>] extends [
    SomePath<Data, Value>,
    Terms<Data, infer Uses, Value, never>,
  ]
    ? HiddenUntilKnown<
        unknown extends Uses ? never : FromRoot<ValuePathsBelow<Data, Value, Countdown<Depth>>>
      >
    : ValidPath<Data, SomePath<Data, Value>, "get", Value>;

/** `string`, but undecided while `Data` or `Value` is a type parameter. */
type SomePath<Data, Value> = [Data, Value] extends [unknown, unknown] ? string : never;

/** The paths below `Node`. Each step is typed as a read, so a parent that may be missing adds `undefined`. */
type ValuePathsBelow<Node, Value, Left> = Left extends [0, ...infer Fewer]
  ? ValuePathsByKey<Node, NameableKeys<Node>, Value, Fewer>
  : never;

type ValuePathsByKey<Node, Name, Value, Left> = Name extends string
  ? IsRestIndex<Node, Name> extends true
    ? ValuePathsByRestIndex<Node, Value, Left>
    : ValuePathsThrough<
        Name,
        Name extends TableKeys<Node> ? Table<Node>[Name] : ValueAt<Node, [Name]>,
        Value,
        Left
      >
  : never;

type IsRestIndex<Node, Name> = `${number}` extends Name
  ? [Positions<Node>] extends [never]
    ? false
    : true
  : false;

/** In a tuple, `${number}` reads every item. A path must also exist in the rest element, or else name its position. */
type ValuePathsByRestIndex<Tuple, Value, Left> = [
  ValuePathsThrough<`${number}`, ValueAt<Tuple, [`${number}`]>, Value, Left>,
  ValuePathsThrough<`${number}`, RestItems<Tuple>, unknown, Left>,
  ValuePathsByKey<Tuple, Positions<Tuple>, unknown, Left>,
] extends [infer ToValue, infer InRest, infer ByPosition]
  ? Extract<ToValue, InRest> | Extract<ByPosition, ToValue>
  : never;

type ValuePathsThrough<
  Name extends string,
  Child,
  Value,
  Left,
> = `${Segment<EscapeKey<".", Name>>}${PathEndings<Child, Value, Left>}`;

/**
 * The ways to finish a path at `Child`: with `""` if it is a `Value`, or with more steps. The key is not a
 * parameter, so the compiler works this out once for all children of one type.
 */
type PathEndings<Child, Value, Left> = [Child] extends [never]
  ? never
  :
      | ([Child] extends [Value] ? "" : never)
      | (Kind<Child> extends "leaf" ? never : ValuePathsBelow<Child, Value, Left> & string);

/** The keys of `Node` that a path can name. */
type NameableKeys<Node> = Node extends unknown
  ? Kind<Node> extends "object"
    ? LiteralKeyText<OwnKeys<Exclude<Node, Weak>>>
    : Kind<Node> extends "array" | "set"
      ? "length" | ListIndexes<Node>
      : LiteralKeyText<MapKey<Node>>
  : never;

/**
 * The key as text. A wide string key, such as a record's, is left out, because it could hold a dot or a wildcard.
 */
type LiteralKeyText<Key> = Key extends number
  ? `${Key}`
  : Key extends string
    ? IsPattern<Key> extends true
      ? never
      : Key
    : never;
