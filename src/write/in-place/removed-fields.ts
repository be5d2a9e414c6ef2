// Undoing the removal of objects' keys, with their attributes and their order.

import type { Fields } from "../../containers/kind.js";
import { orderOf, restoreField, restoreOrder } from "../../containers/restore.js";
import { holderOf, type Place } from "../../walk/place.js";

/** A million rows of one shape share one order, and a key that is ordinary data needs no descriptor. */
export interface RemovedFields {
  readonly slots: Place[];
  /** An object's keys before the first of them went, from each slot at which that differs from the last. */
  readonly orders: Map<Place, PropertyKey[]>;
  order: PropertyKey[];
  readonly descriptors: Map<Place, PropertyDescriptor>;
}

export function noteField(fields: RemovedFields, slot: Place): void {
  const object = holderOf(slot) as Fields;
  if (fields.slots.at(-1)?.parent?.value !== object) {
    const order = orderOf(object, slot.key);
    if (order.length !== fields.order.length || order.some((key, index) => key !== fields.order[index])) {
      fields.orders.set(slot, order);
      fields.order = order;
    }
  }
  const descriptor = Object.getOwnPropertyDescriptor(object, slot.key as string);
  if (descriptor && !(descriptor.writable && descriptor.enumerable)) fields.descriptors.set(slot, descriptor);
  fields.slots.push(slot);
}

const ORDINARY: PropertyDescriptor = { writable: true, enumerable: true, configurable: true };

/** The undoing of each removal, in the order of the removals. */
export function undosOf({ slots, orders, descriptors }: RemovedFields): (() => void)[] {
  let latest: PropertyKey[] = [];
  return slots.map((slot, index) => {
    const object = holderOf(slot) as Fields;
    const order = orders.get(slot) ?? latest;
    latest = order;
    return () => {
      const saved = descriptors.get(slot) ?? { ...ORDINARY, value: slot.value };
      if (!Object.hasOwn(object, slot.key as string))
        restoreField(object, slot.key as string, saved, slot.value);
      if (slots[index - 1]?.parent?.value !== object) restoreOrder(object, order);
    };
  });
}
