import type { Fields } from "../containers/kind.js";
import { isSameValue } from "../containers/value-object.js";
import { PathError } from "../error.js";
import { fromPointer } from "../path/format.js";
import { printKeys } from "../path/print.js";
import { escapeTildes } from "../path/slash.js";
import { gapsBetween } from "./align.js";
import { commonKind, isEqual, ownValue } from "./equal.js";
import type { PatchOperation } from "./operation.js";

/** Two values that stand at one pointer. Once they are entered, `from` is how many operations came before them. */
interface Pair {
  readonly before: unknown;
  readonly after: unknown;
  readonly path: string;
  readonly isItem: boolean;
  from: number;
  state: "waiting" | "open" | "equal" | "changed";
}

/**
 * The RFC 6902 operations that turn one value into the other. A branch that is the same object in both is skipped,
 * so after a copying write the cost follows the change.
 *
 * @param before The old value.
 * @param after The new value. The operations share its parts.
 * @example
 * diff({ tags: ["a"], n: 1 }, { tags: ["x", "a"], n: 2 }); // => [{ op: "add", path: "/tags/0", value: "x" }, { op: "replace", path: "/n", value: 2 }]
 */
export function diff(before: unknown, after: unknown): PatchOperation[] {
  const operations: PatchOperation[] = [];
  // The latest pair of each container, on each side.
  const [olds, news] = [new Map<unknown, Pair>(), new Map<unknown, Pair>()];
  // A stack of its own, since data may be deeper than the call stack. An open pair lies under those inside it.
  const stack = [pairOf(before, after, "", false)];
  for (let pair = stack.pop(); pair; pair = stack.pop()) {
    if (pair.state === "open") {
      pair.state = operations.length === pair.from ? "equal" : "changed";
      continue;
    }
    const kind = pair.before === pair.after ? undefined : commonKind(pair.before, pair.after);
    if (!kind || (kind === "object" && differsInProto(pair))) {
      if (!isSameValue(pair.before, pair.after)) operations.push(replacement(pair));
      continue;
    }
    const [old, next] = [olds.get(pair.before), news.get(pair.after)];
    if (old?.state === "equal" && old.after === pair.after) continue;
    if (old?.state === "open" && next?.state === "open") throw cycleError(pair.path);
    if (old?.state !== "open") olds.set(pair.before, pair);
    if (next?.state !== "open") news.set(pair.after, pair);
    pair.state = "open";
    pair.from = operations.length;
    stack.push(pair);
    const inside = kind === "array" ? itemPairs(pair, operations) : fieldPairs(pair);
    for (const each of inside.reverse()) stack.push(each);
  }
  return operations;
}

function pairOf(before: unknown, after: unknown, path: string, isItem: boolean): Pair {
  return { before, after, path, isItem, from: 0, state: "waiting" };
}

/** An item that is `undefined` still takes up its index. */
function replacement({ before, after, path, isItem }: Pair): PatchOperation {
  if (after === undefined && !isItem) return { op: "remove", path };
  return { op: before === undefined && !isItem ? "add" : "replace", path, value: after };
}

/** No patch may name that key, so an object in which it changes is replaced whole. */
function differsInProto({ before, after }: Pair): boolean {
  return !isEqual(ownValue(before, "__proto__"), ownValue(after, "__proto__"));
}

function fieldPairs(pair: Pair): Pair[] {
  const [before, after] = [pair.before as Fields, pair.after as Fields];
  const [oldKeys, newKeys] = [Object.keys(before), Object.keys(after)];
  const pairs: Pair[] = [];
  const compare = (key: string, old: unknown, next: unknown): void => {
    if (old !== next)
      pairs.push(pairOf(old, next, `${pair.path}/${/[~/]/.test(key) ? escapeTildes(key) : key}`, false));
  };
  // Most pairs have the same keys in the same order, and need no search for them.
  let areAlike = oldKeys.length === newKeys.length;
  for (let index = 0; index < oldKeys.length; index++) {
    const key = oldKeys[index] as string;
    areAlike &&= key === newKeys[index];
    compare(key, before[key], areAlike ? after[key] : ownValue(after, key));
  }
  if (!areAlike)
    for (const key of newKeys) if (!Object.hasOwn(before, key)) compare(key, undefined, after[key]);
  return pairs;
}

/** It adds the list's own removals and insertions at once, so the items that change go by their new indexes. */
function itemPairs(pair: Pair, operations: PatchOperation[]): Pair[] {
  const [before, after] = [pair.before as unknown[], pair.after as unknown[]];
  const pairs: Pair[] = [];
  for (const { start, end, newStart, newEnd } of gapsBetween(before, after)) {
    let [old, next] = [start, newStart];
    for (; old < end && next < newEnd; old++, next++) {
      if (before[old] !== after[next])
        pairs.push(pairOf(before[old], after[next], `${pair.path}/${next}`, true));
    }
    // From the last, so that each index is also the item's own, where nothing before it has moved.
    for (let extra = end - old; extra-- > 0; )
      operations.push({ op: "remove", path: `${pair.path}/${next + extra}` });
    for (; next < newEnd; next++)
      operations.push({ op: "add", path: `${pair.path}/${next}`, value: after[next] });
  }
  return pairs;
}

function cycleError(path: string): PathError {
  const at = printKeys(fromPointer(path));
  return new PathError("blocked", `Cannot compare the cycle at ${at}`, { path, at });
}
