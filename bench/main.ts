// The one entry of the benchmarks. `npm run bench -- --help` explains it.
import { parseArgs } from "node:util";
import { fail } from "../tools/command-line.js";
import { buildCommit, workingTree } from "./builds.js";
import { printMachine } from "./report.js";
import { type Run, runTables } from "./table.js";

const USAGE = `npm run bench -- [speed|size|scale|types|peers]… [options]

Runs the named benchmarks, or all of them, and fails if the working tree misses a limit.

  --against <commit>  Builds the commit, and measures it in turn with the working tree
  --rows <pattern>    Runs only the rows whose name or table title matches this regular expression
  --rounds <count>    Measures each row this many times. One round is too noisy to judge a time`;

/** Each benchmark is loaded only if it runs, because some load a compiler. */
const benchmarks: Record<string, (run: Run) => Promise<void>> = {
  speed: async (run) => runTables((await import("./speed/tables.js")).speedTables, run),
  size: async (run) => runTables((await import("./size.js")).sizeTables, run),
  scale: async (run) => runTables((await import("./scale/tables.js")).scaleTables, run),
  types: async (run) => runTables((await import("./types/tables.js")).typeTables, run),
  peers: async (run) => (await import("./peers.js")).printPeers(run),
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    against: { type: "string" },
    rows: { type: "string" },
    rounds: { type: "string" },
    help: { type: "boolean" },
  },
});
if (values.help) {
  console.log(USAGE);
  process.exit();
}
if (positionals.some((name) => !Object.hasOwn(benchmarks, name))) fail(USAGE);
if (!/^[1-9]\d*$/.test(values.rounds ?? "1")) fail("--rounds takes a whole number above 0");

const run: Run = {
  ours: workingTree,
  theirs: values.against === undefined ? undefined : buildCommit(values.against),
  pattern: new RegExp(values.rows ?? "", "i"),
  rounds: values.rounds === undefined ? undefined : Number(values.rounds),
  rowCount: 0,
  misses: [],
};

printMachine();
for (const [name, benchmark] of Object.entries(benchmarks))
  if (positionals.length === 0 || positionals.includes(name)) await benchmark(run);

if (run.rowCount === 0) fail(`No row matches ${run.pattern}`);
if (run.misses.length > 0) fail(`\nMissed limits:\n${run.misses.map((miss) => `- ${miss}`).join("\n")}`);
// The workers of the speed benchmark would keep this process alive. They end when it does.
process.exit();
