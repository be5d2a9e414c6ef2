// The result of `pick` and `omit` for paths that are known only at run time. Any key may be missing, at any depth.

import type { ItemType, Kind, Known, MapKey, MultimapLike } from "../nodes/node-kind.js";
import type { IsGeneric } from "../undecided/detect.js";
import type { Omitted, Picked } from "./reshaped.js";

/** If the root is a leaf other than `null`, `pick` may also return `undefined`. */
export type AnyPart<Data, Action> =
  | PartOf<Data, Action>
  | ([Action, Kind<Data>] extends ["pick", "leaf"] ? (Data extends null ? never : undefined) : never);

/** A type parameter inside the data is wrapped in `Picked` or `Omitted`, which a declaration file can name. */
type PartOf<Value, Action> =
  IsGeneric<Value, Action> extends false
    ? PartOfEach<Value, Action>
    : Action extends "pick"
      ? Picked<Value, string[]>
      : Omitted<Value, string[]>;

/**
 * A tuple becomes an array, because its items may shift. `pick` turns a Set into an array if a path goes into it.
 */
type PartOfEach<Value, Action> = Value extends unknown
  ? Kind<Value> extends "object"
    ? { [Name in keyof Value]?: PartOf<Value[Name], Action> }
    : Kind<Value> extends "array"
      ? Value extends unknown[]
        ? PartOf<ItemType<Value>, Action>[]
        : readonly PartOf<ItemType<Value>, Action>[]
      : Kind<Value> extends "map"
        ? Value extends MultimapLike
          ? Value | (Action extends "pick" ? Map<MapKey<Value>, ItemType<Value>> : never)
          : Value extends { set: unknown }
            ? Map<MapKey<Value>, PartOf<ItemType<Value>, Action>>
            : ReadonlyMap<MapKey<Value>, PartOf<ItemType<Value>, Action>>
        : [Kind<Value>, Action] extends ["set", "pick"]
          ? Value | PartOf<ItemType<Value>, Action>[]
          : Known<Value>
  : never;
