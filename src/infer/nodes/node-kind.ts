// The type-level twin of `containers/`: which kind of container a type is, and what it holds.
import type { OmitIndexSignature, Primitive } from "type-fest";
import type { Routed } from "../../path/route.js";
import type { WithoutAlias } from "../undecided/delay.js";

/** The values that no path goes into. */
export type Leaf =
  | Primitive // biome-ignore lint/complexity/noBannedTypes: classes and callable objects are leaves too.
  | Function
  | Date
  | RegExp
  | Promise<unknown>
  | ArrayBufferLike
  | ArrayBufferView
  | Routed;

/**
 * The methods that `kindOf` looks for. `ReadonlyMap` cannot be used here, because each version of the standard
 * library adds methods to it.
 */
interface Collection<Item = unknown> extends Iterable<Item> {
  has: unknown;
  keys: unknown;
  values: unknown;
  entries: unknown;
  forEach: unknown;
}

interface MapLike<Key = unknown, Value = unknown> extends Collection<readonly [Key, Value]> {
  get: unknown;
}

/** `URLSearchParams`, `FormData` or `Headers`. */
export interface MultimapLike {
  append: unknown;
}

type Counted = { readonly size: number } | MultimapLike;

/** The types that may be something other than an object. One test against this union rules out most types. */
export type Special = Leaf | Iterable<unknown>;

/** The kind of each member of `Node`: `"object"`, `"array"`, `"map"`, `"set"`, `"leaf"` or `"unknown"`. */
export type Kind<Node> = unknown extends Node
  ? "unknown"
  : Node extends Special
    ? SpecialKind<Node>
    : [keyof Node] extends [never]
      ? VagueKind<Node>
      : "object";

type SpecialKind<Node> = Node extends Leaf
  ? "leaf"
  : Node extends readonly unknown[]
    ? "array"
    : Node extends MapLike & Counted
      ? "map"
      : Node extends Collection & { readonly size: number }
        ? "set"
        : "object";

/**
 * Tells apart two types that name no keys. `object` could have any key, so it is unknown data. `{}` is the type of
 * an empty object literal, so it is an object with no keys.
 */
type VagueKind<Node> = [object, string extends Node ? true : false] extends [Node, false]
  ? "unknown"
  : "object";

/** The members that `**` searches inside, which are all except value objects. See `isValueObject` for the rule. */
export type Searched<Node> = Node extends { toJSON(): infer Json }
  ? [Kind<Node>, Known<Json>] extends ["object", NonNullable<Primitive> | null]
    ? [Json] extends [never]
      ? Node // A `toJSON` that always throws gives no value.
      : UrlOrError<Node>
    : Node
  : Node;

/**
 * Keeps `Node` if it is a URL or an Error, which are never value objects. Only `stack` tells an Error from a class with
 * a name and a message.
 */
type UrlOrError<Node> = "stack" extends keyof Node
  ? Extract<Node, Error>
  : Extract<Node, { searchParams: unknown }>;

/** Turns `any` into `unknown`. */
export type Known<Value> = unknown extends Value ? unknown : Value;

export type Defined<Value> = WithoutAlias<Exclude<Value, undefined>>;

export type MapKey<Node> = Node extends MapLike<infer Key> ? Known<Key> : never;

/** The items of a list, or the values of a Map. */
export type ItemType<Node> = Node extends readonly unknown[]
  ? Node[number]
  : Node extends MapLike<unknown, infer Value>
    ? Value
    : Node extends Collection<infer Value>
      ? Value
      : never;

/** The values that `*` finds. It skips the properties of an object that hold `undefined`. */
export type Children<Node> = Node extends unknown
  ? Kind<Node> extends "object"
    ? Defined<Contents<Node>>
    : Contents<Node>
  : never;

/** The values that one member of a union holds, including the `undefined` of its optional keys. */
export type Contents<Member> =
  Kind<Member> extends "object"
    ? Member[keyof Member & (string | number)] | CoveredValues<Member, keyof Member & (string | number)>
    : Kind<Member> extends "unknown"
      ? unknown
      : ItemType<Member>;

/**
 * The named keys of an object that also has an index signature. `keyof` hides them, because `string | "id"` is just
 * `string`.
 */
export type CoveredKeys<Owner> = keyof Owner & AnyIndexKey extends never
  ? never
  : keyof OmitIndexSignature<Owner> & keyof Owner;

/** Keys that nobody declares, so they overlap only an index signature. */
export type AnyIndexKey = `${string}\0${string}` | -0.5;

/**
 * The values that the wide key `Name` may find under a named key, and that `Owner[Name]` leaves out. Only an
 * intersection has any, such as `Record<string, number> & { meta: Meta }`.
 */
export type CoveredValues<Owner, Name extends keyof Owner> = Name & AnyIndexKey extends never
  ? never
  : Exclude<Owner[CoveredKeys<Owner> & (string extends Name ? string | number : Name)], Owner[Name]>;

/** The values that `[]` finds: the items of a list, or the value itself if it is not a list. */
export type FlatItems<Node> = Node extends null | undefined
  ? never
  : Kind<Node> extends "array" | "set"
    ? ItemType<Node>
    : Kind<Node> extends "unknown"
      ? unknown
      : Node;

/**
 * The keys of each object in `Node`. `keyof` alone gives only `string | number` for a type with a string index
 * signature, so that signature is left out.
 */
export type OwnKeys<Node> = Node extends unknown
  ? Kind<Node> extends "object"
    ? string extends keyof Node
      ? keyof OmitIndexSignature<Node>
      : keyof Node
    : never
  : never;

/** The fixed positions of a tuple, such as `"0" | "1"`. An array has none. */
export type Positions<List> = keyof List & `${number}`;
