import { OPTIONAL, type Optional } from "./shape.js";
import type { ShapeArgument } from "./shape-argument.js";

/**
 * Marks part of a shape for `getAs` or `fromForm` as optional. A missing value is then not an error. An object leaves
 * the key out, and a list holds `undefined`.
 *
 * @param shape The shape of the value when it is present.
 * @returns A shape to use inside an object shape or a list shape.
 * @example
 * getAs({ row: { id: "1" } }, "row", { id: Number, note: optional(String) }); // => { id: 1 }
 */
export function optional<const Inner, Ready = unknown>(shape: ShapeArgument<Inner, Ready>): Optional<Inner>;
export function optional(shape: unknown): Optional<unknown> {
  return { [OPTIONAL]: shape };
}
