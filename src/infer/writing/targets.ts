// The twin of a write: the slots at the end of a path, and the hazards on the way there.
import type { Parse, ROUTE, Routed } from "../../path/route.js";
import type {
  AnyKey,
  Filter,
  FormOf,
  Hole,
  IsPattern,
  NameOf,
  Slice,
  ValueHole,
  WholeHole,
  Wildcard,
} from "../../path/step.js";
import type { IsGeneric, Postponed } from "../generics/detect.js";
import type { KeySlots } from "../nodes/key-slots.js";
import type { Kind, Searched } from "../nodes/kind.js";
import type { Reachable, SearchedBy } from "../nodes/reachable.js";
import type { Accepts, Field, Held, Slot } from "../nodes/slot.js";
import type { MatchOf, Resolve } from "../reading/results.js";
import type { Start } from "../reading/walk.js";
import type { Creates, Creation } from "./creation.js";
import type { CommonWriters, HasReal, KeyWriters, Real } from "./union-members.js";
import type { ChosenSlots, EachSlots, FlatSlots } from "./wildcard-slots.js";

interface Targets<Write, Hazards, Slots = Slot<unknown>> {
  write: Write;
  hazards: Hazards;
  slots: Slots;
}

type Anything = Targets<Accepts<unknown>, never>;

/** A path that is known only at run time takes anything, whatever the data is. */
export type TargetsOf<Data, Steps> = Steps extends [Hole]
  ? Anything
  : Follow<Slot<Steps extends [] ? Data : Start<Data>, never, "root">, Steps, never, false>;

/**
 * What may be written to a path into `Data`. It fits every target of a wildcard or a union of paths.
 *
 * @example
 * type Likes = WriteValue<{ posts: { likes: number }[] }, "posts.0.likes">; // number
 */
export type WriteValue<Data, Path> = [Writer<Data, Path>] extends [(value: infer Value) => void]
  ? Value
  : unknown;

/**
 * The function that `update` and `updateIn` take.
 *
 * @example
 * const count: Updater<{ hits?: number }, "hits"> = (hits) => (hits ?? 0) + 1;
 * updateIn({} as { hits?: number }, "hits", count); // => { hits: 1 }
 */
export type Updater<Data, Path> = (current: Current<Data, Path>) => WriteValue<Data, Path>;

/** A walk that stays undecided belongs to a call that is refused, and its constraint must not be searched for. */
type Current<Data, Path> = Path extends Routed
  ? MatchOf<Resolve<Data, Path>>
  : Postponed<IsGeneric<Resolve<Data, Path>, Path> extends true ? never : MatchOf<Resolve<Data, Path>>, Path>;

type Writer<Data, Path> = unknown extends Path
  ? Accepts<unknown>
  : Path extends Routed
    ? Path[typeof ROUTE] extends { write: infer Write }
      ? Write
      : Path[typeof ROUTE]["takes" & keyof Path[typeof ROUTE]]
    : WriteOf<TargetsOf<Data, Parse<Path>>>;

export type WriteOf<End> = End["write" & keyof End];

export type Accepted<Writers> = [Writers] extends [(value: infer Value) => void] ? Value : unknown;

/** `Hazards` are those of the way so far. Below `**`, the slots no longer tell which union they came from. */
type Follow<Here, Steps, Hazards, IsDeep, Last = never> = Steps extends [infer Step, ...infer Rest]
  ? Step extends AnyKey
    ? FollowKey<
        Here,
        Step,
        Rest,
        | Hazards
        | Passing<Here>
        | ProtoHazard<NameOf<Step>>
        | (IsDeep extends true ? never : Creates<Here, Step>),
        IsDeep
      >
    : Step extends Wildcard<infer Fan>
      ? // Nothing is created before a wildcard.
        Follow<
          Step extends Filter | Slice ? ChosenSlots<Here, Step, Last> : FanSlots<Here, Fan, Rest>,
          Rest,
          Exclude<Hazards, Creation> | Passing<Here> | Extract<Fan, "deep">,
          Fan extends "deep" ? true : IsDeep,
          Step
        >
      : [Step, IsKeyed<NonNullable<Held<Here>>>] extends [WholeHole, true]
        ? // The hole could hold more than a key, so only the value is checked.
          Targets<WriteOf<Follow<KeySlots<Held<Here>, string, "literal">, Rest, never, IsDeep>>, never>
        : Step extends ValueHole
          ? Targets<WriteOf<Follow<FlatSlots<Here>, Rest, never, IsDeep>>, never>
          : // Any other hole may lead anywhere, and a malformed path has its error already.
            Anything
  : Targets<
      true extends EndsInSearch<IsDeep, Last> ? CommonWriters<Real<Here>> : Field<Real<Here>, "write">,
      Hazards | Field<Real<Here>, "hazards">,
      Real<Here>
    >;

type EndsInSearch<IsDeep, Last> = Last extends Filter ? IsDeep : false;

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

/** An interface, so that a removal never works out what the key takes. */
interface KeyTargets<Here, Step, Slots, Hazards> {
  write: KeyWriters<Here, NameOf<Step>, FormOf<Step>, HasReal<Slots>>;
  hazards: Hazards | Field<Real<Slots>, "hazards">;
  slots: Real<Slots>;
}

type FanSlots<Here, Fan, Rest> = Fan extends "deep"
  ? Rest extends [Filter, ...unknown[]]
    ? EachSlots<Searched<Reachable<Held<Here>>>>
    : Rest extends [{ wildcard: "flat"; isSlice?: never }, ...unknown[]]
      ? // `[]` writes a lone value where it stands, so these must be the real slots.
        Here | EachSlots<Searched<Reachable<Held<Here>>>>
      : Slot<SearchedBy<Held<Here>, Rest>, never, Rest extends [] ? "endsDeep" : never>
  : Fan extends "flat"
    ? FlatSlots<Here>
    : EachSlots<Held<Here>>;

/** A record or a Map. */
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

type Passing<Slots> = Slots extends { list: { has: unknown } } ? "throughSet" : never;

type ProtoHazard<Name> = Name extends "__proto__" ? "proto" : never;
