// A path such as `user.${key}`, where the type of `key` is a type parameter `K extends "name" | "age"`.
//
// No type can name the constraint of such a template. But when the compiler compares a distributive conditional type
// with another type, it puts the constraint, `"user.name" | "user.age"`, in the template's place. Both checks here
// use that rule. The template cases in `types-test/templates.test-d.ts` fail if the rule changes.

import type { IsPattern } from "../../path/step.js";
import type { IsValid } from "../checking/valid-path.js";
import type { Get, MatchOf, Resolve } from "../reading/results.js";
import type { Box } from "../undecided/delay.js";
import type { IsGeneric, SurelyFits } from "../undecided/detect.js";
import type { ItemFor } from "../writing/lists.js";
import type { AnyUse } from "../writing/refusal.js";
import type { WriteValue } from "../writing/targets.js";

/**
 * The `Subject` of a call whose path is a template. It marks such a call, which would otherwise look like a call that
 * passes on a `ValidPath`.
 */
export interface TemplateInto<Data> {
  "~template": Data;
}

/** Whether the call's path is a template. An `unknown` subject accepts any template, so it needs no `TemplateInto`. */
export type IsTemplate<Subject, Path, Ready> =
  IsGenericText<Path, Ready> extends true
    ? true extends SurelyFits<Subject, TemplateInto<unknown>, Ready> | SurelyFits<unknown, Subject, Ready>
      ? true
      : false
    : false;

/**
 * Whether the path is generic and is sure to be a string. A bare `P extends string` does not count, because
 * `SurelyFits` ignores the constraint of a type parameter.
 */
export type IsGenericText<Path, Ready> =
  IsGeneric<Path, Ready> extends true ? SurelyFits<Path, string, Ready> : false;

export type DataOf<Subject> = unknown extends Subject ? unknown : Subject["~template" & keyof Subject];

/**
 * Whether every path that the template can spell is valid. If they all are, `Answers` is inferred as the undecided
 * `IsEachPathValid`, which is generic. Otherwise the inference fails, and `Answers` becomes its constraint, which
 * is concrete. So the result is whether `Answers` is generic.
 */
export type IsValidTemplate<Data, Path, Use extends AnyUse, Ready> = [
  Ready,
  Box<IsEachPathValid<Data, Path, Use>>,
] extends [unknown, Box<infer Answers extends true> | object]
  ? IsGeneric<Answers, Ready>
  : never;

/** A path that leads into a type parameter cannot be checked, so it passes. */
type IsEachPathValid<Data, Path, Use extends AnyUse> = Path extends unknown
  ? IsGeneric<IsValid<Data, Path, Use>, Path> extends true
    ? true
    : IsValid<Data, Path, Use>
  : never;

/**
 * The value that a write by a template accepts. `Given` is the type of the value in the call.
 *
 * A concrete value must fit every path. A generic value, such as `User[K]`, depends on the key in a way that these
 * types cannot see, so it only has to fit one of the paths. An object or an array with a generic value inside is not
 * checked.
 */
export type TemplateValue<Data, Path, Use, Given, Ready> =
  IsGeneric<Given, Ready> extends true
    ? ValueForSomePath<Data, Path, Use> | Get<Data, Path>
    : IsGeneric<Given[keyof Given], Ready> extends true
      ? unknown
      : ValueForEveryPath<Data, Path, Use> | NamedValue<Data, Path, Given, Ready>;

/**
 * Accepts a value whose declared type names the same template, such as `Get<Data, Path>`. The compiler infers no
 * `Given` from such a value, so `Given` is then `unknown` or `never`.
 */
type NamedValue<Data, Path, Given, Ready> = true extends
  | SurelyFits<unknown, Given, Ready>
  | SurelyFits<Given, never, Ready>
  ? WriteValue<Data, Path> | Get<Data, Path>
  : never;

/** The value at any of the paths that the template can spell. */
export type ValueAtTemplate<Data, Path> = EachPath<Data, Path, "set">["reads"];

/**
 * The value that a callback of `update` receives. `TemplateValue` accepts a `Get`, so the callback can return this value
 * even if it acts as `unknown`.
 */
export type CurrentAtTemplate<Data, Path> = ValueAtTemplate<Data, Path> & Get<Data, Path>;

/** For an optional key, `User[K]` includes `undefined`. An assignment allows that value, so this type allows it too. */
type ValueForSomePath<Data, Path, Use> = EachPath<Data, Path, Use>["takesOrMisses"];

/**
 * Builds an object with one property for each path, and indexes it by all the paths. A value that is assigned to
 * `Object[Union]` must fit the property of every key in the union.
 */
type ValueForEveryPath<Data, Path, Use> = EachPath<Data, Path, Use>["byLabel"][EachLabel<Path>];

type EachPath<Data, Path, Use> = Path extends string ? OnePath<Data, Path, Use> : never;

interface OnePath<Data, Path extends string, Use> {
  reads: OrUnknown<MatchOf<Resolve<Data, Path>>, Path>;
  takes: OrUnknown<
    Use extends "insert" | "insertIn" ? ItemFor<WriteValue<Data, Path>, Use> : WriteValue<Data, Path>,
    Path
  >;
  takesOrMisses: this["takes"] | (Use extends "set" ? Extract<this["reads"], undefined> : never);
  byLabel: Record<Label<Path>, this["takes"]> & Record<string, never>;
}

type OrUnknown<Type, Ready> = IsGeneric<Type, Ready> extends true ? unknown : Type;

type EachLabel<Path> = Path extends string ? Label<Path> : never;

/** The path as a property name. Each variable, such as `${number}`, becomes a `?`. */
type Label<Path extends string, Done extends string = ""> =
  IsPattern<Path> extends false
    ? `${Done}${Path}`
    : Path extends `${infer First}${infer Rest}`
      ? Label<Rest, `${Done}${IsPattern<First> extends true ? "?" : First}`>
      : `${Done}?`;
