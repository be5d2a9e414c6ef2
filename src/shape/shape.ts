import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Simplify } from "type-fest";
import { isObject, kindOf } from "../containers/kind.js";
import type { Defined, Known } from "../infer/nodes/node-kind.js";
import { isSchema } from "./schema.js";

/**
 * `optional` keeps its shape under a symbol, so that neither an object shape nor parsed JSON can be mistaken for it. The
 * symbol is registered, because a bundle may hold two copies of the library.
 */
export const OPTIONAL: unique symbol = Symbol.for("keytrail.optional.1");

/**
 * The shape that `optional` returns.
 *
 * @typeParam Inner The shape of the value when it is present.
 * @example
 * const note: Optional<StringConstructor> = optional(String);
 * getAs({}, "", { note }); // => {}
 */
export interface Optional<Inner> {
  readonly [OPTIONAL]: Inner;
}

/**
 * Any shape that `getAs` and `fromForm` accept. Use it as the constraint of a type parameter in your own wrapper, so
 * that the type of the result follows the shape that the caller passes.
 *
 * @example
 * const parse = <const Of extends Shape>(json: string, shape: Of) => getAs(JSON.parse(json), "", shape);
 * parse('["1"]', [Number]); // => [1]
 */
export type Shape =
  | NumberConstructor
  | StringConstructor
  | BooleanConstructor
  | StandardSchemaV1
  | Optional<Shape>
  | readonly [Shape]
  | { readonly [key: string]: Shape };

/** The shape inside an `optional`, or `undefined` for any other shape. */
export function innerOf(shape: Shape): Shape | undefined {
  return (shape as Partial<Optional<Shape>> | undefined)?.[OPTIONAL];
}

export function withoutOptional(shape: Shape): Shape {
  const inner = innerOf(shape);
  return inner ? withoutOptional(inner) : shape;
}

export function isListShape(shape: Shape): shape is readonly [Shape] {
  return Array.isArray(shape) && shape.length === 1;
}

export type ObjectShape = { readonly [key: string]: Shape };

export function isObjectShape(shape: Shape): shape is ObjectShape {
  return isObject(kindOf(shape)) && !isSchema(shape) && !innerOf(shape);
}

/** What `getAs` returns for one match. A missing match gives `undefined`, except that a list shape gives `[]`. */
export type Converted<Of> = Of extends readonly unknown[] ? Output<Of> : Output<Of> | undefined;

/** If `Of` is `Shape` itself or is not known, the output is `unknown`. `Shape` is recursive, so it must not be expanded. */
type Output<Of> = unknown extends Of
  ? unknown
  : Optional<Shape> extends Extract<Of, Optional<unknown>>
    ? unknown
    : OutputOfEach<Of>;

/**
 * A schema is tested first, because it is also an object or a function. A class and an array of any length are not
 * valid shapes. They get the output that the caller meant, so that the mistake causes no further errors.
 */
type OutputOfEach<Of> = Of extends StandardSchemaV1
  ? Known<StandardSchemaV1.InferOutput<Of>>
  : Of extends NumberConstructor
    ? number
    : Of extends StringConstructor
      ? string
      : Of extends BooleanConstructor
        ? boolean
        : Of extends Optional<infer Inner>
          ? Output<Inner> | undefined
          : Of extends readonly (infer Item)[]
            ? Output<Item>[]
            : Of extends abstract new (
                  ...args: never
                ) => infer Instance
              ? Instance
              : // An index signature does not say which keys the result has.
                string extends keyof Of
                ? Record<string, unknown>
                : Simplify<OutputProperties<Of>>;

/** A property whose value would be `undefined` is left out of the result, so its key is optional. */
type OutputProperties<Of> = {
  -readonly [Name in keyof Of as undefined extends Output<Of[Name]> ? never : Name]: Output<Of[Name]>;
} & {
  -readonly [Name in keyof Of as undefined extends Output<Of[Name]> ? Name : never]?: Defined<
    Output<Of[Name]>
  >;
};
