// A path such as `user.${key}`, where the type of `key` is a type parameter `K extends "name" | "age"`.
//
// No type can name the constraint of such a template. But when the compiler compares a distributive conditional type
// with another type, it puts the constraint, `"user.name" | "user.age"`, in the template's place. Both checks here
// use that rule. The template cases in `types-test/templates.test-d.ts` fail if the rule changes.
import type { IsPattern } from "../../path/step.js";
import type { IsValid } from "../checking/valid-path.js";
import type { Get, MatchOf, Resolve } from "../reading/results.js";
import type { ItemFor } from "../writing/lists.js";
import type { AnyUse } from "../writing/refusal.js";
import type { WriteValue } from "../writing/targets.js";
import type { Box, IsGeneric, SurelyFits } from "./detect.js";

/** The `Subject` of a call whose path is a template. It tells that call from one that passes a `ValidPath` on. */
export interface TemplateInto<Data> {
  "~template": Data;
}

/** Data of type `unknown` takes any template, so it needs no mark. */
export type IsTemplate<Subject, Path, Ready> =
  IsGenericText<Path, Ready> extends true
    ? true extends SurelyFits<Subject, TemplateInto<unknown>, Ready> | SurelyFits<unknown, Subject, Ready>
      ? true
      : false
    : false;

/** A bare `P extends string` does not count, since `SurelyFits` ignores the constraint of a type parameter. */
export type IsGenericText<Path, Ready> =
  IsGeneric<Path, Ready> extends true ? SurelyFits<Path, string, Ready> : false;

export type DataOf<Subject> = unknown extends Subject ? unknown : Subject["~template" & keyof Subject];

/** Whether every path that the template can spell is valid. If one is not, `Verdicts` falls back to a plain `true`. */
export type IsValidTemplate<Data, Path, Use extends AnyUse, Ready> = [
  Ready,
  Box<EachVerdict<Data, Path, Use>>,
] extends [unknown, Box<infer Verdicts extends true> | object]
  ? IsGeneric<Verdicts, Ready>
  : never;

/** A path that leads into a type parameter cannot be checked, so it passes. */
type EachVerdict<Data, Path, Use extends AnyUse> = Path extends unknown
  ? IsGeneric<IsValid<Data, Path, Use>, Path> extends true
    ? true
    : IsValid<Data, Path, Use>
  : never;

/**
 * What can be written by a template. A concrete value must fit every path. A generic value, such as `User[K]`,
 * follows the key in a way that these types cannot see, so it only has to fit one of the paths. An object or an
 * array with such a value inside is not checked.
 */
export type TemplateValue<Data, Path, Use, Given, Ready> =
  IsGeneric<Given, Ready> extends true
    ? ValueForSomePath<Data, Path, Use> | Get<Data, Path>
    : IsGeneric<Given[keyof Given], Ready> extends true
      ? unknown
      : ValueForEveryPath<Data, Path, Use> | NamedValue<Data, Path, Given, Ready>;

/** A value can be declared by the template itself. `Given` cannot be inferred from these conditional types. */
type NamedValue<Data, Path, Given, Ready> = true extends
  | SurelyFits<unknown, Given, Ready>
  | SurelyFits<Given, never, Ready>
  ? WriteValue<Data, Path> | Get<Data, Path>
  : never;

/** The value that a callback of `update` receives. */
export type ValueAtTemplate<Data, Path> = EachPath<Data, Path, "set">["reads"];

type ValueForSomePath<Data, Path, Use> = EachPath<Data, Path, Use>["takes"];

/** A value that is assigned to `Object[Union]` must fit the property of every key in the union. */
type ValueForEveryPath<Data, Path, Use> = EachPath<Data, Path, Use>["byLabel"][EachLabel<Path>];

type EachPath<Data, Path, Use> = Path extends string ? OnePath<Data, Path, Use> : never;

interface OnePath<Data, Path extends string, Use> {
  reads: OrUnknown<MatchOf<Resolve<Data, Path>>, Path>;
  takes: OrUnknown<
    Use extends "insert" | "insertIn" ? ItemFor<WriteValue<Data, Path>, Use> : WriteValue<Data, Path>,
    Path
  >;
  byLabel: Record<Label<Path>, this["takes"]> & Record<string, never>;
}

type OrUnknown<Type, Ready> = IsGeneric<Type, Ready> extends true ? unknown : Type;

type EachLabel<Path> = Path extends string ? Label<Path> : never;

/** The path as a property name: each hole, such as `${number}`, becomes a `?`. */
type Label<Path extends string, Done extends string = ""> =
  IsPattern<Path> extends false
    ? `${Done}${Path}`
    : Path extends `${infer First}${infer Rest}`
      ? Label<Rest, `${Done}${IsPattern<First> extends true ? "?" : First}`>
      : `${Done}?`;
