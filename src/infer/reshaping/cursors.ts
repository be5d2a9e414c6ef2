// Several paths are followed through a type at once. A cursor is what is left of one, and on what it depends.
import type { AnyKey, Filter, IsInteger, IsPattern, NameOf, Slice, Wildcard } from "../../path/step.js";
import type { Kind, Searched } from "../nodes/kind.js";
import type { Kept } from "../reading/filters.js";
import type { MatchOf } from "../reading/results.js";
import type { Walk } from "../reading/walk.js";
import type { IsSure } from "./sure.js";

/**
 * `When` is the union of the choices that led here and that the type cannot foresee, such as an index. It is
 * `never` for a cursor that reaches every value of this type. `Id` tells apart choices that look alike.
 */
export interface Cursor<Steps = unknown, When = unknown, Id = unknown> {
  steps: Steps;
  when: When;
  id: Id;
}

/** A filter that has yet to test the value that the cursor is at. */
interface Pending<Step> {
  pending: Step;
}

/** A slice straight after `**`, which takes no lone value. */
type OfLists<Step> = { ofLists: Step };

/** Takes the steps that need no child: filters on this value, `[]` on a lone one, and `**` on the node itself. */
export type Settle<Member, Cursors, Depth> =
  Cursors extends Cursor<[infer First, ...infer Rest], infer When, infer Id>
    ? First extends Pending<infer Step>
      ? [Kept<Member, Step>] extends [never]
        ? never
        : Settle<
            Member,
            Cursor<
              Tested<Rest>,
              When | (IsSure<Member, Step> extends true ? never : Choice<Step, Depth, Id>),
              Id
            >,
            Depth
          >
      : First extends Wildcard<"deep">
        ? [Searched<Member>] extends [never]
          ? Rest extends [{ wildcard: "flat"; text?: never; test?: never }, ...unknown[]]
            ? Settle<Member, Cursor<Rest, When, Id>, Depth>
            : never
          : Cursors | Settle<Member, Cursor<AtNode<Rest>, When, Id>, Depth>
        : First extends Wildcard<"flat">
          ? Kind<Member> extends "array" | "set" | "unknown"
            ? Cursors
            : Member extends null | undefined
              ? Cursors
              : Settle<Member, Onward<First, Rest, When, Id, Depth>, Depth>
          : Cursors
    : Cursors;

type AtNode<Steps> = Steps extends [infer First, ...infer Rest]
  ? First extends Filter
    ? [Wildcard<"each">, Pending<First>, ...Rest]
    : First extends Slice
      ? [OfLists<First>, ...Rest]
      : Steps
  : Steps;

/** A filter after a filter tests the same item. */
type Tested<Steps> = Steps extends [infer First extends Filter, ...infer Rest]
  ? [Pending<First>, ...Rest]
  : Steps;

/** Past a wildcard, at one of its items. */
type Onward<Step, Rest extends unknown[], When, Id, Depth> = Step extends Filter
  ? Cursor<[Pending<Step>, ...Rest], When, Id>
  : Cursor<
      Rest,
      When | (Step extends Slice ? (Step extends Slice<":"> ? never : Choice<Step, Depth, Id>) : never),
      Id
    >;

/** Two paths make the same choice if they spell it the same, and its text is known. */
type Choice<
  Step,
  Depth,
  Id,
  Text = Step extends { text: infer Inside extends string } ? Inside : NameOf<Step>,
> = [Text] extends [string | symbol] ? [Depth, IsOneText<Text> extends true ? Text : [Id]] : never;

type IsOneText<Text extends string | symbol, All = Text> = [Text] extends [never]
  ? false
  : Text extends unknown
    ? [All] extends [Text]
      ? IsPattern<Text> extends true
        ? false
        : true
      : false
    : never;

/** The cursors that go on into the child at `Key`, which is a pattern for a record's, a Map's or an array's. */
export type Into<Cursors, Key extends string | symbol, Holder, Depth> =
  Cursors extends Cursor<[infer First, ...infer Rest], infer When, infer Id>
    ? [First] extends [AnyKey]
      ? Meets<NameOf<First>, Key, Holder> extends infer Meeting
        ? true extends Meeting
          ? Cursor<
              Rest,
              | When
              | ([IsOneText<NameOf<First>>, IsOneText<Key>, NameOf<First>] extends [true, true, Key]
                  ? never
                  : Choice<First, Depth, Id>),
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
              ? First extends Wildcard<"flat"> | OfLists<unknown>
                ? Onward<First extends OfLists<infer Step> ? Step : First, Rest, When, Id, Depth>
                : never
              : never
    : never;

/** Whether the cursors are those of a `**` that finds nothing in this type. */
export type IsFruitless<Value, Cursors> = [Extract<StepsIn<Cursors>[number], Wildcard<"deep">>] extends [
  never,
]
  ? false
  : [Finds<Value, StepsIn<Cursors>>] extends [never]
    ? true
    : false;

type StepsIn<Cursors> = Cursors extends { steps: infer Steps extends unknown[] } ? Steps : never;

/** The steps that `AtNode` makes find nothing that their `**` does not. */
type Finds<Value, Steps> = Steps extends
  | [unknown, Pending<unknown>, ...unknown[]]
  | [OfLists<unknown>, ...unknown[]]
  ? never
  : MatchOf<Walk<Value, Steps>>;

/** Whether the name can stand for the key. An index from the end can be any position. */
type Meets<Name, Key, Holder> = Name extends Key
  ? true
  : Key extends Name
    ? true
    : [Holder, Name, IsInteger<Name & string>] extends ["list", `-${string}`, true]
      ? true
      : false;

/** Whether, under each of the conditions in `Given`, one of the cursors is sure to be here. */
export type Covers<Cursors, Given> = false extends (
  Given extends [infer When]
    ? CoversOne<Cursors, When>
    : never
)
  ? false
  : true;

type CoversOne<Cursors, When> = [Extract<Cursors, { when: When }>] extends [never] ? false : true;

export type ConditionsOf<Cursors> = Cursors extends { when: infer When } ? [When] : never;
