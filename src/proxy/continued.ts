// `$at(recorded)`: the data and the steps of the proxy that continues with a recorded path. Such a pair is a `View`.
import type { PathProblem, RecordedElsewhere } from "../infer/checking/problem.js";
import type { View } from "../infer/generics/nested-generics.js";
import type { MatchOf, Resolve } from "../infer/reading/results.js";
import type { SurelyFits } from "../infer/undecided/detect.js";
import type { Refusal } from "../infer/writing/refusal.js";
import type { WriteValue } from "../infer/writing/targets.js";
import type { Wildcard } from "../path/step.js";
import type { EndHere, RefStep, TargetsHere } from "./position.js";

/** The steps of a path that `pathOf` recorded, joined to the steps so far. */
export type Rejoined<
  Data,
  Steps extends unknown[],
  Added extends unknown[],
  End = EndHere<Data, [...Steps, ...Added]>,
> = [End] extends [{ levels: unknown }] ? View<Data, [...Steps, ...Added]> : PathProblem<RecordedElsewhere>;

/** The view from the end of a `PathRef`. `Parent` is the type that the ref starts from. */
export type ThroughRef<Data, Steps, Parent, Ref, Ready> = AfterRef<
  Steps extends [] ? [] : EndHere<Data, Steps>["levels" & keyof EndHere<Data, Steps>],
  Resolve<Parent, Ref>,
  Steps extends []
    ? WriteValue<Parent, Ref>
    : SurelyFits<Refusal<TargetsHere<Data, Steps>, "setIn">, never, Ready> extends true
      ? WriteValue<Parent, Ref>
      : never
>;

/**
 * The type of a ref does not say which wildcards it has. After another wildcard, a `*` would add a level of arrays and
 * a `[]` would not. So only one of the two parts may have a wildcard.
 */
type AfterRef<Before, End, Write, Inside = End["levels" & keyof End]> = [Inside] extends [[]]
  ? Rebased<MatchOf<End>, Write, Before>
  : [Before, IsOneLength<Inside>] extends [[], true]
    ? Rebased<MatchOf<End>, Write, Inside>
    : PathProblem<"This PathRef reads an array, so it may have a wildcard. Give it a Write type and put no wildcard before it, or pass it to get">;

type IsOneLength<Levels, All = Levels> = Levels extends unknown
  ? [All] extends [Levels]
    ? true
    : false
  : never;

type Rebased<Match, Write, Levels> = View<
  Holding<Match, Levels>,
  [
    RefStep<SurelyFits<Write, never, Levels> extends true ? never : Holding<Write, Levels>>,
    ...EachLevel<Levels>,
  ]
>;

/**
 * Wraps the value once for each array that the ref's wildcards add. A ref may point to a required key, so a removal must
 * be refused. The types refuse to remove the item of a tuple, so each wrapper is a tuple.
 */
type Holding<Value, Levels> = Levels extends [0, ...infer Outer] ? Holding<[Value], Outer> : { "": Value };

type EachLevel<Levels> = Levels extends [0, ...infer Outer] ? [Wildcard<"each">, ...EachLevel<Outer>] : [];
