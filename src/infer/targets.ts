// The twin of a write's plan: the slots at the end of a path, and the hazards on the way there.
import type { Parse, ROUTE, Routed } from "../path/route.js";
import type { FormOf, NameOf, Wildcard } from "../path/step.js";
import type { Reachable } from "./deep.js";
import type { Entry, KeySlots } from "./key-slots.js";
import type { Kind } from "./kind.js";
import type { ItemSlots } from "./list-slots.js";
import type { MatchOf, Resolve } from "./read.js";
import type { Accepts, Field, Hazard, Property, Slot } from "./slot.js";

export interface Targets<Write = unknown, Hazards = unknown> {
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

type Creation = "createsMap" | "createsObject" | "createsArray";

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
        : Targets<Accepts<unknown>, never>
  : Targets<Field<Here, "write">, Hazards | Field<Here, "hazards">>;

type Held<Slots> = unknown extends Field<Slots, "held"> ? unknown : Field<Slots, "held">;

type Passing<Slots> = Slots extends { list: ReadonlySet<unknown> } ? "throughSet" : never;

type ProtoHazard<Name> = Name extends "__proto__" ? "proto" : never;

type EachSlots<Node> = Node extends unknown
  ? Kind<Node> extends "object"
    ? [keyof Node] extends [never]
      ? Slot<unknown>
      : { [Name in keyof Node]-?: Name extends symbol ? never : Property<Node, Name> }[keyof Node]
    : Kind<Node> extends "array" | "set"
      ? ItemSlots<Node, never>
      : Kind<Node> extends "map"
        ? Entry<Node, never, never>
        : Kind<Node> extends "unknown"
          ? Slot<unknown>
          : never
  : never;

/** The items of the lists in a slot, and the slot itself for its lone values. */
type FlatSlots<Here> = Here extends unknown
  ? ListItems<Held<Here>> | LoneSlot<Here, Lone<Held<Here>>>
  : never;

type ListItems<Node> = Node extends unknown
  ? Kind<Node> extends "array" | "set"
    ? ItemSlots<Node, never>
    : never
  : never;

type Lone<Node> = Node extends null | undefined ? never : Kind<Node> extends "array" | "set" ? never : Node;

type LoneSlot<Here, Value> = [Value] extends [never]
  ? never
  : unknown extends Value
    ? Slot<unknown>
    : Slot<Value, never, Field<Here, "hazards"> & Hazard>;

/** Whether a step into a parent that may be missing would create one of a kind that its type lacks. */
type Creates<Parent, Step> = [Extract<Parent, null | undefined>] extends [never]
  ? never
  : "unknown" extends Kind<Parent>
    ? never
    : MakesArray<Step> extends true
      ? "array" extends Kind<Parent>
        ? never
        : // An array serves as a record by number.
          true extends IsByNumber<NonNullable<Parent>>
          ? never
          : WrongKind<Parent, "createsArray">
      : "object" extends Kind<Parent>
        ? never
        : WrongKind<Parent, "createsObject">;

type MakesArray<Step> =
  FormOf<Step> extends "bracket"
    ? true
    : FormOf<Step> extends "literal"
      ? false
      : NameOf<Step> extends "0"
        ? true
        : false;

type IsByNumber<Node> = Node extends unknown
  ? Kind<Node> extends "object"
    ? string extends keyof Node
      ? false
      : number extends keyof Node
        ? true
        : false
    : false
  : never;

type WrongKind<Parent, Otherwise> = [Extract<Kind<Parent>, "map" | "set">] extends [never]
  ? Otherwise
  : "createsMap";
