// Where the properties of an object shape are among a form's names. It is worked out once for all the rows of a list.

import { isListShape, isObjectShape, type ObjectShape, type Shape, withoutOptional } from "../shape/shape.js";
import { type FormField, Group, type Selection } from "./group.js";
import { keysOf } from "./names.js";

interface ShapeProperty {
  readonly name: string;
  /** The keys that the name consists of. A property such as `"user.name"` has several. */
  readonly keys: readonly string[];
  readonly shape: Shape;
}

export interface Layout extends Selection {
  readonly properties: readonly ShapeProperty[];
  /** The keys below which a property goes on to look for more fields. */
  readonly nestingKeys: ReadonlySet<string>;
}

export function createLayout(objectShape: ObjectShape): Layout {
  const properties: ShapeProperty[] = [];
  const wantedKeys = new Set<string>();
  const nestingKeys = new Set<string>();
  for (const [name, shape] of Object.entries(objectShape)) {
    const keys = keysOf(name);
    const [firstKey = name] = keys;
    const inner = withoutOptional(shape);
    const nests = isListShape(inner) || isObjectShape(inner);
    properties.push({ name, keys, shape });
    wantedKeys.add(name).add(firstKey);
    if (nests) nestingKeys.add(name);
    if (nests || keys.length > 1) nestingKeys.add(firstKey);
  }
  return {
    properties,
    nestingKeys,
    wantsKey: (key) => wantedKeys.has(key),
    wantsRows: false,
    wantsItemsAsKeys: true,
    wantsNull: false,
  };
}

/** A key that equals the property's whole name wins. Otherwise the keys of the name are followed one by one. */
export function fieldsOfProperty(group: Group, { name, keys }: ShapeProperty): readonly FormField[] {
  if (group.below?.has(name)) return group.fieldsAt(name);
  let fields = group.fieldsAt(keys[0] ?? name);
  for (const key of keys.slice(1)) {
    const selection = {
      wantsKey: (other: string) => other === key,
      wantsRows: false,
      wantsItemsAsKeys: true,
      wantsNull: false,
    };
    fields = new Group(fields, selection).fieldsAt(key);
  }
  return fields;
}
