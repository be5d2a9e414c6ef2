// The twin of `containers/`: what kind a type is, and what its children are.
import type { OmitIndexSignature, Primitive } from "type-fest";
import type { Routed } from "../../path/route.js";
import type { Unnamed } from "../generics/detect.js";

export type Leaf =
  | Primitive // biome-ignore lint/complexity/noBannedTypes: classes and callable objects are leaves too.
  | Function
  | Date
  | RegExp
  | Promise<unknown>
  | ArrayBufferLike
  | ArrayBufferView
  | Routed;

/** What `kindOf` looks for. `ReadonlyMap` would not do, as it asks for more with each version of the library. */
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
export interface Multimap {
  append: unknown;
}

type Counted = { readonly size: number } | Multimap;

/** Most types are plain objects, and this one test tells so. */
export type Special = Leaf | Iterable<unknown>;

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

/** `object` could have any key. `{}` is what an empty literal infers, and has none. */
type VagueKind<Node> = [object, string extends Node ? true : false] extends [Node, false]
  ? "unknown"
  : "object";

/** The members that `**` goes into, and matches the keys of: all but value objects. The twin of `isValueObject`. */
export type Searched<Node> = Node extends { toJSON(): infer Json }
  ? [Kind<Node>, Known<Json>] extends ["object", NonNullable<Primitive> | null]
    ? [Json] extends [never]
      ? Node // A `toJSON` that always throws gives no value.
      : UrlOrError<Node>
    : Node
  : Node;

/** A URL and an Error are never value objects. Only `stack` tells an Error from a class with a name and a message. */
type UrlOrError<Node> = "stack" extends keyof Node
  ? Extract<Node, Error>
  : Extract<Node, { searchParams: unknown }>;

/** Turns `any` into `unknown`. */
export type Known<Value> = unknown extends Value ? unknown : Value;

export type Defined<Value> = Unnamed<Exclude<Value, undefined>>;

export type MapKey<Node> = Node extends MapLike<infer Key> ? Known<Key> : never;

/** The items of a list, or the values of a Map. */
export type Item<Node> = Node extends readonly unknown[]
  ? Node[number]
  : Node extends MapLike<unknown, infer Value>
    ? Value
    : Node extends Collection<infer Value>
      ? Value
      : never;

/** What `*` finds. */
export type Children<Node> = Node extends unknown
  ? Kind<Node> extends "object"
    ? Defined<Contents<Node>>
    : Contents<Node>
  : never;

/** The same for one member, with the `undefined` of its optional keys. */
export type Contents<Member> =
  Kind<Member> extends "object"
    ? Member[keyof Member & (string | number)]
    : Kind<Member> extends "unknown"
      ? unknown
      : Item<Member>;

/** What `[]` finds. */
export type FlatItems<Node> = Node extends null | undefined
  ? never
  : Kind<Node> extends "array" | "set"
    ? Item<Node>
    : Kind<Node> extends "unknown"
      ? unknown
      : Node;

/** The `keyof` of each object, except that a string index signature does not swallow its declared keys. */
export type OwnKeys<Node> = Node extends unknown
  ? Kind<Node> extends "object"
    ? string extends keyof Node
      ? keyof OmitIndexSignature<Node>
      : keyof Node
    : never
  : never;

/** The positions that a tuple spells out; none for an array. */
export type Positions<List> = keyof List & `${number}`;
