// Records deleted properties, so that a failed removal can bring them back with their attributes and in their order.
// A removal from a million rows should not need a million descriptors and key lists, so only what is unusual is stored.

import { orderOf, restoreField, restoreOrder } from "../../containers/restore.js";
import type { PropertyPlace } from "../../walk/place.js";

export interface RemovedFields {
  /** The deleted properties, in the order of their deletion. */
  readonly properties: PropertyPlace[];
  /** The keys that a property's object had before any was deleted. Stored only if they differ from the previous object's. */
  readonly orders: Map<PropertyPlace, PropertyKey[]>;
  /** The list that was added to `orders` last. */
  lastOrder: PropertyKey[];
  /** The descriptor of each property that was not an ordinary writable, enumerable value. */
  readonly descriptors: Map<PropertyPlace, PropertyDescriptor>;
}

export function createRemovedFields(): RemovedFields {
  return { properties: [], orders: new Map(), lastOrder: [], descriptors: new Map() };
}

/** Call this just before the property is deleted. */
export function noteField(fields: RemovedFields, property: PropertyPlace): void {
  const object = property.parent.value;
  const isNewObject = fields.properties.at(-1)?.parent.value !== object;
  if (isNewObject) {
    const order = orderOf(object, property.key);
    const { lastOrder } = fields;
    if (order.length !== lastOrder.length || order.some((key, index) => key !== lastOrder[index])) {
      fields.orders.set(property, order);
      fields.lastOrder = order;
    }
  }
  const descriptor = Object.getOwnPropertyDescriptor(object, property.key);
  if (descriptor && !(descriptor.writable && descriptor.enumerable))
    fields.descriptors.set(property, descriptor);
  fields.properties.push(property);
}

const ORDINARY: PropertyDescriptor = { writable: true, enumerable: true, configurable: true };

/** Returns an undo for each deletion, in the order of the deletions. */
export function undosOf({ properties, orders, descriptors }: RemovedFields): (() => void)[] {
  let lastOrder: PropertyKey[] = [];
  return properties.map((property, index) => {
    const { parent, key, value } = property;
    const object = parent.value;
    const order = orders.get(property) ?? lastOrder;
    lastOrder = order;
    // The undos run in reverse. So the undo of an object's first deletion runs when all its keys are back.
    const isFirstOfObject = properties[index - 1]?.parent.value !== object;
    return () => {
      const saved = descriptors.get(property) ?? { ...ORDINARY, value };
      if (!Object.hasOwn(object, key)) restoreField(object, key, saved, value);
      if (isFirstOfObject) restoreOrder(object, order);
    };
  });
}
