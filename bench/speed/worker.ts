// Gets the name of a contest, times one round of it, and sends back the result.
import assert from "node:assert/strict";
import { measure } from "mitata";
import type { Figures } from "../table.js";
import type { Contest } from "./contest.js";
import { patchContests } from "./patches.js";
import { readContests } from "./reads.js";
import { reshapeContests } from "./reshaping.js";
import { writeContests } from "./writes.js";

export type Answer = { nanoseconds: Figures } | { failure: string };

/** Rounds are short, so that a busy machine slows all entrants alike. An entrant is a loop, so it needs no batches. */
const ROUND = { min_cpu_time: 20e6, min_samples: 3, batch_threshold: 0 };

function checkAgreement({ calls, entrants, comparable }: Contest): void {
  const [first, ...others] = Object.values(entrants).map((run) => {
    const results = Array<unknown>(calls).fill(undefined);
    run(results);
    return comparable ? results.map(comparable) : results;
  });
  for (const results of others) assert.deepEqual(results, first, "The entrants disagree");
}

async function timeOneRound({ calls, entrants }: Contest): Promise<Figures> {
  const nanoseconds: Figures = {};
  const results = Array<unknown>(calls).fill(undefined);
  for (const [name, run] of Object.entries(entrants))
    nanoseconds[name] = (await measure(() => run(results), ROUND)).p50 / calls;
  return nanoseconds;
}

const contests = new Map<string, Contest>();
const failures = new Map<string, string>();

// Running every contest first also stops the engine from optimising keytrail for the first contest alone.
for (const contest of [...readContests, ...writeContests, ...reshapeContests, ...patchContests]) {
  try {
    contest.prepare?.();
    checkAgreement(contest);
    contests.set(contest.name, contest);
  } catch (error) {
    failures.set(contest.name, String(error));
  }
}

function send(answer: Answer): void {
  process.send?.(answer);
}

process.on("message", async (name: string) => {
  const contest = contests.get(name);
  if (contest) send({ nanoseconds: await timeOneRound(contest) });
  else send({ failure: failures.get(name) ?? `No contest is named ${name}` });
});
// This first answer says that the worker is ready.
send({ nanoseconds: {} });
