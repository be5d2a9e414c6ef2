// Measures the one task that the command line names, and prints its figures as JSON.
import type { Figures } from "../table.js";
import { costs, type Job } from "./costs.js";
import { floods } from "./floods.js";
import { byHand, createData, type Operation, operations } from "./operations.js";

export type Task =
  { kind: "operation" | "by hand"; name: string; size: number } | { kind: "flood" | "cost"; name: string };

const MEGABYTE = 2 ** 20;

function liveHeap(): number {
  (gc as () => void)();
  return process.memoryUsage().heapUsed;
}

function measureOperation(operation: Operation, size: number): Figures {
  for (let warmUp = 0; warmUp < 10; warmUp++) operation(createData(1000));
  const data = createData(size);
  liveHeap();
  const before = process.memoryUsage().rss;
  const start = performance.now();
  operation(data);
  return { ms: performance.now() - start, MB: (process.resourceUsage().maxRSS * 1024 - before) / MEGABYTE };
}

function measureFlood(call: (count: number) => unknown): Figures {
  const before = liveHeap();
  const growth: number[] = [];
  for (let count = 1; count <= 1_000_000; count++) {
    call(count);
    if (count % 50_000 === 0) growth.push((liveHeap() - before) / MEGABYTE);
  }
  return {
    "First half, MB": Math.max(...growth.slice(0, 10)),
    "Second half, MB": Math.max(...growth.slice(10)),
  };
}

/** The milliseconds of the fastest run. The runs get one second of processor time, however busy the machine is. */
function fastestRun(job: Job): number {
  let fastest = Infinity;
  for (const before = process.cpuUsage(); process.cpuUsage(before).user < 1_000_000; ) {
    const start = performance.now();
    job();
    fastest = Math.min(fastest, performance.now() - start);
  }
  return fastest;
}

function named<Entry>(entries: Record<string, Entry>, name: string): Entry {
  const entry = entries[name];
  if (!entry) throw new Error(`No row is named ${name}`);
  return entry;
}

function measure(task: Task): Figures {
  switch (task.kind) {
    case "operation":
      return measureOperation(named(operations, task.name), task.size);
    case "by hand":
      return measureOperation(named(byHand, task.name), task.size);
    case "flood":
      return measureFlood(named(floods, task.name)());
    case "cost": {
      const [job, baseline] = named(costs, task.name)();
      return { "Job, ms": fastestRun(job), "Baseline, ms": fastestRun(baseline) };
    }
  }
}

console.log(JSON.stringify(measure(JSON.parse(process.argv[2] ?? ""))));
