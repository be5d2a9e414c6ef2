// Where the properties of an object shape are among a form's names. It is worked out once for all the rows of a list.

import { isListShape, isObjectShape, type ObjectShape, type Shape, withoutOptional } from "../shape/shape.js";
import type { FormField } from "./field.js";
import type { Group } from "./group.js";
import { type GroupMode, objectMode } from "./modes.js";
import { keysOfName } from "./names.js";

interface ShapeProperty {
  readonly name: string;
  /** The keys that the name consists of. A property such as `"user.name"` has several. */
  readonly keys: readonly string[];
  readonly shape: Shape;
}

export interface Layout {
  readonly mode: GroupMode;
  readonly properties: readonly ShapeProperty[];
  /** The keys below which a property goes on to look for more fields. */
  readonly nestingKeys: ReadonlySet<string>;
}

export function createLayout(objectShape: ObjectShape): Layout {
  const properties: ShapeProperty[] = [];
  const nestingKeys = new Set<string>();
  for (const [name, shape] of Object.entries(objectShape)) {
    const keys = keysOfName(name);
    const inner = withoutOptional(shape);
    const nests = isListShape(inner) || isObjectShape(inner);
    properties.push({ name, keys, shape });
    if (nests) nestingKeys.add(name);
    if (nests || keys.length > 1) nestingKeys.add(keys[0] ?? name);
  }
  const keys = new Set(properties.flatMap((property) => [property.name, ...property.keys]));
  return { mode: objectMode(keys), properties, nestingKeys };
}

/** A key that equals the property's whole name wins. Otherwise the keys of the name are followed one by one. */
export function fieldsOfProperty(group: Group, { name, keys }: ShapeProperty): readonly FormField[] {
  const whole = group.below?.get(name);
  if (whole || keys[0] === name) return whole ?? [];
  const holder = keys.slice(0, -1).reduce((parent, key) => parent.groupAt(key), group);
  return holder.below?.get(keys.at(-1) ?? name) ?? [];
}
