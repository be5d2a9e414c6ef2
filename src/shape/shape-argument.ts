// The type of a parameter that takes a shape. The constraint `Of extends Shape` would report a mistake as a long comparison
// with every member of `Shape`, so these types replace the parameter's type with a sentence of advice.

import type { IsEqual } from "type-fest";
import type { IsGeneric } from "../infer/undecided/detect.js";
import type { Optional, Shape } from "./shape.js";

/**
 * `Of` if it is a valid shape, and advice if it is not. If the shape holds a type parameter, the compiler cannot decide
 * that test, so the argument must fit `Shape` instead. `infer/undecided/detect.ts` explains `Ready`.
 */
export type ShapeArgument<Of, Ready> =
  IsGeneric<IsShape<Of>, Ready> extends true
    ? Of & Shape
    : unknown extends Of
      ? Shape
      : [ShapeAdvice<Of>] extends [never]
        ? Of
        : ShapeAdvice<Of>;

type IsShape<Of> = [Of] extends [Shape] ? true : false;

/** The advice for all the wrong parts of a shape, or `never`. `Parents` ends the search in a shape that contains itself. */
type ShapeAdvice<Of, Parents = never> = [Of] extends [Shape] ? never : ShapeAdviceForEach<Of, Parents>;

/** An `Optional` needs no advice, because the call of `optional` has already reported its mistakes. */
type ShapeAdviceForEach<Of, Parents> = Of extends Shape | Optional<unknown>
  ? never
  : Of extends abstract new (
        ...args: never
      ) => unknown
    ? "A class such as Date or File is not a shape. Use a schema, such as z.coerce.date() or z.file()"
    : Of extends readonly [infer Item]
      ? ShapeAdvice<Item, Parents>
      : Of extends readonly unknown[]
        ? number extends Of["length"]
          ? "Add 'as const' to a shape that is kept in a variable and has a list"
          : "A list shape has exactly one item, as in [String]"
        : Of extends Record<string, unknown>
          ? IsOneOf<Of, Parents> extends true
            ? never
            : { [Key in keyof Of]-?: ShapeAdvice<Of[Key], Parents | Of> }[keyof Of]
          : NotAShape;

type IsOneOf<Type, Union> = true extends (Union extends unknown ? IsEqual<Type, Union> : never)
  ? true
  : false;

type NotAShape = "A shape is String, Number, Boolean, [shape], { key: shape }, optional(shape) or a schema";
