import { childrenOf, storedItems } from "../containers/access.js";
import { type Fields, isList, isPlainObject, kindOf, type NodeKind } from "../containers/kind.js";
import { putField } from "../containers/object.js";
import { isValueObject } from "../containers/value-object.js";
import type { Flattened } from "../infer/reshaping/reshaped.js";
import { Cache } from "../path/cache.js";
import { appendKey } from "../path/print.js";
import { toRoute } from "../path/route.js";
import { toInteger, wildcardStep } from "../path/step.js";
import { canName, type Place, rootPlace } from "../walk/place.js";
import { placeError } from "../walk/report.js";

/** A container whose children are being listed. These are kept on a stack, as the data may be deeper than the call stack. */
interface OpenContainer {
  readonly place: Place;
  readonly kind: NodeKind;
  readonly path: string;
  readonly keys: readonly unknown[] | undefined;
  readonly values: readonly unknown[];
  /** The index in `values` of the next child to list. */
  next: number;
}

/**
 * Turns nested data into a flat object whose keys are paths. `unflatten` turns the result back.
 *
 * Below the root, `flatten` goes only into arrays and plain objects. Any other value, such as a Date, a Map or a class
 * instance, is kept whole. So is an empty array or object.
 *
 * @param data The data to flatten. It is not changed.
 * @returns An object that maps the path of each value to that value.
 * @throws `blocked` if the data has a cycle, or if it is a Map with a repeated key or a key that no path can name.
 * @example
 * flatten({ rows: [{ n: 1 }], byId: { 0: true } }); // => { "rows[0].n": 1, 'byId["0"]': true }
 */
export function flatten<Data>(data: Data): Flattened<Data>;
export function flatten(data: unknown): unknown {
  const flat: Fields = {};
  const step = wildcardStep("deep");
  const root = isValueObject(data) ? undefined : open(rootPlace(data), kindOf(data), "");
  if (!root) return { "": data };
  if (root.kind === "map") checkKeys(root);
  const stack = [root];
  // A shared container is listed under each of its paths. It is a cycle only if it is among its own ancestors.
  const ancestors = new Set([data]);
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    if (top.next === top.values.length) {
      ancestors.delete(top.place.value);
      stack.pop();
      continue;
    }
    const key = top.keys ? top.keys[top.next] : top.next;
    const value = top.values[top.next++];
    const path = pathOfChild(top, key);
    const kind = kindOf(value);
    const isEntered = kind === "array" || isPlainObject(value);
    const inner = isEntered && open(top.place.below(top.kind, step, key, value), kind, path);
    if (inner) {
      if (ancestors.has(value))
        throw flattenError(inner.place, "it contains itself. Remove the cycle first, with omit");
      ancestors.add(value);
      stack.push(inner);
    } else if (value !== undefined || !isHole(top, key)) {
      // Only a path of one key can be a name such as `__proto__`, which needs `putField`.
      if (top === root) putField(flat, path, value);
      else flat[path] = value;
    }
  }
  return flat;
}

function isHole({ keys, values }: OpenContainer, key: unknown): boolean {
  return !keys && !((key as number) in values);
}

/** Returns `undefined` for a value without children, which goes into the result whole. */
function open(place: Place, kind: NodeKind, path: string): OpenContainer | undefined {
  const node = place.value;
  const { keys, values } = Array.isArray(node) ? storedItems(node) : childrenOf(node, kind);
  const isEmpty = (Array.isArray(node) ? node : values).length === 0;
  return isEmpty ? undefined : { place, kind, path, keys, values, next: 0 };
}

function checkKeys({ place, keys = [] }: OpenContainer): void {
  const names = new Set(keys.filter((key) => canName(place.value, "map", key)));
  if (names.size < keys.length)
    throw flattenError(place, "it has a key that repeats, or a key that no path can name");
}

function flattenError(place: Place, reason: string): Error {
  return placeError(
    "blocked",
    toRoute("**"),
    place,
    (where) => `Cannot flatten the value at ${where}: ${reason}`,
  );
}

/** The text that each key adds to a path, such as `.name` or `["a.b"]`. The same few keys occur again and again. */
const endings = new Cache<string>(2 ** 16);

/** An index is written as `[0]` and a key of digits as `["0"]`, so that `unflatten` can tell an array from an object. */
function pathOfChild({ kind, path }: OpenContainer, key: unknown): string {
  if (isList(kind)) return `${path}[${key}]`;
  const name = `${key}`;
  if (!path) return withKey("", name);
  return path + (endings.get(name) ?? endings.remember(name, endingOf(name)));
}

/** The ending is the same after every path that is not empty, so a path of one character stands in for them all. */
function endingOf(key: string): string {
  return withKey("_", key).slice(1);
}

function withKey(start: string, key: string): string {
  return appendKey(start, key, toInteger(key) !== undefined);
}
