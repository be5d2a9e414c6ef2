import { childrenOf } from "../containers/access.js";
import { type Fields, isClassless, isList, isObject, type Kind, kindOf } from "../containers/kind.js";
import { putField } from "../containers/object.js";
import { isValueObject } from "../containers/value-object.js";
import type { Flattened } from "../infer/reshaping/results.js";
import { createCache, remember } from "../path/cache.js";
import { appendKey } from "../path/print.js";
import { toRoute } from "../path/route.js";
import { type Step, toInteger } from "../path/step.js";
import { canName, type Place, rootPlace } from "../walk/place.js";
import { placeError } from "../walk/report.js";

/** A container whose children are being listed. They are on a stack, since data may be deeper than the call stack. */
interface Open {
  readonly place: Place;
  readonly kind: Kind;
  readonly path: string;
  readonly keys: readonly unknown[] | undefined;
  readonly values: readonly unknown[];
  next: number;
}

/**
 * A record from path to leaf, which `unflatten` turns back. Below the root, it enters only arrays and plain objects.
 *
 * @param data What to start from. It is left as it is.
 * @example
 * flatten({ rows: [{ n: 1 }], byId: { 0: true } }); // => { "rows[0].n": 1, 'byId["0"]': true }
 */
export function flatten<Data>(data: Data): Flattened<Data>;
export function flatten(data: unknown): unknown {
  const flat: Fields = {};
  const step = toRoute("**").steps[0] as Step;
  const root = isValueObject(data) ? undefined : open(rootPlace(data), kindOf(data), "");
  if (!root) return { "": data };
  if (root.kind === "map") checkKeys(root);
  const stack = [root];
  // A shared container is entered by each route, unless it is on the way to itself.
  const onWay = new Set([data]);
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    if (top.next === top.values.length) {
      onWay.delete(stack.pop()?.place.value);
      continue;
    }
    const key = top.keys ? top.keys[top.next] : top.next;
    const value = top.values[top.next++];
    const path = pathOfChild(top, key);
    const kind = kindOf(value);
    const isEntered = kind === "array" || (isObject(kind) && isClassless(value));
    const inner = isEntered && open(top.place.below(top.kind, step, key, value), kind, path);
    if (inner) {
      if (onWay.size === onWay.add(value).size) throw refusal(inner.place, "the cycle");
      stack.push(inner);
    } else if (value !== undefined || top.keys || (key as number) in top.values) {
      // Only a path of one key can be a name of `Object.prototype`.
      if (top === root) putField(flat, path, value);
      else flat[path] = value;
    }
  }
  return flat;
}

/** A container that holds nothing is a leaf. */
function open(place: Place, kind: Kind, path: string): Open | undefined {
  const { keys, values } = childrenOf(place.value, kind, kind === "array");
  const isEmpty = (kind === "array" ? (place.value as unknown[]) : values).length === 0;
  return isEmpty ? undefined : { place, kind, path, keys, values, next: 0 };
}

function checkKeys({ place, keys = [] }: Open): void {
  const names = new Set(keys.filter((key) => canName(place.value, "map", key)));
  if (names.size < keys.length)
    throw refusal(place, "a Map with a key that repeats, or that no path can name,");
}

function refusal(place: Place, what: string): Error {
  return placeError("blocked", toRoute("**"), place, (where) => `Cannot flatten ${what} at ${where}`);
}

/** The paths of one document end in few different keys, and most documents of an app in the same ones. */
const endings = createCache<string>(2 ** 16);

/** Brackets and quotes tell an item from a key of digits. */
function pathOfChild({ kind, path }: Open, key: unknown): string {
  if (isList(kind)) return `${path}[${key}]`;
  const name = `${key}`;
  if (!path) return withKey("", name);
  return path + (endings.entries.get(name) ?? remember(endings, name, withKey("_", name).slice(1)));
}

function withKey(start: string, key: string): string {
  return appendKey(start, key, toInteger(key) !== undefined);
}
