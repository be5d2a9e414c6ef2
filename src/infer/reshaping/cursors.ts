// `pick` and `omit` follow several paths through a type at once. A cursor holds the remaining steps of one path,
// and the conditions under which the path reaches the current value.
//
// Example: `pick(rows, ["*.a", "0.b"])`, where `rows` has the type `{ a: 1; b: 2; c: 3 }[]`.
//
//   1. At the array there are two cursors, with the steps `*.a` and `0.b`. Neither has a condition.
//   2. `AdvanceInto` moves both cursors to the item type. `*` reaches every item, so its cursor has no condition.
//      `0` reaches only one item, so its cursor gets the condition `[1, "0"]`: "at depth 1, the key is 0".
//   3. It then moves them to each key of the item. One cursor ends at `a`, one ends at `b`, and none reaches `c`.
//   4. An item is in the result if either cursor reaches it. `Covers` finds that the cursor at `a` is there in
//      both cases, so `a` is required. The cursor at `b` is there only under its condition, so `b` is optional.
//
// The result is `{ a: 1; b?: 2 }[]`. This needs two behaviours of the compiler:
//
//   - A conditional type distributes over a union. So each type here is written for one cursor and handles many,
//     and a cursor is dropped by returning `never`.
//   - A union is assignable to any union that includes it, and `never` to all. So `CoversOne` can test that one
//     set of conditions is a subset of another with `extends`.
//
// The cases under "pick: one item type" in `types-test/reshape.test-d.ts` fail if either changes.
import type { AnyKey, Filter, IsInteger, IsPattern, NameOf, Slice, Wildcard } from "../../path/step.js";
import type { Kind, Searched } from "../nodes/node-kind.js";
import type { Kept } from "../reading/filters.js";
import type { MatchOf } from "../reading/results.js";
import type { Walk } from "../reading/walk-type.js";
import type { IsSure } from "./sure.js";

/**
 * `When` is the union of the conditions that must all hold for the path to get here, such as an index being the
 * right one. It is `never` if the path reaches every value of this type. `Id` identifies the path.
 */
export interface Cursor<Steps = unknown, When = unknown, Id = unknown> {
  steps: Steps;
  when: When;
  id: Id;
}

/** A filter that has yet to test the value that the cursor is at. */
interface PendingFilter<Step> {
  pending: Step;
}

/** A slice directly after `**`. It applies only to real lists, and never treats another value as a list of one. */
type ListSlice<Step> = { ofLists: Step };

/**
 * Takes the steps that stay at the current value: a filter that tests it, a `[]` on a value that is not a list,
 * and a `**` that matches zero steps. A `**` also keeps its own cursor, to go on into the children.
 */
export type AdvanceInPlace<Member, Cursors, Depth> =
  Cursors extends Cursor<[infer First, ...infer Rest], infer When, infer Id>
    ? First extends PendingFilter<infer Step>
      ? [Kept<Member, Step>] extends [never]
        ? never
        : AdvanceInPlace<
            Member,
            Cursor<
              AfterFilter<Rest>,
              When | (IsSure<Member, Step> extends true ? never : Condition<Step, Depth, Id>),
              Id
            >,
            Depth
          >
      : First extends Wildcard<"deep">
        ? [Searched<Member>] extends [never]
          ? Rest extends [{ wildcard: "flat"; text?: never; test?: never }, ...unknown[]]
            ? AdvanceInPlace<Member, Cursor<Rest, When, Id>, Depth>
            : never
          : Cursors | AdvanceInPlace<Member, Cursor<AfterDeep<Rest>, When, Id>, Depth>
        : First extends Wildcard<"flat">
          ? Kind<Member> extends "array" | "set" | "unknown"
            ? Cursors
            : Member extends null | undefined
              ? Cursors
              : AdvanceInPlace<Member, AdvanceToItem<First, Rest, When, Id, Depth>, Depth>
          : Cursors
    : Cursors;

/** The steps after a `**`, rewritten to start at the current value. A filter there tests each child. */
type AfterDeep<Steps> = Steps extends [infer First, ...infer Rest]
  ? First extends Filter
    ? [Wildcard<"each">, PendingFilter<First>, ...Rest]
    : First extends Slice
      ? [ListSlice<First>, ...Rest]
      : Steps
  : Steps;

/** The steps after a filter. If the next step is another filter, it tests the same item. */
type AfterFilter<Steps> = Steps extends [infer First extends Filter, ...infer Rest]
  ? [PendingFilter<First>, ...Rest]
  : Steps;

/**
 * The cursor at an item of a list, after `[]`, a filter or a slice. Only `[]` and `[:]` are sure to reach every
 * item.
 */
type AdvanceToItem<Step, Rest extends unknown[], When, Id, Depth> = Step extends Filter
  ? Cursor<[PendingFilter<Step>, ...Rest], When, Id>
  : Cursor<
      Rest,
      When | (Step extends Slice ? (Step extends Slice<":"> ? never : Condition<Step, Depth, Id>) : never),
      Id
    >;

/**
 * The condition that `Step` selects this value. Two paths share a condition if they have the same literal step at
 * the same depth. Any other step, such as an index of type `number`, gets a condition of its own from `Id`.
 */
type Condition<
  Step,
  Depth,
  Id,
  Text = Step extends { text: infer Inside extends string } ? Inside : NameOf<Step>,
> = [Text] extends [string | symbol] ? [Depth, IsOneLiteral<Text> extends true ? Text : [Id]] : never;

/** Whether the type is a single literal, and not a union or a wide type such as `string`. */
type IsOneLiteral<Text extends string | symbol, All = Text> = [Text] extends [never]
  ? false
  : Text extends unknown
    ? [All] extends [Text]
      ? IsPattern<Text> extends true
        ? false
        : true
      : false
    : never;

/**
 * The cursors that continue into the child at `Key`. For a record, a Map or an array, `Key` is a wide type such as
 * `string`. A wildcard never continues into a symbol key.
 */
export type AdvanceInto<Cursors, Key extends string | symbol, Holder, Depth> =
  Cursors extends Cursor<[infer First, ...infer Rest], infer When, infer Id>
    ? [First] extends [AnyKey]
      ? CanName<NameOf<First>, Key, Holder> extends infer IsNamed
        ? true extends IsNamed
          ? Cursor<
              Rest,
              | When
              | ([IsOneLiteral<NameOf<First>>, IsOneLiteral<Key>, NameOf<First>] extends [true, true, Key]
                  ? never
                  : Condition<First, Depth, Id>),
              Id
            >
          : never
        : never
      : Key extends symbol
        ? never
        : First extends Wildcard<"deep">
          ? Cursors
          : First extends Wildcard<"each" | "merge">
            ? Cursor<Rest, When, Id>
            : Holder extends "list"
              ? First extends Wildcard<"flat"> | ListSlice<unknown>
                ? AdvanceToItem<First extends ListSlice<infer Step> ? Step : First, Rest, When, Id, Depth>
                : never
              : never
    : never;

/**
 * Whether the cursors have a `**` and find nothing in `Value`. The type can then be kept as it is, with its name.
 */
export type FindsNothing<Value, Cursors> = [Extract<StepsIn<Cursors>[number], Wildcard<"deep">>] extends [
  never,
]
  ? false
  : [Finds<Value, StepsIn<Cursors>>] extends [never]
    ? true
    : false;

type StepsIn<Cursors> = Cursors extends { steps: infer Steps extends unknown[] } ? Steps : never;

/**
 * What the steps find in `Value`. Steps that `AfterDeep` has rewritten are skipped, because `Walk` cannot follow
 * them. The cursor with their `**` is also present, and finds the same values.
 */
type Finds<Value, Steps> = Steps extends
  | [unknown, PendingFilter<unknown>, ...unknown[]]
  | [ListSlice<unknown>, ...unknown[]]
  ? never
  : MatchOf<Walk<Value, Steps>>;

/** Whether the name in a path can refer to the key. A negative index can refer to any position. */
type CanName<Name, Key, Holder> = Name extends Key
  ? true
  : Key extends Name
    ? true
    : [Holder, Name, IsInteger<Name & string>] extends ["list", `-${string}`, true]
      ? true
      : false;

/** Whether, in each of the `Cases`, some cursor is sure to be here. Each case is a tuple `[When]`. */
export type Covers<Cursors, Cases> = false extends (
  Cases extends [infer When]
    ? CoversOne<Cursors, When>
    : never
)
  ? false
  : true;

/** Whether some cursor needs no condition beyond those in `When`. */
type CoversOne<Cursors, When> = [Extract<Cursors, { when: When }>] extends [never] ? false : true;

/** One case for each cursor. The tuples keep the conditions of different cursors from merging into one union. */
export type ConditionsOf<Cursors> = Cursors extends { when: infer When } ? [When] : never;
