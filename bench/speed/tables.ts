// Each build has one worker process for all its contests. The workers take turns, so only one runs at a time.
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { type Build, environmentFor } from "../builds.js";
import { speedLimits } from "../limits.js";
import type { Figures, Row, Table } from "../table.js";
import type { Answer } from "./worker.js";

const workers = new Map<Build, ChildProcess>();

async function answerOf(worker: ChildProcess): Promise<Answer> {
  const controller = new AbortController();
  const abort = (): void => controller.abort(new Error("The worker has crashed"));
  worker.once("exit", abort);
  const [answer] = await once(worker, "message", { signal: controller.signal });
  worker.off("exit", abort);
  return answer;
}

async function workerFor(build: Build): Promise<ChildProcess> {
  const running = workers.get(build);
  if (running?.connected) return running;
  const worker = fork(new URL("worker.ts", import.meta.url), { env: environmentFor(build) });
  workers.set(build, worker);
  await answerOf(worker);
  return worker;
}

function contestRow([name, ratios]: [string, [entrant: string, comparedWith: string, limit: number][]]): Row {
  return {
    name,
    limits: Object.fromEntries(ratios.map(([entrant, other, limit]) => [`${entrant} ÷ ${other}`, limit])),
    async measure(build) {
      const worker = await workerFor(build);
      worker.send(name);
      const answer = await answerOf(worker);
      if ("failure" in answer) throw answer.failure;
      const { nanoseconds } = answer;
      const figures: Figures = { ...nanoseconds };
      for (const [entrant, other] of ratios)
        figures[`${entrant} ÷ ${other}`] = Number(nanoseconds[entrant]) / Number(nanoseconds[other]);
      return figures;
    },
  };
}

export const speedTables: Table[] = [
  { title: "Nanoseconds for one call", rounds: 41, rows: Object.entries(speedLimits).map(contestRow) },
];
