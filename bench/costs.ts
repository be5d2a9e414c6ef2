// Checks that a job's time follows the size of the job, and not the size of the data around it.
// Each job is timed beside a baseline, which is usually the same job on smaller data.
import { diff, get, getOrThrow, omit, type PatchOperation, PathError, patchIn, remove, set } from "keytrail";
import { costLimits } from "./limits.js";
import { figure, printTable, verdict } from "./report.js";

type Job = () => unknown;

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
    { op: "copy", from: "/big", path: "/twin" },
  ];
  const patch = Array.from({ length: rounds }, () => round).flat();
  return refused(() => patchIn(data, patch));
}

function costs(): [name: keyof typeof costLimits, job: Job, baseline: Job][] {
  const wide: unknown = Object.fromEntries(Array.from({ length: 30_000 }, (_, n) => [`item-${n}-name`, n]));
  return [
    [
      "A miss among 30,000 keys ÷ listing them",
      refused(() => getOrThrow(wide, "item-25000-nme")),
      () => Object.keys(wide as object),
    ],
    ["Removing the last of 1,000,000 items ÷ of 100", removeLast(1_000_000), removeLast(100)],
    ["10,000 matches below 500 keys ÷ below 1", belowPrefix(500), belowPrefix(1)],
    ["`[d, d]` nested 18 times, through 18 `*` ÷ 9", doubled(18), doubled(9)],
    ["`omit` of 3,000 wildcard paths and keys ÷ of 300", manyPaths(3000), manyPaths(300)],
    ["Refusing an array path of 1,000,000 keys ÷ of 1,001", overlong(1_000_000), overlong(1001)],
    ["Refusing 60,000 characters in brackets ÷ 6,000", unclosedBrackets(60_000), unclosedBrackets(6000)],
    ["`diff` of lists nested 3,000 deep ÷ 300", nestedLists(3000), nestedLists(300)],
    [
      "`diff` and `patchIn` of sparse arrays of length 1,000,000,000 ÷ 1,000,000",
      sparseArrays(1e9),
      sparseArrays(1e6),
    ],
    ["Refusing 10,000 rounds of `replace` and `copy` ÷ 100", replaceAndCopy(10_000), replaceAndCopy(100)],
  ];
}

/** The time of the fastest run within a second. Other work on the machine can only add time. */
function microseconds(job: Job): number {
  let fastest = Infinity;
  for (const end = performance.now() + 1000; performance.now() < end; ) {
    const start = performance.now();
    job();
    fastest = Math.min(fastest, performance.now() - start);
  }
  return fastest * 1000;
}

export function printCosts(): void {
  printTable(
    "Work that follows the job",
    ["Job", "Microseconds", "Ratio", "At most", ""],
    costs().map(([name, job, baseline]) => {
      const limit = costLimits[name];
      const [ours, theirs] = [microseconds(job), microseconds(baseline)];
      const ratio = ours / theirs;
      return [
        name,
        `${figure(ours, 1)} ÷ ${figure(theirs, 1)}`,
        figure(ratio, 1),
        limit,
        verdict(ratio, limit),
      ];
    }),
  );
}
