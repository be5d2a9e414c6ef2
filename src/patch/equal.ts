// What `diff` and the `test` operation take for the same.
import { type Fields, isClassless, isObject, kindOf } from "../containers/kind.js";
import { isSameValue } from "../containers/value-object.js";

/** The kind that two values are both entered as: arrays, or objects of no class. Anything else is one value. */
export function commonKind(left: unknown, right: unknown): "array" | "object" | undefined {
  if (typeof left !== "object" || typeof right !== "object") return undefined;
  if (Array.isArray(left)) return Array.isArray(right) ? "array" : undefined;
  return isRecord(left) && isRecord(right) ? "object" : undefined;
}

function isRecord(value: unknown): boolean {
  return isObject(kindOf(value)) && isClassless(value);
}

export function ownValue(object: unknown, key: string): unknown {
  return Object.hasOwn(object as Fields, key) ? (object as Fields)[key] : undefined;
}

/** After this many containers, it notes the pairs that it has met, to get out of cycles and shared branches. */
const UNNOTED = 1000;

/** The order of keys does not count, and `undefined` is missing. It keeps a stack of its own, for deep data. */
export function isEqual(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  const stack = [first, second];
  let met: Map<unknown, Set<unknown>> | undefined;
  for (let entered = 0; stack.length > 0; ) {
    const [right, left] = [stack.pop(), stack.pop()];
    if (left === right) continue;
    const kind = commonKind(left, right);
    if (!kind) {
      if (isSameValue(left, right)) continue;
      return false;
    }
    if (++entered > UNNOTED) {
      met ??= new Map();
      const partners = met.get(left) ?? new Set();
      met.set(left, partners);
      if (partners.size === partners.add(right).size) continue;
    }
    if (kind === "array") {
      const [lefts, rights] = [left as unknown[], right as unknown[]];
      if (lefts.length !== rights.length) return false;
      for (let index = lefts.length; index-- > 0; ) stack.push(lefts[index], rights[index]);
    } else {
      for (const key of Object.keys(right as Fields))
        if (!Object.hasOwn(left as Fields, key)) stack.push(undefined, (right as Fields)[key]);
      for (const key of Object.keys(left as Fields).reverse())
        stack.push((left as Fields)[key], ownValue(right, key));
    }
  }
  return true;
}
