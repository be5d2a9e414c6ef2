// The type-level twin of a write. It finds the slots at the end of a path, and collects the hazards on the way.

import type { Parse, ROUTE, Routed } from "../../path/route.js";
import type {
  AnyKey,
  Filter,
  FormOf,
  IsPattern,
  KeyVariable,
  NameOf,
  Slice,
  ValueVariable,
  Variable,
  Wildcard,
} from "../../path/step.js";
import type { KeySlots } from "../nodes/key-slots.js";
import type { Kind, Searched } from "../nodes/node-kind.js";
import type { Reachable, SearchedBy } from "../nodes/reachable.js";
import type { Accepts, Field, Hazard, Held, Slot } from "../nodes/slot.js";
import type { MatchOf, Resolve } from "../reading/results.js";
import type { Start } from "../reading/walk-type.js";
import type { HiddenUntilReady } from "../undecided/delay.js";
import type { IsDecided, IsGeneric } from "../undecided/detect.js";
import type { CoveredMark, PassedThrough } from "./covered-keys.js";
import type { Creates, Creation } from "./creation.js";
import type { CommonAccepts, HasRealSlot, KeyAccepts, RealSlots } from "./union-members.js";
import type { ChosenSlots, EachSlots, FlatSlots } from "./wildcard-slots.js";

/** What a write finds: a union of `Accepts` for the value, the hazards of the path, and the slots at its end. */
interface Targets<Write, Hazards, Slots = Slot<unknown>> {
  write: Write;
  hazards: Hazards;
  slots: Slots;
}

/** Targets that take any value and have no hazards. */
type AnyTargets = Targets<Accepts<unknown>, never>;

/**
 * The targets of a write by `Steps`. A path that is known only at run time takes any value, whatever the data is.
 */
export type TargetsOf<Data, Steps> = Steps extends [Variable]
  ? AnyTargets
  : Follow<Slot<Steps extends [] ? Data : Start<Data>, never, "root">, Steps, never, false>;

/**
 * The type of value that `set` and `setIn` accept for a path. If the path has a wildcard or is a union of paths,
 * the value must fit every place that the path can lead to.
 *
 * @typeParam Data The type that the path starts from.
 * @typeParam Path A string path, an array of keys or a recorded path.
 * @example
 * type Likes = WriteValue<{ posts: { likes: number }[] }, "posts.0.likes">; // number
 */
export type WriteValue<Data, Path> = [AcceptsAt<Data, Path>] extends [(value: infer Value) => void]
  ? Value
  : unknown;

/**
 * The type of the function that `update` and `updateIn` take. It receives the current value, which is `undefined`
 * if the value is missing, and returns the new value.
 *
 * @typeParam Data The type that the path starts from.
 * @typeParam Path A string path, an array of keys or a recorded path.
 * @example
 * const count: Updater<{ hits?: number }, "hits"> = (hits) => (hits ?? 0) + 1;
 * updateIn({} as { hits?: number }, "hits", count); // => { hits: 1 }
 */
export type Updater<Data, Path> = (
  current: Current<Data, Path>,
) => WriteValue<Data, Path> | PassedThroughAt<Data, Path>;

/** `PassedThrough` for a path in any spelling. */
export type PassedThroughAt<Data, Path> = string extends Path
  ? never
  : Path extends Routed
    ? Path[typeof ROUTE] extends { steps: infer Steps }
      ? PassedThrough<TargetsOf<Data, Steps>, Current<Data, Path>, Path>
      : never
    : PassedThrough<TargetsOf<Data, Parse<Path>>, Current<Data, Path>, Path>;

/**
 * The value that an updater receives. If the walk is undecided, the call is an error anyway. The result is then
 * `never`, which keeps the compiler from a very long search for the constraint of the walk.
 */
type Current<Data, Path> = Path extends Routed
  ? MatchOf<Resolve<Data, Path>>
  : HiddenUntilReady<
      IsGeneric<Resolve<Data, Path>, Path> extends true ? never : MatchOf<Resolve<Data, Path>>,
      Path
    >;

/** The union of `Accepts` for a path in any spelling. */
type AcceptsAt<Data, Path> = unknown extends Path
  ? Accepts<unknown>
  : Path extends Routed
    ? Path[typeof ROUTE] extends { write: infer Write }
      ? Write
      : Path[typeof ROUTE]["takes" & keyof Path[typeof ROUTE]]
    : WriteOf<TargetsOf<Data, Parse<Path>>>;

export type WriteOf<End> = End["write" & keyof End];

/**
 * Follows `Steps` from the slots `Here`. `Hazards` are those collected so far, and `Last` is the previous
 * wildcard. `IsDeep` is true after a `**`, where the slots come from many unions and no parent is created.
 */
type Follow<Here, Steps, Hazards, IsDeep, Last = never> = Steps extends [infer Step, ...infer Rest]
  ? Step extends AnyKey
    ? FollowKey<
        Here,
        Step,
        Rest,
        | Hazards
        | SetHazard<Here>
        | ProtoHazard<NameOf<Step>>
        | (IsDeep extends true ? never : Creates<Here, Step>),
        IsDeep
      >
    : Step extends Wildcard<infer Fan>
      ? // A wildcard matches nothing in a missing parent, so the steps before it create no parent.
        Follow<
          Step extends Filter | Slice ? ChosenSlots<Here, Step, Last> : FanSlots<Here, Fan, Rest>,
          Rest,
          Exclude<Hazards, Creation> | SetHazard<Here> | Extract<Fan, "deep"> | CoveredMark<Held<Here>, Fan>,
          Fan extends "deep" ? true : IsDeep,
          Step
        >
      : [Step, IsKeyed<NonNullable<Held<Here>>>] extends [KeyVariable, true]
        ? AfterVariable<
            Follow<KeySlots<Held<Here>, string, "literal">, Rest, Hazards, IsDeep>,
            Step,
            Rest extends [] ? Hazard : never
          >
        : Step extends ValueVariable
          ? AfterVariable<Follow<FlatSlots<Here>, Rest, Hazards | SetHazard<Here>, IsDeep>, Step>
          : // Any other run-time text may lead anywhere. A malformed path is reported elsewhere.
            AnyTargets
  : Targets<
      true extends IsFilterAfterDeep<IsDeep, Last>
        ? CommonAccepts<RealSlots<Here>>
        : Field<RealSlots<Here>, "write">,
      Hazards | Field<RealSlots<Here>, "hazards">,
      RealSlots<Here>
    >;

/**
 * The targets of a path with a variable, which is taken to be one key or one value. Some hazards are left out: the
 * parents may well exist, and a variable at the end of the path may hold several keys. Inside a type parameter, no
 * hazard can be known.
 */
type AfterVariable<End, Ready, Ignored = never> = Targets<
  WriteOf<End>,
  DecidedHazards<Exclude<End["hazards" & keyof End], Creation | "numberKey" | Ignored>, Ready>
>;

type DecidedHazards<Hazards, Ready> = IsDecided<Hazards, Ready> extends true ? Hazards : never;

/** Whether the path has a `**` and ends in a filter. */
type IsFilterAfterDeep<IsDeep, Last> = Last extends Filter ? IsDeep : false;

type FollowKey<
  Here,
  Step,
  Rest,
  Hazards,
  IsDeep,
  Slots = KeySlots<Held<Here>, NameOf<Step>, FormOf<Step>>,
> = [Rest, IsDeep] extends [[], false]
  ? KeyTargets<Here, Step, Slots, Hazards>
  : Follow<Slots, Rest, Hazards, IsDeep>;

/** The targets of a path that ends in a key. As an interface, it lets a removal skip the work for `write`. */
interface KeyTargets<Here, Step, Slots, Hazards> {
  write: KeyAccepts<Here, NameOf<Step>, FormOf<Step>, HasRealSlot<Slots>>;
  hazards: Hazards | Field<RealSlots<Slots>, "hazards">;
  slots: RealSlots<Slots>;
}

/** The slots that `*`, `[]` or `**` leads to. */
type FanSlots<Here, Fan, Rest> = Fan extends "deep"
  ? Rest extends [Filter, ...unknown[]]
    ? EachSlots<Searched<Reachable<Held<Here>>>>
    : Rest extends [{ wildcard: "flat"; isSlice?: never }, ...unknown[]]
      ? // `[]` writes a value that is not a list in its own slot, so the hazards of that slot are needed.
        Here | EachSlots<Searched<Reachable<Held<Here>>>>
      : Slot<SearchedBy<Held<Here>, Rest>, never, Rest extends [] ? "endsDeep" : never>
  : Fan extends "flat"
    ? FlatSlots<Here>
    : EachSlots<Held<Here>>;

/** Whether the member takes arbitrary keys, as a record or a Map does. */
type IsKeyed<Node> = Node extends unknown
  ? Kind<Node> extends "map"
    ? true
    : Kind<Node> extends "object"
      ? [keyof Node & string] extends [never]
        ? false
        : string extends keyof Node
          ? true
          : IsPattern<keyof Node & string>
      : false
  : never;

/** The hazard of continuing from an item of a Set. */
type SetHazard<Slots> = Slots extends { list: { has: unknown } } ? "throughSet" : never;

type ProtoHazard<Name> = unknown extends Name ? never : Name extends "__proto__" ? "proto" : never;
