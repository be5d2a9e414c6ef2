// The `Value` and `Write` of a `ValidPath`: whether a path meets them, and which choices can still lead to a `Value`.

import type { Kind } from "../nodes/node-kind.js";
import type { Get, MatchOf, Resolve } from "../reading/results.js";
import type { WriteValue } from "../writing/targets.js";
import type { PathProblem } from "./problem.js";

/** Why a valid path does not read a `Value` or accept a `Write`. It is `never` if the path does both. */
export type Mismatch<Data, Path, Value, Write> = [Get<Data, Path>] extends [Value]
  ? [Write] extends [never]
    ? never
    : [Write] extends [WriteValue<Data, Path>]
      ? never
      : PathProblem<["The path takes only", WriteValue<Data, Path>, "and must take any", Write]>
  : PathProblem<["The path reads", Get<Data, Path>, "and must read", Value]>;

/**
 * Removes the choices that end in a leaf that is not a `Value`. With `IsError`, it gives a message if no choice is
 * left.
 */
export type ChoicesFor<Data, Choices, Value, IsError = false> =
  KeptChoice<Data, Choices, Value> extends infer Left
    ? [Left, IsError] extends [never, true]
      ? PathProblem<["No such key, and none here leads to", Value]>
      : Left
    : never;

type KeptChoice<Data, Choice, Value> = Choice extends string
  ? IfCanLeadTo<Data, Choice, Value, Choice>
  : Choice extends readonly unknown[]
    ? KeptKeys<Data, Choice, Value>
    : Choice;

/** In the array form, the choices are a union in the last element before the rest element. */
type KeptKeys<Data, Choice, Value, Good extends unknown[] = []> = Choice extends readonly [
  infer Keys,
  ...infer Rest,
]
  ? Rest extends [unknown, ...unknown[]]
    ? KeptKeys<Data, Rest, Value, [...Good, Keys]>
    : readonly [...Good, KeptKey<Data, Good, Keys, Value>, ...Rest]
  : Choice;

type KeptKey<Data, Good extends unknown[], Key, Value> = Key extends string | number
  ? IfCanLeadTo<Data, [...Good, Key], Value, Key>
  : Key;

type IfCanLeadTo<Data, Path, Value, Choice> =
  Kind<MatchOf<Resolve<Data, Path>>> extends "leaf"
    ? [Get<Data, Path>] extends [Value]
      ? Choice
      : never
    : Choice;
