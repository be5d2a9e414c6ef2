// The twin of a write: the slots at the end of a path, and the hazards on the way there.
import type { Parse, ROUTE, Routed } from "../../path/route.js";
import type { FormOf, NameOf, Wildcard } from "../../path/step.js";
import type { KeySlots } from "../nodes/key-slots.js";
import type { Reachable } from "../nodes/reachable.js";
import type { Accepts, Field, Held, Slot } from "../nodes/slot.js";
import type { MatchOf, Resolve } from "../reading/results.js";
import type { Creates, Creation } from "./creation.js";
import type { EachSlots, FlatSlots } from "./wildcard-slots.js";

interface Targets<Write, Hazards> {
  write: Write;
  hazards: Hazards;
}

export type TargetsOf<Data, Steps> = Follow<Slot<Data, never, "root">, Steps, never, false>;

/**
 * What may be written to a path into `Data`. It fits every target of a wildcard or a union of paths.
 *
 * @example
 * type Likes = WriteValue<{ posts: { likes: number }[] }, "posts.0.likes">; // number
 */
export type WriteValue<Data, Path> = Accepted<Writer<Data, Path>>;

/** `NoInfer` has the compiler settle the path first, so that a literal that the function returns stays one. */
export type Updater<Data, Path> = NoInfer<(current: MatchOf<Resolve<Data, Path>>) => WriteValue<Data, Path>>;

type Writer<Data, Path> = unknown extends Path
  ? Accepts<unknown>
  : Path extends Routed
    ? WriteOf<Path[typeof ROUTE]>
    : WriteOf<TargetsOf<Data, Parse<Path>>>;

export type WriteOf<End> = End["write" & keyof End];

export type Accepted<Writers> = [Writers] extends [(value: infer Value) => void] ? Value : unknown;

type Follow<Here, Steps, Hazards, IsDeep> = Steps extends [infer Step, ...infer Rest]
  ? Step extends string | { name: string }
    ? Follow<
        KeySlots<Held<Here>, NameOf<Step>, FormOf<Step>>,
        Rest,
        | Hazards
        | Passing<Here>
        | ProtoHazard<NameOf<Step>>
        | (IsDeep extends true ? never : Creates<Held<Here>, Step>),
        IsDeep
      >
    : // Nothing is created before a wildcard.
      Step extends Wildcard<"deep">
      ? Follow<
          Slot<Reachable<Held<Here>>, never, Rest extends [] ? "endsDeep" : never>,
          Rest,
          Exclude<Hazards, Creation> | Passing<Here>,
          true
        >
      : Step extends Wildcard<infer Kind>
        ? Follow<
            Kind extends "flat" ? FlatSlots<Here> : EachSlots<Held<Here>>,
            Rest,
            Exclude<Hazards, Creation> | Passing<Here>,
            IsDeep
          >
        : // A hole may lead anywhere, and a malformed path has its error already.
          Targets<Accepts<unknown>, never>
  : Targets<Field<Here, "write">, Hazards | Field<Here, "hazards">>;

type Passing<Slots> = Slots extends { list: { has: unknown } } ? "throughSet" : never;

type ProtoHazard<Name> = Name extends "__proto__" ? "proto" : never;
