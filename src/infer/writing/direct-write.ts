// A cheap answer for the common write, which meets no hazard except `readonly`. It passes through objects that are not
// unions, or through the index `0`, and ends in a required key. An object may be `null` or missing. Any other write gets
// the full check of `targets.ts`.
//
// `test/infer/direct-write.test.ts` checks that the two give the same answers.

import type { Parse } from "../../path/route.js";
import type { Table, TableKeys } from "../nodes/lookup.js";
import type { Known, Special } from "../nodes/node-kind.js";
import type { IsReadonly } from "../nodes/slot.js";
import type { Identical } from "../nodes/unions.js";
import type { IsGeneric } from "../undecided/detect.js";

/** The value that a direct write takes, and the uses that allow it. */
export type DirectWrite<Data, Path> =
  // A path that is known only at run time must not look at `Data`, which may be generic. The second test spares the
  // editor a walk through `Data` while the path is still being typed.
  NamesOf<Path> extends infer Names extends [string, ...unknown[]]
    ? string extends Names[0]
      ? NotDirect
      : FollowNames<Data, Names>
    : NotDirect;

export type NotDirect = [value: never, uses: never];

/** The path's steps, with each key as a bare string. A union of paths is never direct. */
type NamesOf<Path, All = Path> = Path extends unknown
  ? [All] extends [Path]
    ? Path extends string
      ? Parse<Path>
      : { -readonly [Position in keyof Path]: NameOfKey<Known<Path[Position]>> }
    : false
  : never;

/** The number `0` creates a missing array, as the bare key `0` does. The string `"0"` would create an object. */
type NameOfKey<Key, All = Key> = Key extends unknown
  ? [All] extends [Key]
    ? Key extends 0
      ? "0"
      : Key extends "0"
        ? false
        : Key
    : false
  : never;

type FollowNames<Node, Names> = Names extends [infer Name extends DirectKeys<Node>, ...infer Rest]
  ? Rest extends []
    ? DirectTarget<Node, Name>
    : FollowNames<PresentAt<Node, Name>, Rest>
  : NotDirect;

type PresentAt<Node, Name> = Exclude<Table<Node>[Name & string], null | undefined>;

/** The keys that a direct write can take from `Node`. A union has none, even if one member covers the others. */
type DirectKeys<Node, All = Node> = Node extends unknown
  ? Identical<Node, All> extends true
    ? Node extends Special
      ? TableKeys<Node> & "0"
      : Exclude<TableKeys<Node>, "0" | "__proto__">
    : never
  : never;

type DirectTarget<Owner, Name> =
  Name extends Exclude<keyof Owner, "0">
    ? Owner extends Record<Name, unknown>
      ? TargetOf<Owner[Name], IsReadonly<Owner, Name> extends true ? "setIn" : "set" | "setIn">
      : NotDirect
    : NotDirect;

/** The full check words the error for a key of type `never`, and can handle a type parameter. */
type TargetOf<Value, Uses> =
  IsGeneric<Value, Uses> extends true
    ? NotDirect
    : [Value] extends [never]
      ? NotDirect
      : [value: Known<Value>, uses: Uses];
