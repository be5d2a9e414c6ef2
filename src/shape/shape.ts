import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Simplify } from "type-fest";
import type { Defined, Known } from "../infer/nodes/kind.js";

export const OPTIONAL: unique symbol = Symbol();

/**
 * What `optional` gives.
 *
 * @example
 * const note: Optional<StringConstructor> = optional(String);
 * getAs({}, "", { note }); // => {}
 */
export interface Optional<Inner> {
  readonly [OPTIONAL]: Inner;
}

export type Shape =
  | NumberConstructor
  | StringConstructor
  | BooleanConstructor
  | StandardSchemaV1
  | Optional<Shape>
  | readonly [Shape]
  | { readonly [key: string]: Shape };

/**
 * Marks a shape, inside an object or list shape of `getAs`, as one that may be missing.
 *
 * @param shape The shape of the value where there is one.
 * @example
 * getAs({ row: { id: "1" } }, "row", { id: Number, note: optional(String) }); // => { id: 1 }
 */
export function optional<const Inner extends Shape>(shape: Inner): Optional<Inner> {
  return { [OPTIONAL]: shape };
}

/** The shape inside an `optional`. */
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

/** What a shape gives for a match, which may be missing. Only a list is there regardless. */
export type Converted<Of> = Of extends readonly [unknown] ? Output<Of> : Output<Of> | undefined;

/** A wrong shape is taken for `Shape` itself, which would send this round for ever. */
type Output<Of> = Optional<Shape> extends Extract<Of, Optional<unknown>> ? unknown : OutputOfEach<Of>;

/** A schema comes first, since it is an object or a function too. */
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
          : Of extends readonly [infer Item]
            ? Output<Item>[]
            : // A shape that is not known exactly would send this round for ever.
              string extends keyof Of
              ? Record<string, unknown>
              : Simplify<Fields<Of>>;

/** A field that comes out `undefined` is left out, so its key is optional. */
type Fields<Of> = {
  -readonly [Name in keyof Of as undefined extends Output<Of[Name]> ? never : Name]: Output<Of[Name]>;
} & {
  -readonly [Name in keyof Of as undefined extends Output<Of[Name]> ? Name : never]?: Defined<
    Output<Of[Name]>
  >;
};
