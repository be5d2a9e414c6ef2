// Ten times the data should cost about ten times the time and memory, and no cache should grow for ever.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import {
  at,
  createIndex,
  diff,
  entries,
  flatten,
  fromForm,
  get,
  omit,
  patchIn,
  pick,
  remove,
  setIn,
  unflatten,
} from "keytrail";
import { printCosts } from "./costs.js";
import { byHandLimits } from "./limits.js";
import { figure, median, printTable, verdict } from "./report.js";

interface Data {
  items: { id: number; isOdd: boolean; tags: string[]; note?: string }[];
}

const operations: Record<string, (data: Data) => unknown> = {
  "`get` with `*`": (data) => get(data, "items.*.id"),
  "`get` with `[]`": (data) => get(data, "items[].tags[]"),
  "`get` with `**`": (data) => get(data, "**.id"),
  "`entries`": (data) => entries(data, "items.*.id"),
  "`setIn` with `*`": (data) => setIn(data, "items.*.id", -1),
  "`remove` with `*`": (data) => remove(data, "items.*.note"),
  "`remove` of half, by a filter": (data) => remove(data, "items[isOdd=true]"),
  "`pick`": (data) => pick(data, ["items.*.id", "items.*.note"]),
  "`omit`": (data) => omit(data, ["items.*.id", "items.*.note"]),
  "`flatten`, then `unflatten`, of one-item lists": (data) =>
    unflatten(flatten(data.items.map((item) => item.tags))),
  "`diff`, then `patchIn`, after half are removed": (data) =>
    patchIn(data, diff(data, { items: data.items.filter(({ isOdd }) => isOdd) })),
  "`diff` of equal items that are other objects": (data) =>
    diff(data, { items: data.items.map((item) => ({ ...item })) }),
  "`diff` of other objects, with one in 100 removed": ({ items }) =>
    diff(
      items,
      items.filter(({ id }) => id % 100 !== 0).map((item) => ({ ...item })),
    ),
  "`diff` of other objects, with a tenth moved to the end": ({ items }) =>
    diff(
      items,
      [...items.slice(items.length / 10), ...items.slice(0, items.length / 10)].map((item) => ({ ...item })),
    ),
  "`diff` with the first item removed and all others edited": ({ items }) =>
    diff(
      items,
      items.slice(1).map((item) => ({ ...item, note: "edited" })),
    ),
  "`fromForm`, a row for each": ({ items }) =>
    fromForm(
      items.map(({ id }) => [`rows[${id}][id]`, `${id}`]),
      { rows: [{ id: Number }] },
    ),
  "`fromForm`, a parsed body": ({ items }) =>
    fromForm({ items }, { items: [{ id: Number, tags: [String] }] }),
  "`fromForm`, a long name that the shape ignores for every 200 items": ({ items }) =>
    fromForm(
      // Each name takes about 200 bytes, so the large case is a form of 1 MB.
      Array.from({ length: items.length / 200 }, (_, id) => [`x${id}${".a".repeat(97)}`, "1"]),
      { tags: [String] },
    ),
  "`**` over a sparse array ten times as long": ({ items }) =>
    get(Object.assign([], { [items.length * 10]: 1 }), "**"),
};

/** Hand-written code that gives the same result as the operation of the same name. */
const byHand: Record<string, (data: Data) => unknown> = {
  "`setIn` with `*`": (data) => ({ ...data, items: data.items.map((item) => ({ ...item, id: -1 })) }),
  "`pick`": (data) => ({ items: data.items.map(({ id, note }) => ({ id, note })) }),
  "`omit`": (data) => ({ ...data, items: data.items.map(({ id, note, ...rest }) => rest) }),
};
const BY_HAND = " by hand";

const document: unknown = { a: { b: {} } };
const proxy = at<Record<string, number>>({});
const index = createIndex(document);

const floods: Record<string, (count: number) => unknown> = {
  paths: (count) => get(document, `a.b.key${count}`),
  "proxy keys": (count) => proxy[`key${count}`],
  "index misses": (count) => index.get(`a.b.key${count}`),
};

const MEGABYTE = 2 ** 20;

function liveHeap(): number {
  (gc as () => void)();
  return process.memoryUsage().heapUsed;
}

/** Runs in a process of its own, so that the peak memory belongs to this operation alone. */
function measureOne(name: string, size: number): [milliseconds: number, megabytes: number] {
  const create = (length: number): Data => ({
    items: Array.from({ length }, (_, id) => ({ id, isOdd: id % 2 === 1, tags: ["a"], note: "n" })),
  });
  const operation = (operations[name] ?? byHand[name.replace(BY_HAND, "")]) as (data: Data) => unknown;
  for (let warmUp = 0; warmUp < 10; warmUp++) operation(create(1000));
  const data = create(size);
  liveHeap();
  const before = process.memoryUsage().rss;
  const start = performance.now();
  operation(data);
  return [performance.now() - start, (process.resourceUsage().maxRSS * 1024 - before) / MEGABYTE];
}

function measure(name: string, size: number): [milliseconds: number, megabytes: number] {
  const command = [...process.execArgv, fileURLToPath(import.meta.url), name, String(size)];
  const runs = Array.from({ length: 5 }, (): [number, number] =>
    JSON.parse(spawnSync(process.execPath, command, { encoding: "utf8" }).stdout),
  );
  // Other work on the machine can only add time, so the fastest run is the most accurate.
  return [Math.min(...runs.map(([time]) => time)), median(runs.map(([, memory]) => memory))];
}

function scaleRow(name: string): string[] {
  const [small, large] = [measure(name, 100_000), measure(name, 1_000_000)];
  const growth = (which: 0 | 1): string =>
    large[which] < 1
      ? "under 1"
      : `${figure(small[which])} → ${figure(large[which])} (${figure(large[which] / small[which], 1)}×)`;
  return [name, growth(0), growth(1)];
}

function byHandRow([name, limits]: [string, { time: number; memory: number }]): string[] {
  const [ours, baseline] = [measure(name, 1_000_000), measure(name + BY_HAND, 1_000_000)];
  const ratio = (which: 0 | 1, limit: number): string =>
    `${figure(ours[which])} ÷ ${figure(baseline[which])} = ${figure(ours[which] / baseline[which], 1)} ${verdict(ours[which] / baseline[which], limit)}`;
  return [name, ratio(0, limits.time), ratio(1, limits.memory)];
}

function floodRow([name, flood]: [string, (count: number) => unknown]): string[] {
  const before = liveHeap();
  const growth: number[] = [];
  for (let count = 1; count <= 1_000_000; count++) {
    flood(count);
    if (count % 50_000 === 0) growth.push((liveHeap() - before) / MEGABYTE);
  }
  return [name, figure(Math.max(...growth.slice(0, 10)), 1), figure(Math.max(...growth.slice(10)), 1)];
}

const [name, size] = process.argv.slice(2);
if (name) console.log(JSON.stringify(measureOne(name, Number(size))));
else {
  printTable(
    "From 100,000 to 1,000,000 items",
    ["Operation", "Milliseconds", "Peak memory, MB"],
    Object.keys(operations).map(scaleRow),
  );
  printTable(
    "A million items ÷ a hand-written `map`",
    ["Operation", "Milliseconds", "Peak memory, MB"],
    Object.entries(byHandLimits).map(byHandRow),
  );
  printTable(
    "Most heap growth, MB",
    ["A million distinct", "First half", "Second half"],
    Object.entries(floods).map(floodRow),
  );
  printCosts();
}
