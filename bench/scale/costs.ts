// Checks that a job's time follows the size of the job, and not the size of the data around it.
// Each job is timed beside a baseline, which is usually the same job on smaller data.
import type { PatchOperation } from "keytrail";
import { keytrail } from "../library.js";
import type { costLimits } from "../limits.js";

const { diff, fromForm, get, getOrThrow, omit, PathError, patchIn, remove, set } = keytrail;

export type Job = () => unknown;

function refused(job: Job): Job {
  return () => {
    try {
      job();
    } catch (error) {
      if (error instanceof PathError) return;
      throw error;
    }
    throw new Error("The job was not refused");
  };
}

function nest(depth: number, wrap: (inner: unknown) => unknown, end: unknown): unknown {
  return depth === 0 ? end : wrap(nest(depth - 1, wrap, end));
}

function removeLast(length: number): Job {
  const list = Array<number>(length).fill(0);
  return () => remove(list, "-1").push(0);
}

function belowPrefix(depth: number): Job {
  const rows = Array.from({ length: 10_000 }, () => ({ n: 0 }));
  const data = nest(depth, (a) => ({ a }), rows);
  return () => set(data, `${"a.".repeat(depth)}*.n`, 1);
}

function doubled(depth: number): Job {
  const data = nest(depth, (inner) => [inner, inner], { n: 0 });
  return () => set(data, `${"*.".repeat(depth)}n`, 1);
}

function overlong(length: number): Job {
  const path = Array<string>(length).fill("a");
  return refused(() => get({}, path));
}

/** Long malformed paths, each of which would make a careless regular expression backtrack. */
function unclosedBrackets(length: number): Job {
  const jobs = [" ", "a ", "a.", "a=b ", "\\", "'"].map((unit) =>
    refused(() => get({}, "[".concat(unit.repeat(length / unit.length)))),
  );
  return () => jobs.map((job) => job());
}

function manyPaths(count: number): Job {
  const keys = Array.from({ length: count }, (_, n) => `key${n}`);
  const rows: unknown = [1, 2, 3].map(() => Object.fromEntries(keys.map((key) => [key, 0])));
  const paths = keys.map((key) => `*.${key}`);
  return () => omit(rows, paths);
}

/** Each level is a list that gains an item, so `diff` has to match the items of every level. */
function nestedLists(depth: number): Job {
  const before = nest(depth, (inner) => [{ inner }, 1], 1);
  const after = nest(depth, (inner) => [0, { inner }, 1], 2);
  return () => diff(before, after);
}

function sparseArrays(length: number): Job {
  const [before, after] = [1, 2].map((item) => Object.assign([], { [length - 1]: item }));
  return () => patchIn(before, diff(before, after));
}

function replaceAndCopy(rounds: number): Job {
  const data = { big: Object.fromEntries(Array.from({ length: 10_000 }, (_, n) => [`key${n}`, n])) };
  const round: PatchOperation[] = [
    { op: "replace", path: "/big/key0", value: 1 },
    { op: "copy", from: "/big", path: "/copy" },
  ];
  const patch = Array.from({ length: rounds }, () => round).flat();
  return refused(() => patchIn(data, patch));
}

function missAmong(count: number): [job: Job, baseline: Job] {
  const wide: unknown = Object.fromEntries(Array.from({ length: count }, (_, n) => [`item-${n}-name`, n]));
  return [refused(() => getOrThrow(wide, "item-25000-nme")), () => Object.keys(wide as object)];
}

function longKeys(count: number): Job {
  const path = Array.from({ length: count }, (_, n) => `${n}`.padStart(40_000, "k"));
  return refused(() => get({}, path));
}

function dottedShape(count: number): Job {
  const names = Array.from({ length: count }, (_, n) => `settings.key${n}`);
  const shape = Object.fromEntries(names.map((name) => [name, String]));
  const fields = names.map((name): [string, string] => [name, "text"]);
  return () => fromForm(fields, shape);
}

class LowerCaseMap extends Map<string, number> {
  override set(key: string, value: number): this {
    return super.set(key.toLowerCase(), value);
  }
}

function growingSubclass(count: number): Job {
  const paths = Array.from({ length: count }, (_, n) => [`key${n}`]);
  return () => {
    const map: unknown = new LowerCaseMap();
    for (const path of paths) set(map, path, 1);
  };
}

/** Each entry prepares its data, and returns the two jobs to time. */
export const costs: Record<keyof typeof costLimits, () => [job: Job, baseline: Job]> = {
  "A miss among 30,000 keys ÷ listing them": () => missAmong(30_000),
  "Removing the last of 1,000,000 items ÷ of 100": () => [removeLast(1_000_000), removeLast(100)],
  "10,000 matches below 500 keys ÷ below 1": () => [belowPrefix(500), belowPrefix(1)],
  "`[d, d]` nested 18 times, through 18 `*` ÷ 9": () => [doubled(18), doubled(9)],
  "`omit` of 3,000 wildcard paths and keys ÷ of 300": () => [manyPaths(3000), manyPaths(300)],
  "Refusing an array path of 1,000,000 keys ÷ of 1,001": () => [overlong(1_000_000), overlong(1001)],
  "Refusing an array path of 1,000 keys of 40 KB ÷ of 10": () => [longKeys(1000), longKeys(10)],
  "Refusing 60,000 characters in brackets ÷ 6,000": () => [unclosedBrackets(60_000), unclosedBrackets(6000)],
  "40,000 `set` calls that add keys to a Map subclass ÷ 4,000": () => [
    growingSubclass(40_000),
    growingSubclass(4000),
  ],
  "`fromForm` with 5,000 dotted keys of one prefix in the shape ÷ 500": () => [
    dottedShape(5000),
    dottedShape(500),
  ],
  "`diff` of lists nested 3,000 deep ÷ 300": () => [nestedLists(3000), nestedLists(300)],
  "`diff` and `patchIn` of sparse arrays of length 1,000,000,000 ÷ 1,000,000": () => [
    sparseArrays(1e9),
    sparseArrays(1e6),
  ],
  "Refusing 10,000 rounds of `replace` and `copy` ÷ 100": () => [replaceAndCopy(10_000), replaceAndCopy(100)],
};
