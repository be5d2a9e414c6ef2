import { compile } from "../../tools/compilers.js";
import { CURSOR, editors } from "../../tools/editor.js";
import { figure, median, printMachine, printTable, verdict } from "../report.js";
import { callContests, keytrailInstantiations, lodashInstantiations } from "./calls.js";
import { type Large, largeProgram, largeTypes } from "./large.js";
import { listedPrograms } from "./listed.js";
import {
  filteredPaths,
  libraries,
  manyPaths,
  pickProgram,
  program,
  type Subject,
  subjects,
} from "./subjects.js";

const TIME_LIMIT_SECONDS = 30;
const LARGE_LIMIT_SECONDS = 3;
const COMPLETION_LIMIT_MS = 50;

/** TypeScript 5.9 starts a new checker after each edit. This is the measured completion time, plus a margin for noise. */
const NEW_CHECKER_LIMIT_MS = 130;

type Library = keyof typeof libraries;

function callRows(): string[][] {
  const lodash = lodashInstantiations();
  return callContests.map((contest) => {
    const count = keytrailInstantiations(contest);
    return [
      contest.name,
      figure(count),
      `${figure(count / lodash, 2)} ${verdict(count / lodash, contest.limit)}`,
    ];
  });
}

function costRow({ name, declaration, paths }: Subject): string[] {
  const names = Object.keys(libraries) as Library[];
  const runs = names.map((library) =>
    compile("5.9", { "main.ts": program(library, declaration, paths) }, {}, TIME_LIMIT_SECONDS),
  );
  const cells = runs.map(({ timedOut, instantiations, checkSeconds, errors }) => {
    if (timedOut) return `over ${TIME_LIMIT_SECONDS} s`;
    if (Number.isNaN(instantiations)) return "crashed";
    return `${figure(instantiations)} in ${figure(checkSeconds, 2)} s${errors.length ? `, ${errors.length} rejected` : ""}`;
  });
  const share = Number(runs[0]?.instantiations) / Number(runs[1]?.instantiations);
  return [name, ...cells, `${figure(share, 3)} ${verdict(share, 0.25)}`];
}

function growthRow(): string[] {
  const [few = 0, many = 0] = [20, 200].map(
    (count) =>
      compile("5.9", { "main.ts": program("keytrail", "type Data = HTMLElement;", manyPaths(count)) })
        .instantiations,
  );
  return [figure(few), figure(many), `${figure(many / few, 1)} ${verdict(many / few, 12)}`];
}

function filterRow(subject: Subject): string[] {
  const [plain = 0, filtered = 0] = [subject.paths, filteredPaths(subject)].map((paths) => {
    const { errors, instantiations } = compile("5.9", {
      "main.ts": program("keytrail", subject.declaration, paths),
    });
    if (errors.length > 0) throw new Error(errors[0]);
    return instantiations;
  });
  return [subject.name, figure(filtered), `${figure(filtered / plain, 1)} ${verdict(filtered / plain, 3)}`];
}

function pickRow(subject: Subject): string[] {
  const { errors, instantiations, checkSeconds } = compile("7", { "main.ts": pickProgram(subject) });
  if (errors.length > 0) throw new Error(errors[0]);
  return [subject.name, figure(instantiations), `${figure(checkSeconds, 2)} ${verdict(checkSeconds, 1)}`];
}

function listedRow([name, source, limit]: (typeof listedPrograms)[number]): string[] {
  const { errors, checkSeconds } = compile("5.9", { "main.ts": source });
  if (errors.length > 0) throw new Error(errors[0]);
  return [name, `${figure(checkSeconds, 2)} ${verdict(checkSeconds, limit)}`];
}

function largeRow(large: Large): string[] {
  const cells = Object.values(large.checks).map((check) => {
    const [native, classic] = (["7", "5.9"] as const).map((version) => {
      const { errors, checkSeconds } = compile(version, { "main.ts": largeProgram(large, check) });
      if (errors.length > 0) throw new Error(`${check} on ${large.name}: ${errors[0]}`);
      return checkSeconds;
    }) as [number, number];
    return `${figure(native, 2)} ${verdict(native, LARGE_LIMIT_SECONDS)} · ${figure(classic, 1)}`;
  });
  return [large.name, ...cells];
}

/** Completes the last key of the subject's first path of three or more segments. */
async function completionRow({ name, declaration, paths }: Subject): Promise<string[]> {
  const path = paths.find((candidate) => candidate.split(".").length > 2) as string;
  const source = `${program("keytrail", declaration, [])}\nget(data, "${path.replace(/\w+$/, CURSOR)}");`;
  const cells: string[] = [];
  for (const version of ["5.9", "7"] as const) {
    const editor = await editors[version]();
    for (const edits of [true, false]) {
      const times: number[] = [];
      for (let run = 0; run < 40; run++) {
        const start = performance.now();
        const offered = await editor.complete(edits ? `${source} // ${run}` : source);
        times.push(performance.now() - start);
        if (!offered.includes(path)) throw new Error(`${path} was not offered`);
      }
      const warm = median(times.slice(20));
      const limit = version === "5.9" && edits ? NEW_CHECKER_LIMIT_MS : COMPLETION_LIMIT_MS;
      cells.push(`${figure(warm, 1)} ${verdict(warm, limit)}`);
    }
    editor.close();
  }
  return [name, ...cells];
}

printMachine();
printTable("1,000 plain calls, on 7", ["Call", "Instantiations", "÷ lodash's get"], callRows());
printTable(
  "20 reads: instantiations and check time",
  ["Type", ...Object.keys(libraries), "÷ AutoPath"],
  subjects.map(costRow),
);
printTable("20 filtered reads", ["Type", "Instantiations", "÷ plain"], subjects.map(filterRow));
printTable("Picking 20 paths, on 7", ["Type", "Instantiations", "Seconds"], subjects.map(pickRow));
printTable("Long lists of paths, on 5.9", ["Program", "Seconds"], listedPrograms.map(listedRow));
printTable("Growth with the number of calls", ["20 calls", "200 calls", "Ratio"], [growthRow()]);
printTable(
  "The largest types: seconds to check on 7 · on 5.9",
  ["Type", ...Object.keys(largeTypes[0]?.checks ?? {})],
  largeTypes.map(largeRow),
);

const completions: string[][] = [];
for (const subject of subjects) completions.push(await completionRow(subject));
printTable(
  "Warm completion, ms",
  ["Type", "5.9 after an edit", "5.9 again", "7 after an edit", "7 again"],
  completions,
);
