// The types of `joinPath(prefix, rest)`. `rest` is checked against the type that `prefix` reads, and the result is a
// checked path again. The "terms" of a path are the five type arguments of a `ValidPath`.

import type { PrintSteps } from "../../path/print.js";
import type { AnyPath, Parse, ROUTE, Routed } from "../../path/route.js";
import type { Wildcard } from "../../path/step.js";
import type { Implied } from "../checking/checked.js";
import type { PathProblem, RecordedElsewhere } from "../checking/problem.js";
import type { TermsOf } from "../checking/terms.js";
import type { ValidPath } from "../checking/valid-path.js";
import type { Kind } from "../nodes/node-kind.js";
import type { PathRef, StepsOfRecorded, WithRecordedSteps } from "../reading/path-ref.js";
import type { Get, MatchOf, Resolve } from "../reading/results.js";
import type { Nest, Walk } from "../reading/walk-type.js";
import type { HiddenUntilKnown, HiddenUntilReady, WithoutAlias } from "../undecided/delay.js";
import type { IsGeneric, SurelyFits } from "../undecided/detect.js";
import type { AnyUse, Refusal } from "../writing/refusal.js";
import type { TargetsOf, WriteValue } from "../writing/targets.js";
import type { IfValid, PathIn, PathInto, ReadyFrom, TooMany } from "./concrete-call.js";

/** The terms of the prefix. A recorded path has the use `set`, because its `takes` holds for `set` and `setIn`. */
type PrefixTerms<Prefix, Ready> =
  SurelyFits<Prefix, Routed, Ready> extends true
    ? Prefix[typeof ROUTE & keyof Prefix] extends {
        root: (data: infer Data) => void;
        read: infer Value;
        takes: (value: infer Write) => void;
      }
      ? {
          data: Data;
          path: Routed;
          use: "set";
          value: Value;
          write: Write;
          isExact: "steps" extends keyof Prefix[typeof ROUTE & keyof Prefix] ? true : false;
        }
      : never
    : TermsOf<Prefix, Ready>;

interface AnyTerms {
  data: unknown;
  path: unknown;
  use: unknown;
  value: unknown;
  write: unknown;
}

/** The type of the second parameter in the concrete overload, which takes every rest that is concrete and valid. */
export type RestAfter<Prefix, Rest> =
  ReadyFrom<Prefix> extends false
    ? PathInto<unknown>
    : PathIn<ValueAfter<Prefix, Rest, ReadyFromBoth<Prefix, Rest>>, Rest>;

export type IfJoinable<Prefix, Rest> =
  IsJoinable<Prefix, Rest, ReadyFromBoth<Prefix, Rest>> extends true
    ? IfValid<ValueAfter<Prefix, Rest, ReadyFromBoth<Prefix, Rest>>, Rest>
    : TooMany;

type IsJoinable<Prefix, Rest, Ready> = Ready extends true
  ? SurelyFits<Rest, AnyPath, Ready> extends true
    ? SurelyFits<unknown, Joinable<Prefix, Rest, Ready>, Ready>
    : false
  : false;

export type JoinedPath<Prefix, Rest> =
  ReadyFromBoth<Prefix, Rest> extends true
    ? AreErased<Prefix, Rest, ReadyFromBoth<Prefix, Rest>> extends true
      ? // To assign `joinPath` to a function type, the compiler erases both parts to `any`. Either kind of result must fit.
        string & PathRef<unknown, unknown, never>
      : Joined<Prefix, Rest, "get", unknown, never, ReadyFromBoth<Prefix, Rest>>
    : string;

type AreErased<Prefix, Rest, Ready> = SurelyFits<unknown, Prefix, Ready> | SurelyFits<unknown, Rest, Ready>;

type ReadyFromBoth<Prefix, Rest> = ReadyFrom<Prefix> extends true ? ReadyFrom<Rest> : false;

/** The type that the rest is checked against. A prefix that is only text has no data, so any recorded path fits it. */
export type ValueAfter<Prefix, Rest, Ready> = HiddenUntilReady<
  SurelyFits<Rest, Routed, Ready> | SurelyFits<PrefixTerms<Prefix, Ready>["data"], never, Ready> extends true
    ? never
    : PrefixTerms<Prefix, Ready>["value"],
  Ready
>;

/** `unknown` if the parts can be joined, and otherwise the reason. A string cannot hold a `where` or a symbol. */
export type Joinable<Prefix, Rest, Ready> = HiddenUntilKnown<
  true extends (
    SurelyFits<Prefix, Routed, Ready> extends true
      ? false
      : LacksText<Prefix, Ready> | LacksText<Rest, Ready>
  )
    ? PathProblem<"A where or a symbol cannot be written as text. Use a filter, or use a recorded path as the prefix">
    : SurelyFits<Rest, WithRecordedSteps, Ready> extends false
      ? unknown
      : Resolve<PrefixTerms<Prefix, Ready>["value"], WrittenOut<Rest, Ready>> extends { levels: unknown }
        ? unknown
        : PathProblem<RecordedElsewhere>
>;

/** A path from `pathOf` is joined as if its steps had been written out. */
type WrittenOut<Rest, Ready> =
  SurelyFits<Rest, WithRecordedSteps, Ready> extends true ? { steps: StepsOfRecorded<Rest> } : Rest;

type LacksText<Path, Ready> =
  SurelyFits<Path, readonly unknown[], Ready> extends true
    ? SurelyFits<Path, readonly KeyWithText<Path, Ready>[], Ready> extends true
      ? false
      : true
    : SurelyFits<Path, WithRecordedSteps, Ready> extends true
      ? SurelyFits<PrintSteps<StepsOfRecorded<Path>>, never, Ready>
      : false;

/** An array that is not a tuple may well hold no symbol, so its symbols are left to the check at run time. */
type KeyWithText<Path, Ready> =
  SurelyFits<Path, readonly [unknown, ...unknown[]], Ready> extends true ? string | number : PropertyKey;

export type Joined<Prefix, Rest, Use, Value, Write, Ready> = HiddenUntilReady<
  Join<
    PrefixTerms<Prefix, Ready>,
    RestTerms<PrefixTerms<Prefix, Ready>, WrittenOut<Rest, Ready>, Use, Value, Write, Ready>,
    Ready
  >,
  Ready
>;

type Join<OfPrefix extends AnyTerms, OfRest extends AnyTerms, Ready> =
  SurelyFits<OfPrefix["path"], Routed, Ready> extends true
    ? PathRef<OfPrefix["data"], OfRest["value"], "set" extends OfRest["use"] ? OfRest["write"] : never>
    : IsGeneric<OfPrefix["path"], Ready> extends false
      ? KnownText<DotText<OfPrefix["path"]>, OfRest["path"]>
      : SurelyFits<unknown, OfRest["value"], Ready> extends true
        ? string
        : ValidPath<
            OfPrefix["data"],
            JoinedText<OfPrefix["path"], OfRest["path"]>,
            [OfRest["use"]] extends [never] ? "get" : OfRest["use"] & AnyUse,
            OfRest["value"],
            [OfRest["use"] & ("set" | "setIn")] extends [never] ? never : OfRest["write"]
          >;

/** The terms of the rest. A `ValidPath` or a `PathRef` brings its own. For any other path they are worked out here. */
type RestTerms<OfPrefix extends AnyTerms, Rest, Use, Value, Write, Ready> =
  IsGeneric<Rest, Ready> extends true
    ? {
        data: unknown;
        path: Rest;
        use: WritesBelow<OfPrefix, Ready> & Implied<Use & AnyUse>;
        value: Value;
        write: Write;
      }
    : SurelyFits<Rest, Routed, Ready> extends true
      ? {
          data: unknown;
          path: string;
          use: WritesBelow<OfPrefix, Ready> & ("set" | "setIn");
          value: Get<OfPrefix["value"], Rest>;
          write: WriteValue<OfPrefix["value"], Rest>;
        }
      : MayFindMore<OfPrefix, Parse<Rest>, Ready> extends true
        ? {
            data: unknown;
            path: DotText<Rest>;
            use: never;
            value: UnknownMatches<OfPrefix["value"], Rest>;
            write: never;
          }
        : {
            data: unknown;
            path: DotText<Rest>;
            use: AllowedUses<WritesBelow<OfPrefix, Ready>, OfPrefix, Parse<Rest>, Ready>;
            value: Get<OfPrefix["value"], Rest>;
            write: WriteValue<OfPrefix["value"], Rest> & WriteValue<OfPrefix["write"], Rest>;
          };

/**
 * Whether the rest may find values that the prefix's `Value` does not describe. The data may have more keys than that
 * `Value` lists, and a `*` on an object, or a `**`, finds those keys too. A prefix from `pathOf` is exact, because it
 * has the data's own type.
 */
type MayFindMore<OfPrefix extends AnyTerms, Steps, Ready> = true extends OfPrefix["isExact" & keyof OfPrefix]
  ? false
  : SurelyFits<VisitsEveryKey<OfPrefix["value"], Steps>, false, Ready> extends true
    ? false
    : true;

/** Includes `true` if a step is `**`, or is a wildcard on an object with fixed keys. */
type VisitsEveryKey<Value, Steps, Taken extends unknown[] = []> = Steps extends [infer Step, ...infer Rest]
  ? Step extends Wildcard<"deep">
    ? true
    :
        | (Step extends Wildcard<"each" | "merge"> ? HasFixedKeys<MatchOf<Walk<Value, Taken>>> : false)
        | VisitsEveryKey<Value, Rest, [...Taken, Step]>
  : false;

type HasFixedKeys<Node> = Node extends unknown
  ? Kind<Node> extends "object"
    ? string extends keyof Node
      ? false
      : true
    : false
  : never;

type UnknownMatches<Value, Path> =
  Resolve<Value, Path> extends { levels: infer Levels } ? Nest<unknown, Levels> : unknown;

/** The writing uses that the prefix allows for a path below it. `AllowedUses` then keeps those that the rest allows. */
type WritesBelow<OfPrefix extends AnyTerms, Ready> =
  SurelyFits<OfPrefix["write"], never, Ready> extends true
    ? never
    :
        | ("set" extends OfPrefix["use"] ? "set" | "remove" : never)
        | ([OfPrefix["use"] & ("set" | "setIn")] extends [never] ? never : "setIn" | "removeIn");

type AllowedUses<Use, OfPrefix extends AnyTerms, Steps, Ready> = Use extends AnyUse
  ? SurelyFits<
      Refusal<TargetsOf<OfPrefix["value"], Steps> | TargetsOf<OfPrefix["write"], Steps>, Use>,
      never,
      Ready
    > extends true
    ? Use
    : never
  : never;

/** The path as dot-separated text. */
type DotText<Path> = Path extends `/${string}` | object ? PrintSteps<Parse<Path>> : Path;

/** Keep this type short: the compiler prints it in full in the declaration of a function that returns a joined path. */
type JoinedText<Head, Tail> = WithoutAlias<
  Head extends ""
    ? Tail
    : Head extends `/${string}` | readonly unknown[]
      ? string
      : `${Head & string}${Tail extends "" | `[${string}` ? "" : "."}${Tail & string}`
>;

/** If either part is a bare `string`, so is the result. */
type KnownText<Head, Tail> = [Extract<string, Head | Tail>] extends [never] ? JoinedText<Head, Tail> : string;
