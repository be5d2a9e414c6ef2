import { type Fields, isObject, kindOf } from "../containers/kind.js";
import { putField } from "../containers/object.js";
import type { Flattened } from "../infer/reshaping/results.js";
import { createCache, remember } from "../path/cache.js";
import { appendKey } from "../path/print.js";
import { toRoute } from "../path/route.js";
import { toInteger } from "../path/step.js";
import { type Place, rootPlace } from "../walk/place.js";
import { placeError } from "../walk/report.js";
import { Visitor } from "../walk/visitor.js";
import { walk } from "../walk/walk.js";

/**
 * A record from path to leaf, which `unflatten` turns back. It enters only arrays and plain objects that hold something.
 *
 * @example
 * flatten({ rows: [{ n: 1 }], byId: { 0: true } }); // => { "rows[0].n": 1, 'byId["0"]': true }
 */
export function flatten<Data>(data: Data): Flattened<Data>;
export function flatten(data: unknown): unknown {
  const route = toRoute("**");
  const flat: Fields = {};
  // The containers from the root to the walk's place. A shared one is entered by each route, unless it is among these.
  const way: Place[] = [];
  const onWay = new Set<unknown>();
  const visitor = new Visitor((value, place) => {
    if (place.note !== undefined) return;
    // Only a path of one key can be a name of `Object.prototype`.
    if (place.parent?.parent) flat[pathOfPlace(place)] = value;
    else putField(flat, pathOfPlace(place), value);
  });
  visitor.enter = (place) => {
    if (!isEntered(place.value)) {
      visitor.match(place.value, place);
      return false;
    }
    while (way.length > 0 && way.at(-1) !== place.parent) onWay.delete(way.pop()?.value);
    if (onWay.has(place.value))
      throw placeError("blocked", route, place, (where) => `Cannot flatten the cycle at ${where}`);
    onWay.add(place.value);
    way.push(place);
    place.note = pathOfPlace(place);
    // `**` passes over these, which would leave a gap.
    if (Array.isArray(place.value) && place.value.includes(undefined)) {
      place.value.forEach((item, index) => {
        if (item === undefined) flat[`${place.note}[${index}]`] = item;
      });
    }
    return true;
  };
  walk(data, route.steps, 0, visitor, rootPlace(data));
  return flat;
}

function isEntered(node: unknown): boolean {
  if (Array.isArray(node)) return node.length > 0;
  const prototype = Object.getPrototypeOf(node);
  if (!isObject(kindOf(node)) || (prototype && Object.getPrototypeOf(prototype))) return false;
  for (const key in node as Fields) if ((node as Fields)[key] !== undefined) return true;
  return false;
}

/** The paths of one document end in few different keys, and most documents of an app in the same ones. */
const endings = createCache<string>(2 ** 16);

/** An entered place's note is its path. Brackets and quotes tell an item from a key of digits. */
function pathOfPlace({ parent, within, key }: Place): string {
  if (!parent) return "";
  const start = parent.note as string;
  if (within === "array") return `${start}[${key}]`;
  const name = key as string;
  if (!start) return withKey("", name);
  return start + (endings.entries.get(name) ?? remember(endings, name, withKey("_", name).slice(1)));
}

function withKey(start: string, key: string): string {
  return appendKey(start, key, toInteger(key) !== undefined);
}
