// Finding the items of a list shape in data that may not be an array.

import { isObject, kindOf } from "../containers/kind.js";
import { ascending } from "../containers/list.js";
import { isRepeated, type Multimap, valuesOfKey } from "../containers/multimap.js";
import { isIndex, numberStep, wildcardStep } from "../path/step.js";
import { holderOf, type Place } from "../walk/place.js";
import { walk } from "../walk/walk.js";
import { isMissing } from "./scalars.js";
import { isSchema } from "./schema.js";
import { isListShape, type Shape, withoutOptional } from "./shape.js";

/** The places of the items: every value of a repeated key, the items of a list, or a single value as the only item. */
export function itemsAt(place: Place, itemShape: Shape): Place[] {
  const { parent, within, step, key, value } = place;
  if (within === "map" && !step.wildcard && isRepeated(holderOf(place) as Multimap, key)) {
    return valuesOfKey(holderOf(place) as Multimap, key).map((each) =>
      (parent as Place).below(within, step, key, each),
    );
  }
  if (isMissing(value)) return [];
  const indexes = indexKeys(value, withoutOptional(itemShape));
  if (indexes) return indexes.map((index) => place.follow(numberStep(index)));
  return walk(value, [wildcardStep("flat")], 0, { match: (_item, at) => at }, place) as Place[];
}

/**
 * PHP sends a list that skips a number as an object whose keys are indexes. This returns those indexes. It returns `undefined`
 * if the object could be a single item, which is so if the item's shape is a schema or has one of the object's keys.
 */
function indexKeys(value: unknown, itemShape: Shape): number[] | undefined {
  if (!isObject(kindOf(value)) || isSchema(itemShape)) return undefined;
  const keys = Object.keys(value as object);
  const isOfList = (key: string): boolean =>
    isIndex(key) && (isListShape(itemShape) || !Object.hasOwn(Object(itemShape), key));
  return keys.length > 0 && keys.every(isOfList) ? ascending(keys.map(Number)) : undefined;
}
