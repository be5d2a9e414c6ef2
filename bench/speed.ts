import assert from "node:assert/strict";
import { measure } from "mitata";
import type { Contest } from "./contests/contest.js";
import { speedLimits } from "./limits.js";
import { figure, median, printMachine, printTable, verdict } from "./report.js";

// The other libraries read this variable as they load, and then leave out their development checks.
process.env.NODE_ENV = "production";
const contests = [
  ...(await import("./contests/reads.js")).readContests,
  ...(await import("./contests/writes.js")).writeContests,
  ...(await import("./contests/reshaping.js")).reshapeContests,
  ...(await import("./contests/patches.js")).patchContests,
];

/** The first command-line argument is a regular expression, which chooses contests by name. */
const chosen = new RegExp(process.argv[2] ?? "");

const ROUNDS = Number(process.env.ROUNDS ?? 41);

/** An entrant is a loop already, so mitata need not batch it. */
const ROUND = { min_cpu_time: 20e6, min_samples: 3, batch_threshold: 0 };

function checkAgreement({ name, calls, entrants, comparable }: Contest): void {
  const [first, ...others] = Object.values(entrants).map((run) => {
    const results = Array<unknown>(calls).fill(undefined);
    run(results);
    return comparable ? results.map(comparable) : results;
  });
  for (const results of others) assert.deepEqual(results, first, `The entrants disagree on ${name}`);
}

/** The nanoseconds for one call in each round. Rounds are short, so that a busy machine slows all entrants alike. */
async function time({ calls, entrants }: Contest): Promise<Record<string, number[]>> {
  const rounds = Object.fromEntries(Object.keys(entrants).map((name) => [name, [] as number[]]));
  const results = Array<unknown>(calls).fill(undefined);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of Object.entries(entrants)) {
      const { p50 } = await measure(() => run(results), ROUND);
      rounds[name]?.push(p50 / calls);
    }
  }
  return rounds;
}

// Running every contest first also stops the engine from optimising keytrail for the first contest alone.
contests.forEach(checkAgreement);

const times: string[][] = [];
const ratios: string[][] = [];
for (const contest of contests.filter(({ name }) => chosen.test(name))) {
  const timeOf = await time(contest);
  times.push([
    contest.name,
    Object.entries(timeOf)
      .map(([name, ns]) => `${name} ${figure(median(ns))}`)
      .join(" · "),
  ]);
  for (const [ours, peer, limit] of speedLimits[contest.name]) {
    const ratio = median(timeOf[ours]?.map((ns, round) => ns / Number(timeOf[peer]?.[round])) ?? []);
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
printTable("Against the limits", ["Operation", "Ratio", "Measured", "At most", ""], ratios);
