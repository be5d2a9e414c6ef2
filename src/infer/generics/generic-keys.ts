// An array path that holds something generic: a key `K extends keyof Row`, or a `T["id"]` in a `where`.
//
// Such a path is checked once for each key that the constraint allows. Each of those concrete paths is a "possible path".

import type { Where } from "../../path/array-form.js";
import type { Parse } from "../../path/route.js";
import type { IsPattern } from "../../path/step.js";
import type { Kind, OwnKeys } from "../nodes/node-kind.js";
import type { Box } from "../undecided/delay.js";
import type { IsDecided, IsGeneric, SurelyFits } from "../undecided/detect.js";
import type { ConstraintOf, DeclaredConstraint } from "./constraint-of.js";
import type { EndOfView, NewChild, ViewOf, WithChildren } from "./nested-generics.js";

/** Whether the path is an array with a generic key. */
export type HasGenericKey<Path, Ready> =
  SurelyFits<Path, readonly unknown[], Ready> extends true
    ? IsGeneric<Path[number & keyof Path], Ready>
    : false;

/** The union of the possible paths. */
export type PossiblePaths<Path, Ready, Done extends unknown[] = []> = Path extends readonly [
  infer Key,
  ...infer Rest,
]
  ? IsGeneric<Key, Ready> extends true
    ? PossiblePathsByKey<DeclaredConstraint<Key, Ready>, Rest, Ready, Done>
    : PossiblePaths<Rest, Ready, [...Done, ConcreteWhere<Key, Ready>]>
  : Path extends readonly []
    ? readonly [...Done]
    : Path extends readonly (infer Key)[]
      ? readonly [...Done, ...DeclaredConstraint<Key, Ready>[]]
      : Path;

type PossiblePathsByKey<Key, Rest, Ready, Done extends unknown[]> = Key extends unknown
  ? PossiblePaths<Rest, Ready, [...Done, Key]>
  : never;

/** A `where` with the constraint in place of each generic field, or of its function's generic parameter. */
type ConcreteWhere<Key, Ready> = [Key] extends [Where<infer Test>]
  ? [Test] extends [(item: infer Item) => unknown]
    ? IsGeneric<Item, Ready> extends true
      ? Where<(item: unknown) => unknown>
      : Key
    : WhereWith<WithChildren<Test, ConcreteFields<Test, Ready>>>
  : Key;

type WhereWith<Fields> = Where<Fields>;

type ConcreteFields<Test, Ready, Name = keyof Test> = Name extends keyof Test
  ? IsGeneric<Test[Name], Ready> extends true
    ? NewChild<Name, DeclaredConstraint<Test[Name], Ready>>
    : NewChild<Name, ConcreteWhere<Test[Name], Ready>>
  : never;

/** The views of all the possible paths. */
export type ViewsOf<Data, Path, Ready> = ViewOf<Data, Parse<PossiblePaths<Path, Ready>>, Ready>;

/** The end of the walk. A path that ends in a key `K` of `Row` reads `Row[K]`, and not the union of Row's values. */
export type GenericEnd<Data, Path, Ready, Last = LastKeyOf<Data, Path, Ready>> = Last extends LastKey
  ? EndAt<Last["value"] | Last["missing"], Last["levels"]>
  : EndOfView<ViewsOf<Data, Path, Ready>>;

type EndAt<Match, Levels> = {
  match: Match;
  levels: Levels;
};

/** A generic key at the end of a path, which is known to be a key of the object that it is taken from. */
export type LastKey<
  Init = unknown,
  Value = unknown,
  Missing = unknown,
  Levels = unknown,
  IsOpen = boolean,
> = {
  /** The path without the key. */
  init: Init;
  /** `Row[K]`. */
  value: Value;
  /** `undefined` if the object may be missing. */
  missing: Missing;
  levels: Levels;
  /** Whether the key is only known to be a `keyof T`, which has no possible paths to check. */
  isOpen: IsOpen;
};

/** The path's `LastKey`, or `false` if it has none. */
export type LastKeyOf<Data, Path, Ready> = [Path] extends [readonly [...infer Init, infer Key]]
  ? IsGeneric<Key, Ready> extends true
    ? KeyAfter<Init, Key, Init extends [] ? EndAt<Data, []> : GenericEnd<Data, Init, Ready>, Ready>
    : false
  : false;

type KeyAfter<Init, Key, End, Ready> =
  IsDecided<End, Ready> extends true
    ? [End] extends [{ match: infer Parent; levels: infer Levels }]
      ? KeyOfOwner<Init, Key, WithoutNullish<Parent, Ready>, Parent, Levels, Ready>
      : false
    : false;

/**
 * A conditional type ignores the constraint of `Key`, but `infer … extends` does not. If `Key` is no key of `Owner`,
 * then `Name` is the whole of `keyof Owner` instead.
 */
type KeyOfOwner<Init, Key, Owner, Parent, Levels, Ready> = [Ready, Box<Key>] extends [
  unknown,
  Box<infer Name extends keyof Owner> | object,
]
  ? SurelyFits<Name, Key, Ready> | IsAlwaysThere<Owner, Key, Ready> extends true
    ? LastKey<
        Init,
        Owner[Name],
        SurelyFits<Parent, Owner, Ready> extends true ? never : undefined,
        Levels,
        IsWide<Key, Ready>
      >
    : false
  : false;

/** Whether the key always exists, so that `Owner[Key]` needs no `undefined`. An index or a record's key may not. */
type IsAlwaysThere<Owner, Key, Ready> =
  IsWide<Key, Ready> extends true
    ? IsGeneric<Owner, Ready>
    : HasOnlyNamedKeys<ConstraintOf<Owner, Ready>, DeclaredConstraint<Key, Ready>>;

type HasOnlyNamedKeys<Owner, Name> = [Kind<Owner>, Name] extends ["object", OwnKeys<Owner>]
  ? IsPattern<`${Name & (string | number)}`> extends true
    ? false
    : true
  : false;

type IsWide<Key, Ready> = SurelyFits<string, DeclaredConstraint<Key, Ready>, Ready>;

/** Inference takes `null` and `undefined` out of a union and leaves `T` as it is, which `NonNullable` does not. */
type WithoutNullish<Type, Ready> = [Ready, Box<Type>] extends [
  unknown,
  Box<infer Present | null | undefined> | object,
]
  ? Present
  : never;
