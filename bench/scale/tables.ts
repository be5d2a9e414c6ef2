// Ten times the data should cost about ten times the time and memory, and no cache should grow for ever.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { type Build, environmentFor } from "../builds.js";
import { byHandLimits, costLimits } from "../limits.js";
import { type Figures, figureInEach, median, type Row, type Table } from "../table.js";
import { floods } from "./floods.js";
import { operations } from "./operations.js";
import type { Task } from "./process.js";

const TIME_LIMIT_MS = 180_000;

/** Each task has a process of its own, so that the peak memory belongs to that task alone. */
function measureTask(build: Build, task: Task): Figures {
  const script = fileURLToPath(new URL("process.ts", import.meta.url));
  const { stdout, stderr, status, signal } = spawnSync(
    process.execPath,
    [...process.execArgv, "--expose-gc", script, JSON.stringify(task)],
    { encoding: "utf8", env: environmentFor(build), timeout: TIME_LIMIT_MS, killSignal: "SIGKILL" },
  );
  if (status === 0) return JSON.parse(stdout);
  throw signal ? "It ran out of time or memory" : (/^\w*Error.*/m.exec(stderr)?.[0] ?? stderr);
}

/** Measures two tasks in one round. Each figure's label starts with the name of its task. */
function pairRow(name: string, tasks: Record<string, Task>, limits: Figures = {}): Row {
  const measure = (build: Build): Figures =>
    Object.fromEntries(
      Object.entries(tasks).flatMap(([side, task]) =>
        Object.entries(measureTask(build, task)).map(([unit, value]) => [`${side}, ${unit}`, value]),
      ),
    );
  return { name, measure, limits };
}

/** Summarises the rounds of a `pairRow`, and divides the figures of one task by those of the other. */
function ratiosOf(top: string, bottom: string): (rounds: Figures[]) => Figures {
  // Other work on the machine can only add time, so the fastest run is the most accurate.
  const kinds = [
    { unit: "ms", ratio: "Time ratio", best: (times: number[]) => Math.min(...times) },
    { unit: "MB", ratio: "Memory ratio", best: median },
  ];
  return (rounds) => {
    const figures: Figures = {};
    for (const { unit, ratio, best } of kinds) {
      const labels = [`${top}, ${unit}`, `${bottom}, ${unit}`] as const;
      if (rounds[0]?.[labels[0]] === undefined) continue;
      for (const label of labels) figures[label] = best(figureInEach(rounds, label));
      figures[ratio] = Number(figures[labels[0]]) / Number(figures[labels[1]]);
    }
    return figures;
  };
}

export const scaleTables: Table[] = [
  {
    title: "From 100,000 to 1,000,000 items",
    rounds: 5,
    summarise: ratiosOf("1,000,000", "100,000"),
    rows: Object.keys(operations).map((name) =>
      pairRow(name, {
        "100,000": { kind: "operation", name, size: 100_000 },
        "1,000,000": { kind: "operation", name, size: 1_000_000 },
      }),
    ),
  },
  {
    title: "A million items ÷ a hand-written `map`",
    rounds: 5,
    summarise: ratiosOf("keytrail", "By hand"),
    rows: Object.entries(byHandLimits).map(([name, { time, memory }]) =>
      pairRow(
        name,
        {
          keytrail: { kind: "operation", name, size: 1_000_000 },
          "By hand": { kind: "by hand", name, size: 1_000_000 },
        },
        { "Time ratio": time, "Memory ratio": memory },
      ),
    ),
  },
  {
    title: "Most heap growth, during a million distinct keys",
    rows: Object.keys(floods).map((name) => ({
      name,
      measure: (build) => measureTask(build, { kind: "flood", name }),
    })),
  },
  {
    title: "Work that follows the job",
    rounds: 3,
    summarise: ratiosOf("Job", "Baseline"),
    rows: Object.entries(costLimits).map(([name, limit]) => ({
      name,
      limits: { "Time ratio": limit },
      measure: (build) => measureTask(build, { kind: "cost", name }),
    })),
  },
];
