// The twin of the walker. It follows the written steps, and never lists the paths of a type.
import type {
  AnyKey,
  Filter,
  FormOf,
  Hole,
  IsPattern,
  Malformed,
  NameOf,
  Slice,
  Wildcard,
  WildcardKind,
} from "../../path/step.js";
import type { IsGeneric } from "../generics/detect.js";
import type { KeySlots } from "../nodes/key-slots.js";
import type { Children, Defined, FlatItems, Kind, Known, OwnKeys } from "../nodes/kind.js";
import type { Table, TableKeys } from "../nodes/lookup.js";
import type { SearchedBy } from "../nodes/reachable.js";
import type { Field } from "../nodes/slot.js";
import type { IsDirect, IsSensible, ItemsFor, Kept } from "./filters.js";
import type { Refined } from "./refined.js";

/** The end of a walk: the type of each match, and one element of `Levels` for each array around them. */
export interface Found<Match, Levels, Parent = never, Last = never> {
  match: Match;
  levels: Levels;
  /** What other keys of the parent add to the last key, as `tags` adds `s` to `tag`. */
  endings: Endings<
    ([TableKeys<Parent>] extends [never] ? OwnKeys<Parent> : TableKeys<Parent>) & `${Last & string}${string}`,
    Last & string
  >;
}

type Endings<Name, Start extends string> = Name extends Start
  ? never
  : Name extends `${Start}${infer Ending}`
    ? IsPattern<Ending> extends true
      ? never
      : Ending
    : never;

/** The first of `Steps` cannot be taken from `Node`. */
export interface Stuck<Node, Steps> {
  node: Node;
  steps: Steps;
}

/** A path that is known only at run time needs no look at the data, which may then be of any generic type. */
export type WalkFrom<Data, Steps> = Steps extends [Hole]
  ? Found<unknown, []> & Steps[0]
  : Steps extends []
    ? { match: Known<Data>; levels: [] }
    : Walk<Start<Data>, Steps>;

/** A root of type `{}` is one that is about to be filled, so it is unknown data. */
export type Start<Data> = symbol | object extends Data ? unknown : Data;

export type Walk<
  Node,
  Steps,
  Wildcards extends WildcardKind[] = [],
  Parent = never,
  Last = never,
> = Steps extends []
  ? Wildcards extends []
    ? Found<Reached<Node, Steps>, [], Parent, Last>
    : // Straight after `**`, a miss is dropped instead of leaving `undefined`.
      Found<
        Reached<Wildcards extends [...unknown[], "deep"] ? Defined<Node> : Node, Steps>,
        LevelsOf<Wildcards>,
        Parent,
        Last
      >
  : Steps extends [infer Step extends TableKeys<Node>, ...infer Rest]
    ? Walk<Table<Node>[Step], Rest, Wildcards, Node, Step>
    : Steps extends [infer Step, ...infer Rest]
      ? Take<Node, Step, Rest, Wildcards, Last>
      : never;

/** A type parameter is left as it is, where `Known` would stay undecided. */
type Reached<Node, Now> = IsGeneric<[Node] extends [unknown] ? 0 : 0, Now> extends true ? Node : Known<Node>;

/** Any step that the table does not answer for. */
type Take<Node, Step, Rest extends unknown[], Wildcards extends WildcardKind[], Last> = Step extends AnyKey
  ? Child<Node, NameOf<Step>, FormOf<Step>> extends infer Next extends [unknown]
    ? Walk<Next[0], Rest, Wildcards, Node, NameOf<Step>>
    : Stuck<Node, [Step, ...Rest]>
  : Step extends Filter | Slice
    ? Choose<
        ItemsFor<Node, Step, Last>,
        Step,
        Rest,
        IsDirect<Step, Last> extends true ? Wildcards : [...Wildcards, "flat"]
      >
    : Step extends Wildcard<infer Fan>
      ? [Fan, Fan] extends ["deep", Wildcards[number]]
        ? Stuck<Node, [Malformed<"one ** at most">, ...Rest]>
        : FanOut<Node, Fan, Rest> extends [infer Next]
          ? Walk<Next, Rest, [...Wildcards, Fan], never, Step>
          : Stuck<Node, [Step, ...Rest]>
      : Step extends Hole<infer Filling>
        ? Found<unknown, LevelsOf<Wildcards>> & Hole<Filling>
        : Stuck<Node, [Step, ...Rest]>;

/** A filter or a slice. If it gets stuck, it is on the items. */
type Choose<Items, Step, Rest extends unknown[], Wildcards extends WildcardKind[]> =
  IsSensible<Items, Step> extends true
    ? Walk<Refined<Kept<Items, Step>, Step>, Rest, Wildcards, never, Step>
    : Stuck<Items, [Step, ...Rest]>;

/** What a key finds, boxed, or `false` if no member of the type has that key. */
type Child<Node, Name extends string | symbol, Form> =
  Name extends TableKeys<Node>
    ? [Table<Node>[Name]]
    : KeySlots<Node, Name, Form> extends infer Slots
      ? [Slots] extends [{ absent: true }]
        ? false
        : [Field<Slots, "read">]
      : never;

/** What a wildcard finds, boxed, or `false` for `*` on a leaf. */
type FanOut<Node, Wildcard, Rest> = unknown extends Node
  ? [unknown]
  : Wildcard extends "deep"
    ? [SearchedBy<Node, Rest>]
    : Wildcard extends "flat"
      ? [FlatItems<Node>]
      : Kind<Node> extends "leaf"
        ? false
        : [EachChild<Node>];

/** An object whose type names no keys may still have some. */
type EachChild<Node> =
  "object" extends Kind<Node>
    ? [Children<Node>] extends [never]
      ? unknown
      : Children<Node>
    : Children<Node>;

/** `[]` opens a level only if none is open, and a merge never does. */
export type LevelsOf<Wildcards, Levels extends 0[] = []> = Wildcards extends [infer First, ...infer Rest]
  ? LevelsOf<Rest, First extends "each" | "deep" ? [...Levels, 0] : Levels extends [] ? [0] : Levels>
  : Levels;

export type Nest<Value, Levels> = Levels extends [0, ...infer Outer] ? Nest<Value[], Outer> : Value;
