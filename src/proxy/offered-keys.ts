// The keys that a proxy offers on a type.

import type { DeclaredConstraint } from "../infer/generics/constraint-of.js";
import type { Kind, MapKey, Positions } from "../infer/nodes/node-kind.js";
import type { AllOf } from "../infer/nodes/unions.js";
import type { MatchOf } from "../infer/reading/results.js";
import type { IsGeneric, NeverOnceKnown } from "../infer/undecided/detect.js";
import type { EndHere } from "./position.js";

/**
 * One object type with the keys of all members of a union. A mapped type over this object keeps each key linked to
 * its declaration, so rename and go-to-definition work. A mapped type over a union of names would lose that link.
 */
export type AllKeys<Node> = AllOf<Node extends unknown ? (keys: KeysOf<Node>) => void : never>;

type KeysOf<Node> =
  Kind<Node> extends "object"
    ? { [Name in keyof Node]-?: 0 }
    : Kind<Node> extends "array" | "set"
      ? Record<"length" | Positions<Node> | Indexes<Node>, 0>
      : Kind<Node> extends "map"
        ? Record<MapKey<Node> & (string | number), 0>
        : Kind<Node> extends "unknown"
          ? Record<string, 0>
          : unknown;

/** `"0"` is listed beside `number`, because it is the only index by which a write creates a missing array. */
type Indexes<List> = List extends { length: infer Count }
  ? number extends Count
    ? AnyIndex
    : never
  : AnyIndex;

type AnyIndex = number | "0";

/** The keys after `Steps`. `Value` is what the usual walk finds there. */
export type KeysAfter<Data, Steps, Value> =
  IsGeneric<NeverOnceKnown<Value>, NeverOnceKnown<Steps>> extends false
    ? AllKeys<Value>
    : KeysOfGeneric<MatchOf<EndHere<Data, Steps>>, Steps>;

/** A type parameter offers the keys of its constraint. It offers its own keys too, once a caller has supplied it. */
type KeysOfGeneric<Node, Ready> = AllKeys<Node> & AllKeys<DeclaredConstraint<Node, Ready>>;
