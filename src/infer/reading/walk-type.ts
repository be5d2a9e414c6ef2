// The type-level twin of the walker. It follows the steps that were written, and never lists all paths of a type.
import type {
  AnyKey,
  Filter,
  FormOf,
  IsPattern,
  Malformed,
  NameOf,
  Slice,
  Variable,
  Wildcard,
  WildcardKind,
} from "../../path/step.js";
import type { KeySlots } from "../nodes/key-slots.js";
import type { Table, TableKeys } from "../nodes/lookup.js";
import type { Children, Defined, FlatItems, Kind, Known, OwnKeys } from "../nodes/node-kind.js";
import type { SearchedBy } from "../nodes/reachable.js";
import type { Field } from "../nodes/slot.js";
import type { IsGeneric, SurelyFits } from "../undecided/detect.js";
import type { IsDirect, IsSensible, ItemsFor, Kept } from "./filters.js";
import type { Refined } from "./refined.js";

/**
 * The end of a successful walk. `Match` is the type of each match. `Levels` has one element for each array that
 * the wildcards put around the matches.
 */
interface Found<Match, Levels, Parent = never, Last = never> {
  match: Match;
  levels: Levels;
  /** For completions: the text that turns the last key into a longer key, such as `"s"` from `tag` to `tags`. */
  endings: KeyEndings<KeysToSuggest<Parent> & `${Last & string}${string}`, Last>;
}

type KeysToSuggest<Parent> = [TableKeys<Parent>] extends [never] ? OwnKeys<Parent> : TableKeys<Parent>;

type KeyEndings<Name, Start> = Name extends Start
  ? never
  : Name extends `${Start & string}${infer Ending}`
    ? IsPattern<Ending> extends true
      ? never
      : Ending
    : never;

/** The end of a failed walk: the first of `Steps` cannot be taken from `Node`. */
export interface Stuck<Node, Steps> {
  node: Node;
  steps: Steps;
}

/** Walks from the root. A path that is known only at run time never looks at `Data`, so `Data` may be generic. */
export type WalkFrom<Data, Steps> = Steps extends [Variable]
  ? Found<unknown, []> & Steps[0]
  : Steps extends []
    ? { match: Known<Data>; levels: [] }
    : Walk<Start<Data>, Steps>;

/**
 * The type that a walk starts from. A root of type `{}` is usually about to be filled, so it counts as unknown
 * data.
 */
export type Start<Data> = symbol | object extends Data ? unknown : Data;

/**
 * Follows `Steps` from `Node`, and ends in `Found` or `Stuck`. `Wildcards` lists the wildcards passed so far.
 * `Last` is the previous step, and `Parent` is the type that it was taken from.
 */
export type Walk<
  Node,
  Steps,
  Wildcards extends WildcardKind[] = [],
  Parent = never,
  Last = never,
> = Steps extends []
  ? Wildcards extends []
    ? Found<Reached<Node, Steps>, [], Parent, Last>
    : // If the last wildcard is `**`, a miss is left out of the result, so no match is `undefined`.
      Found<
        Reached<Wildcards extends [...unknown[], "deep"] ? Defined<Node> : Node, Steps>,
        LevelsOf<Wildcards>,
        Parent,
        Last
      >
  : Steps extends [infer Step extends TableKeys<Node>, ...infer Rest]
    ? Walk<Table<Node>[Step], Rest, Wildcards, Node, Step>
    : Steps extends [infer Step, ...infer Rest]
      ? TakeStep<Node, Step, Rest, Wildcards, Last>
      : never;

/**
 * The type at the end of the path, with `any` turned into `unknown`. A type parameter is left as it is, because `Known`
 * would stay undecided for it. The inner test is `0` for every concrete `Node`, and undecided for a generic one.
 */
type Reached<Node, Ready> =
  IsGeneric<[Node] extends [unknown] ? 0 : 0, Ready> extends true ? Node : Known<Node>;

/** Takes a step that the lookup table cannot answer, and walks on. */
type TakeStep<
  Node,
  Step,
  Rest extends unknown[],
  Wildcards extends WildcardKind[],
  Last,
> = Step extends AnyKey
  ? // A key of type `any` would fit the table's keys, and read `undefined`.
    KnownName<Step> extends infer Name extends TableKeys<Node>
    ? Walk<Table<Node>[Name], Rest, Wildcards, Node, Name>
    : ChildAt<Node, NameOf<Step>, FormOf<Step>> extends infer Next extends [unknown]
      ? Walk<Next[0], Rest, Wildcards, Node, NameOf<Step>>
      : Stuck<Node, [Step, ...Rest]>
  : Step extends Filter | Slice
    ? TakeFilterOrSlice<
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
      : Step extends Variable<infer Filling>
        ? Found<unknown, LevelsOf<Wildcards>> & Variable<Filling>
        : Stuck<Node, [Step, ...Rest]>;

type KnownName<Step> = Step extends { name: infer Name } ? Known<Name> : Step;

/** Takes a filter or a slice. If that fails, `Stuck` holds the items, because the error describes them. */
type TakeFilterOrSlice<
  Items,
  Step,
  Rest extends unknown[],
  Wildcards extends WildcardKind[],
> = Step extends Slice
  ? Walk<Items, Rest, Wildcards, never, Step>
  : IsSensible<Items, Step> extends true
    ? Walk<Refined<Kept<Items, Step>, Step>, Rest, Wildcards, never, Step>
    : Stuck<Items, [Step, ...Rest]>;

/** What each key in `Name` finds, in a one-element tuple, or `false` if no member of `Node` has that key. */
type ChildAt<Node, Name extends string | symbol, Form> =
  Name extends TableKeys<Node>
    ? [Table<Node>[Name]]
    : KeySlots<Node, Name, Form> extends infer Slots
      ? [Slots] extends [{ absent: true }]
        ? false
        : [Field<Slots, "read">]
      : never;

/** What a wildcard finds, in a one-element tuple, or `false` for `*` on a leaf. */
type FanOut<Node, Fan, Rest> = unknown extends Node
  ? [unknown]
  : Fan extends "deep"
    ? [SearchedBy<Node, Rest>]
    : Fan extends "flat"
      ? [FlatItems<Node>]
      : Kind<Node> extends "leaf"
        ? false
        : [EachChild<Node>];

/** What `*` finds. An object whose type names no keys may still have some, so its children are `unknown`. */
type EachChild<Node> =
  "object" extends Kind<Node>
    ? SurelyFits<Children<Node>, never, Kind<Node>> extends true
      ? unknown
      : Children<Node>
    : Children<Node>;

/**
 * One element for each level of arrays in the result. `*` and `**` always add a level. `[]`, a filter, a slice and the
 * `merge` step of a slash path add a level only if there is none yet.
 */
export type LevelsOf<Wildcards, Levels extends 0[] = []> = Wildcards extends [infer First, ...infer Rest]
  ? LevelsOf<Rest, First extends "each" | "deep" ? [...Levels, 0] : Levels extends [] ? [0] : Levels>
  : Levels;

/** Wraps `Value` in one array for each element of `Levels`. */
export type Nest<Value, Levels> = Levels extends [0, ...infer Outer] ? Nest<Value[], Outer> : Value;
