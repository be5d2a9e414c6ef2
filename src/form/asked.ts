// Which of the fields a shape asks for.
import { isObject, kindOf } from "../containers/kind.js";
import { isBlank } from "../shape/scalars.js";
import { isSchema } from "../shape/schema.js";
import { isListShape, type Shape, withoutOptional } from "../shape/shape.js";
import { type Group, groupAt, rowsOf, withoutRows } from "./names.js";

/** Whether the group has any field that the shape asks for. */
export function isAsked(group: Group | undefined, given: Shape): boolean {
  const shape = withoutOptional(given);
  if (!group || isSchema(shape) || group.isTooDeep) return !!group;
  if (isObjectShape(shape))
    return Object.entries(shape).some(([key, field]) => isAsked(groupAt(group, key), field));
  if (!isListShape(shape)) return scalarsOf(group).length > 0;
  const rows = [group.unnumbered, ...(group.below?.values() ?? [])];
  return (
    group.values.length > 0 ||
    group.isList ||
    isAsked(withoutRows(group), shape[0]) ||
    rows.some((row) => isAsked(row, shape[0]))
  );
}

/** An empty field is missing to every shape that does not take it for a value. */
export function isLeftBlank(group: Group, given: Shape): boolean {
  const shape = withoutOptional(given);
  const takesBlank = [String, Boolean].includes((isListShape(shape) ? shape[0] : shape) as never);
  return !takesBlank && isLoneBlank(group) && !group.below && !group.unnumbered;
}

export function isLoneBlank({ values }: Group): boolean {
  return values.length === 1 && isBlank(values[0]);
}

/** A list of one stands for its value, as it does to `getAs`. */
export function scalarsOf(group: Group): unknown[] {
  return group.below ? [...group.values, ...rowsOf(group).flatMap(([, row]) => row.values)] : group.values;
}

export function isObjectShape(shape: Shape): shape is Record<string, Shape> {
  return isObject(kindOf(shape)) && !isSchema(shape);
}
