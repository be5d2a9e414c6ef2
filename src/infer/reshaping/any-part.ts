// What `pick` and `omit` give for paths that are known only at run time: every key may be gone, at every depth.
import type { IsGeneric } from "../generics/detect.js";
import type { Item, Kind, Known, MapKey, Multimap } from "../nodes/kind.js";
import type { Omitted, Picked } from "./results.js";

/** `pick` finds nothing in a root that is a leaf, unless it is `null`. */
export type AnyPart<Data, Does> =
  | Part<Data, Does>
  | ([Does, Kind<Data>] extends ["pick", "leaf"] ? (Data extends null ? never : undefined) : never);

/** A type parameter inside the data goes by a public name, for the caller to fill in. */
type Part<Value, Does> =
  IsGeneric<Value, Does> extends false
    ? PartOfEach<Value, Does>
    : Does extends "pick"
      ? Picked<Value, string[]>
      : Omitted<Value, string[]>;

/** A tuple's items may shift, and `pick` makes an array of a Set that it passes through. */
type PartOfEach<Value, Does> = Value extends unknown
  ? Kind<Value> extends "object"
    ? { [Name in keyof Value]?: Part<Value[Name], Does> }
    : Kind<Value> extends "array"
      ? Value extends unknown[]
        ? Part<Item<Value>, Does>[]
        : readonly Part<Item<Value>, Does>[]
      : Kind<Value> extends "map"
        ? Value extends Multimap
          ? Value | (Does extends "pick" ? Map<MapKey<Value>, Item<Value>> : never)
          : Value extends { set: unknown }
            ? Map<MapKey<Value>, Part<Item<Value>, Does>>
            : ReadonlyMap<MapKey<Value>, Part<Item<Value>, Does>>
        : [Kind<Value>, Does] extends ["set", "pick"]
          ? Value | Part<Item<Value>, Does>[]
          : Known<Value>
  : never;
