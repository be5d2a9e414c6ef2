// The types of the argument after the path, in a concrete overload.
//
// The compiler types an argument such as `() => "a"` or `new Set()` only once, by the first overload that it tries.
// So even in a call that belongs to the generic overload, these types must say what kind of value is expected.
import type { AdvisedUpdater } from "../checking/updater-advice.js";
import type { ConstraintOf } from "../generics/constraint-of.js";
import type { ViewsOf } from "../generics/generic-keys.js";
import type { EndOfView } from "../generics/nested-generics.js";
import type { IsGenericText, ValueAtTemplate } from "../generics/template.js";
import type { Defined } from "../nodes/node-kind.js";
import type { DefinedMatch, FallbackAt, Match, MatchOf, Resolve, SingleMatch } from "../reading/results.js";
import type { Box, HiddenUntilKnown, HiddenUntilReady } from "../undecided/delay.js";
import type { IsDecided, IsGeneric, SurelyFits } from "../undecided/detect.js";
import type { ItemFor } from "../writing/lists.js";
import type { PassedThroughAt, WriteValue } from "../writing/targets.js";
import type { Direct, IfValid, IsSimple, OnErrorFlat, ReadyFrom } from "./concrete-call.js";

/** A fallback that fits the value at the path. */
export type FallbackFor<Data, Path> =
  false extends IsSimple<Data, Path>
    ? [] extends IfValid<Data, Path>
      ? FallbackAt<Resolve<Data, Path>>
      : LikelyValue<Data, Path>
    : Resolve<Data, Path> extends infer End extends SingleMatch
      ? Defined<End["match"]>
      : FallbackAt<Resolve<Data, Path>>;

/** The value that `set` takes. */
export type ValueFor<Data, Path> = "setIn" extends Direct<Data, Path>[1]
  ? Direct<Data, Path>[0]
  : [] extends IfValid<Data, Path>
    ? WriteValue<Data, Path>
    : LikelyValue<Data, Path>;

/** The item that `insert` takes. */
export type NewItem<Data, Path, Use> =
  ReadyFrom<Path> extends true
    ? HiddenUntilReady<ItemFor<ValueFor<Data, Path>, Use>, ReadyFrom<Path>>
    : unknown;

/** The callback that `update` takes. */
export type UpdaterFor<Data, Path> =
  IfValid<Data, Path> extends []
    ? HiddenUntilKnown<
        AdvisedUpdater<MatchOf<Resolve<Data, Path>>, UpdatedValue<Data, Path>, ReadyFrom<Path>>
      >
    : HiddenUntilReady<(current: OnErrorFlat<Data, Path>) => LikelyValue<Data, Path>, ReadyFrom<Path>>;

type UpdatedValue<Data, Path> = "setIn" extends Direct<Data, Path>[1]
  ? Direct<Data, Path>[0]
  : WriteValue<Data, Path> | PassedThroughAt<Data, Path>;

/** The value that the callback of `mapIn` receives. */
export type MatchFor<Data, Path> =
  ReadyFrom<Path> extends true
    ? HiddenUntilReady<Match<Data, Path> | OnErrorFlat<Data, Path>, ReadyFrom<Path>>
    : unknown;

/** Roughly what the path leads to in generic code. It is only a hint, and the generic overload does the checking. */
type LikelyValue<Data, Path> = HiddenUntilReady<
  LikelyValueIn<ConstraintOf<Data, ReadyFrom<Path>>, Path, ReadyFrom<Path>>,
  ReadyFrom<Path>
>;

type LikelyValueIn<Data, Path, Ready> =
  SurelyFits<Path, { "~checked": unknown }, Ready> extends true
    ? CheckedValue<Path, Ready>
    : IsGenericText<Path, Ready> extends true
      ? ValueAtTemplate<Data, Path>
      : IsDecided<Resolve<Data, Path>, Ready> extends true
        ? Match<Data, Path>
        : IsGeneric<Path, Ready> extends true
          ? unknown
          : LikelyMatch<EndOfView<ViewsOf<Data, Path, Ready>>, Ready>;

type LikelyMatch<End, Ready> = IsDecided<End, Ready> extends true ? DefinedMatch<End> : unknown;

/**
 * The concrete overload infers a `ValidPath` as `P & Checked`. This is the path's `Value`, or its `Write` if it has no
 * `Value`.
 */
type CheckedValue<Path, Ready> = [Ready, Box<Path>] extends [
  unknown,
  Box<{ "~checked": { read: infer Value; takes: (value: infer Write) => void } }> | object,
]
  ? SurelyFits<unknown, Value, Ready> extends true
    ? Write
    : Value
  : never;
