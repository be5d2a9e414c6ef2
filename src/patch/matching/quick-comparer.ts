import { type Fields, isPlainObject } from "../../containers/kind.js";
import { isSparse } from "../../containers/sparse.js";
import { isSameValue } from "../../containers/value-object.js";
import { ownValue } from "../equal.js";

const MAX_DEPTH = 32;
const WORK_WORTH_REMEMBERING = 100;

/**
 * Finds the list items that `diff` can skip. `isEqual` would not do: `diff` asks again at each level of nested lists,
 * so the time would be quadratic in the depth. This class gives up on deep values, and remembers its costly answers.
 */
export class QuickComparer {
  readonly #answers = new Map<unknown, { right: unknown; isEqual: boolean }>();
  /** The number of items and keys that have been met so far. */
  #work = 0;

  /** `false` means that the values differ, or that they are too deep or too sparse to tell. */
  isSurelyEqual(left: unknown, right: unknown, depth = 0): boolean {
    if (left === right) return true;
    if (typeof left !== "object" || typeof right !== "object") return Object.is(left, right);
    if (depth > MAX_DEPTH) return false;
    const answer = this.#answers.get(left);
    if (answer?.right === right) return answer.isEqual;

    const workBefore = this.#work;
    let isEqual: boolean;
    if (Array.isArray(left) && Array.isArray(right)) isEqual = this.#haveEqualItems(left, right, depth + 1);
    else if (isPlainObject(left) && isPlainObject(right))
      isEqual = this.#haveEqualFields(left, right, depth + 1);
    else isEqual = isSameValue(left, right);
    if (this.#work - workBefore > WORK_WORTH_REMEMBERING) this.#answers.set(left, { right, isEqual });
    return isEqual;
  }

  #haveEqualItems(left: unknown[], right: unknown[], depth: number): boolean {
    if (left.length !== right.length) return false;
    this.#work += left.length;
    if (isSparse(left)) return false;
    for (let index = 0; index < left.length; index++)
      if (!this.isSurelyEqual(left[index], right[index], depth)) return false;
    return true;
  }

  #haveEqualFields(left: Fields, right: Fields, depth: number): boolean {
    const leftKeys = Object.keys(left);
    const rightKeys = Object.keys(right);
    this.#work += leftKeys.length + rightKeys.length;
    let haveSameKeys = leftKeys.length === rightKeys.length;
    let position = 0;
    for (const key of leftKeys) {
      haveSameKeys &&= key === rightKeys[position];
      position++;
      if (!this.isSurelyEqual(left[key], haveSameKeys ? right[key] : ownValue(right, key), depth))
        return false;
    }
    return haveSameKeys || rightKeys.every((key) => Object.hasOwn(left, key) || right[key] === undefined);
  }
}
