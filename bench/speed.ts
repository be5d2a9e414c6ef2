import assert from "node:assert/strict";
import { measure } from "mitata";
import { type Contest, contests } from "./contests.js";
import { figure, median, printMachine, printTable, verdict } from "./report.js";

const ROUNDS = 7;

function checkAgreement({ name, calls, entrants }: Contest): void {
  const [first, ...others] = Object.values(entrants).map((run) => {
    const results = Array<unknown>(calls).fill(undefined);
    run(results);
    return results;
  });
  for (const results of others) assert.deepEqual(results, first, `The entrants disagree on ${name}`);
}

/** Nanoseconds for each call. The entrants take turns, so that a slow spell of the machine hits them all. */
async function time({ calls, entrants }: Contest): Promise<Record<string, number>> {
  const samples = new Map(Object.keys(entrants).map((name) => [name, [] as number[]]));
  const results = Array<unknown>(calls).fill(undefined);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of Object.entries(entrants)) {
      const { p50 } = await measure(() => run(results), { min_cpu_time: 100e6 });
      samples.get(name)?.push(p50 / calls);
    }
  }
  return Object.fromEntries([...samples].map(([name, times]) => [name, median(times)]));
}

// Running everything first also keeps the walker from being tuned to the first contest alone.
contests.forEach(checkAgreement);

const times: string[][] = [];
const ratios: string[][] = [];
for (const contest of contests) {
  const timeOf = await time(contest);
  times.push([
    contest.name,
    Object.entries(timeOf)
      .map(([name, ns]) => `${name} ${figure(ns)}`)
      .join(" · "),
  ]);
  for (const [ours, peer, limit] of contest.targets) {
    const ratio = Number(timeOf[ours]) / Number(timeOf[peer]);
    ratios.push([
      contest.name,
      `${ours} ÷ ${peer}`,
      figure(ratio, 2),
      figure(limit, 2),
      verdict(ratio, limit),
    ]);
  }
}

printMachine();
printTable("Time", ["Operation", "Nanoseconds a call"], times);
printTable("Against the targets", ["Operation", "Ratio", "Measured", "At most", ""], ratios);
