import { type Fields, isPlainObject } from "../containers/kind.js";
import { isSparse } from "../containers/sparse.js";
import { isSameValue } from "../containers/value-object.js";
import { PathError } from "../error.js";
import { fromPointer } from "../path/format.js";
import { printKeys } from "../path/print.js";
import { escapeTildes } from "../path/slash.js";
import { isEqual, ownValue, type PairSet } from "./equal.js";
import { isUnrelated } from "./matching/edited-items.js";
import { Hasher } from "./matching/hash.js";
import { ListMatcher } from "./matching/list-matcher.js";
import { QuickComparer } from "./matching/quick-comparer.js";
import type { PatchOperation } from "./operation.js";
import { usedIndexes } from "./sparse-items.js";

/**
 * Compares two values, and returns the JSON Patch (RFC 6902) that turns the first into the second.
 *
 * Arrays and plain objects are compared part by part. List items are matched by content, so an added item, a removed
 * item or a changed property gives about one operation, and a moved item gives two. Dates are compared by their time.
 * Maps and most class instances are compared by identity. A property that holds `undefined` counts as missing.
 *
 * @param before The old value.
 * @param after The new value. The operations refer to its parts, and do not copy them.
 * @returns A list of `add`, `remove` and `replace` operations. It is empty if the values are equal.
 * @throws `blocked` if the comparison would have to follow a circular reference in both values.
 * @example
 * diff({ tags: ["a"], n: 1 }, { tags: ["x", "a"], n: 2 }); // => [{ op: "add", path: "/tags/0", value: "x" }, { op: "replace", path: "/n", value: 2 }]
 */
export function diff(before: unknown, after: unknown): PatchOperation[] {
  return new DiffRun().run(before, after);
}

/** An old value and the new value that takes its place at `path`. */
interface Pair {
  readonly before: unknown;
  readonly after: unknown;
  readonly path: string;
  readonly isItem: boolean;
  /** Where the old item was, if the new item may be an unrelated item and not an edit. */
  readonly origin: { list: unknown[]; index: number } | undefined;
  /** A pair is open while the pairs inside it are being compared. */
  state: "waiting" | "open" | "equal" | "changed";
  /** How many operations there were when the pair was opened. */
  firstOperation: number;
}

function createPair(
  before: unknown,
  after: unknown,
  path: string,
  isItem: boolean,
  origin?: Pair["origin"],
): Pair {
  return { before, after, path, isItem, origin, state: "waiting", firstOperation: 0 };
}

class DiffRun {
  readonly #operations: PatchOperation[] = [];
  /** The pairs to compare. Data may be deeper than the call stack, so this takes the place of recursion. */
  readonly #stack: Pair[] = [];
  /** The latest pair of each old container and of each new container. They reveal cycles and shared branches. */
  readonly #byBefore = new Map<unknown, Pair>();
  readonly #byAfter = new Map<unknown, Pair>();
  /** These two remember what they learn about a list, which also serves the lists inside it. */
  readonly #comparer = new QuickComparer();
  readonly #hasher = new Hasher();
  /** The outermost open pair of lists in which an item was added, removed or moved. */
  #rearranged: Pair | undefined;
  /** The containers on cycles that are known to be equal. */
  readonly #equalPairs: PairSet = new Map();

  run(before: unknown, after: unknown): PatchOperation[] {
    this.#stack.push(createPair(before, after, "", false));
    for (let pair = this.#stack.pop(); pair; pair = this.#stack.pop()) {
      if (pair.state === "open") this.#close(pair);
      else this.#compare(pair);
    }
    return this.#operations;
  }

  #compare(pair: Pair): void {
    const { before, after } = pair;
    if (before === after) return;
    if (Array.isArray(before) && Array.isArray(after)) {
      if (before.length === 0 && after.length === 0) return;
      if (this.#open(pair)) this.#schedule(this.#compareItems(before, after, pair));
    } else if (isPlainObject(before) && isPlainObject(after) && haveEqualProtoKey(before, after)) {
      if (this.#open(pair)) this.#schedule(fieldPairs(before, after, pair.path));
    } else if (!isSameValue(before, after)) this.#operations.push(replacement(pair));
  }

  /** Starts to compare two containers. Returns `false` if they are known to be equal, or if both are on a cycle. */
  #open(pair: Pair): boolean {
    const ofBefore = this.#byBefore.get(pair.before);
    const ofAfter = this.#byAfter.get(pair.after);
    if (ofBefore?.state === "equal" && ofBefore.after === pair.after) return false;
    if (ofBefore?.state === "open" && ofAfter?.state === "open") {
      this.#leaveCycle(pair, ofBefore);
      return false;
    }
    if (ofBefore?.state !== "open") this.#byBefore.set(pair.before, pair);
    if (ofAfter?.state !== "open") this.#byAfter.set(pair.after, pair);
    pair.state = "open";
    pair.firstOperation = this.#operations.length;
    // The pair comes off the stack again after all the pairs inside it.
    this.#stack.push(pair);
    return true;
  }

  /**
   * `pair` has led back to the open pair `start`. That is an error, except inside a rearranged list: there it was the
   * matching that brought the two values together, and a patch exists that does not compare them.
   */
  #leaveCycle(pair: Pair, start: Pair): void {
    const list = this.#rearranged;
    if (list && isEqual(pair.before, pair.after, this.#equalPairs)) return;
    const isInsideList = list && start.path.length > list.path.length;
    if (!isInsideList) throw cycleError(pair.path);
    // Replacing only the item would take quadratic time where all the items are linked to each other.
    for (const abandoned of this.#stack.splice(this.#stack.lastIndexOf(list) + 1))
      abandoned.state = "changed";
    this.#equalPairs.clear();
    this.#replaceWhole(list);
  }

  /** Takes back the operations inside an open pair. */
  #replaceWhole(pair: Pair): void {
    this.#operations.length = pair.firstOperation;
    this.#operations.push(replacement(pair));
  }

  #schedule(pairs: Pair[]): void {
    for (const pair of pairs.reverse()) this.#stack.push(pair);
  }

  #close(pair: Pair): void {
    const { origin, firstOperation } = pair;
    const count = this.#operations.length - firstOperation;
    if (this.#rearranged === pair) this.#rearranged = undefined;
    pair.state = count === 0 ? "equal" : "changed";
    // Removing one item and adding another in its place must not cost an operation for each property.
    if (origin && count > 2 && isUnrelated(origin.list, origin.index, pair.after, count, this.#hasher))
      this.#replaceWhole(pair);
  }

  /** Adds the operations on the list itself, and returns the pairs of items that are left to compare. */
  #compareItems(before: unknown[], after: unknown[], pair: Pair): Pair[] {
    const { path } = pair;
    if (isSparse(before) || isSparse(after)) {
      if (before.length === after.length)
        return usedIndexes(before, after).map((index) =>
          createPair(before[index], after[index], `${path}/${index}`, true),
        );
      // A patch would need one operation for each hole that is added or removed.
      this.#operations.push(replacement(pair));
      return [];
    }
    // Removals go first and from the end, so they use the old indexes. All later operations use the new indexes.
    const { removed, added, pairs } = new ListMatcher(before, after, this.#comparer, this.#hasher);
    if (removed.length > 0 || added.length > 0) this.#rearranged ??= pair;
    for (const index of removed.reverse()) this.#operations.push({ op: "remove", path: `${path}/${index}` });
    for (const index of added)
      this.#operations.push({ op: "add", path: `${path}/${index}`, value: after[index] });
    const inside: Pair[] = [];
    for (const { oldIndex, newIndex, relation } of pairs.sort(
      (left, right) => left.newIndex - right.newIndex,
    )) {
      const origin = relation === "unknown" ? { list: before, index: oldIndex } : undefined;
      const itemPair = createPair(before[oldIndex], after[newIndex], `${path}/${newIndex}`, true, origin);
      if (relation === "replaced") this.#operations.push(replacement(itemPair));
      else inside.push(itemPair);
    }
    return inside;
  }
}

/** A property that holds `undefined` is missing, but an item that is `undefined` still takes up its index. */
function replacement({ before, after, path, isItem }: Pair): PatchOperation {
  if (after === undefined && !isItem) return { op: "remove", path };
  return { op: before === undefined && !isItem ? "add" : "replace", path, value: after };
}

/** No patch may name the key `__proto__`, so an object in which that key changes is replaced whole. */
function haveEqualProtoKey(before: Fields, after: Fields): boolean {
  return isEqual(ownValue(before, "__proto__"), ownValue(after, "__proto__"));
}

function fieldPairs(before: Fields, after: Fields, path: string): Pair[] {
  const oldKeys = Object.keys(before);
  const newKeys = Object.keys(after);
  const pairs: Pair[] = [];
  const compare = (key: string, oldValue: unknown, newValue: unknown): void => {
    if (oldValue === newValue || key === "__proto__") return;
    pairs.push(
      createPair(oldValue, newValue, `${path}/${/[~/]/.test(key) ? escapeTildes(key) : key}`, false),
    );
  };
  // Most pairs have the same keys in the same order, and then no key needs to be looked up.
  let haveSameKeys = oldKeys.length === newKeys.length;
  let position = 0;
  for (const key of oldKeys) {
    haveSameKeys &&= key === newKeys[position];
    position++;
    compare(key, before[key], haveSameKeys ? after[key] : ownValue(after, key));
  }
  if (!haveSameKeys)
    for (const key of newKeys) if (!Object.hasOwn(before, key)) compare(key, undefined, after[key]);
  return pairs;
}

function cycleError(path: string): PathError {
  const at = printKeys(fromPointer(path));
  return new PathError("blocked", `Cannot compare the values: both have a circular reference at ${at}`, {
    path,
    at,
  });
}
