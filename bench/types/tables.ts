import memoize from "lodash/memoize.js";
import { type Compilation, compile, type Version } from "../../tools/compilers.js";
import { CURSOR, editors } from "../../tools/editor.js";
import type { Build } from "../builds.js";
import { type Figures, median, type Row, type Table } from "../table.js";
import { type CallContest, callContests, keytrailInstantiations, lodashInstantiations } from "./calls.js";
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

/** Makes a program import the given build. */
function importing({ entry }: Build, source: string): string {
  return source.replace('from "keytrail"', () => `from "${entry}"`);
}

function compileWith(build: Build, version: Version, source: string): Compilation {
  const compilation = compile(version, { "main.ts": importing(build, source) });
  if (compilation.errors.length > 0) throw new Error(compilation.errors[0]);
  return compilation;
}

/** The other libraries are the same for every build and round, and some take the whole time limit. */
const compilePeer = memoize((source: string) =>
  compile("5.9", { "main.ts": source }, {}, TIME_LIMIT_SECONDS),
);
const countForLodash = memoize(lodashInstantiations);

function callRow(contest: CallContest): Row {
  return {
    name: contest.name,
    limits: { "÷ lodash's get": contest.limit },
    measure({ entry }) {
      const count = keytrailInstantiations(contest, entry);
      return { Instantiations: count, "÷ lodash's get": count / countForLodash() };
    },
  };
}

function readRow({ name, declaration, paths }: Subject): Row {
  const sourceFor = (library: Library): string => program(library, declaration, paths);
  return {
    name,
    limits: { "Instantiations ÷ AutoPath's": 0.25 },
    measure(build) {
      const { instantiations, checkSeconds } = compileWith(build, "5.9", sourceFor("keytrail"));
      const autoPath = compilePeer(sourceFor("ts-toolbelt AutoPath"));
      return {
        Instantiations: instantiations,
        "Instantiations ÷ AutoPath's": instantiations / autoPath.instantiations,
        Seconds: checkSeconds,
      };
    },
  };
}

function peerRow({ name, declaration, paths }: Subject, library: Library): Row {
  return {
    name: `${name}, ${library}`,
    measure() {
      const { timedOut, instantiations, checkSeconds, errors } = compilePeer(
        program(library, declaration, paths),
      );
      if (timedOut) return { Seconds: Infinity };
      return { Instantiations: instantiations, Seconds: checkSeconds, Errors: errors.length };
    },
  };
}

/** Divides the instantiations of one program on 5.9 by those of another. */
function ratioRow(name: string, source: string, baseline: string, limit: number): Row {
  return {
    name,
    limits: { Ratio: limit },
    measure(build) {
      const count = compileWith(build, "5.9", source).instantiations;
      const baselineCount = compileWith(build, "5.9", baseline).instantiations;
      return { Instantiations: count, Baseline: baselineCount, Ratio: count / baselineCount };
    },
  };
}

function filterRow(subject: Subject): Row {
  const sourceFor = (paths: string[]): string => program("keytrail", subject.declaration, paths);
  return ratioRow(subject.name, sourceFor(filteredPaths(subject)), sourceFor(subject.paths), 3);
}

function growthRow(): Row {
  const sourceFor = (count: number): string =>
    program("keytrail", "type Data = HTMLElement;", manyPaths(count));
  return ratioRow("200 calls ÷ 20 calls", sourceFor(200), sourceFor(20), 12);
}

function timedRow(name: string, version: Version, source: string, seconds: number): Row {
  return {
    name,
    limits: { Seconds: seconds },
    measure(build) {
      const { instantiations, checkSeconds } = compileWith(build, version, source);
      return { Instantiations: instantiations, Seconds: checkSeconds };
    },
  };
}

function largeRows(large: Large): Row[] {
  return Object.entries(large.checks).map(([job, check]) => ({
    name: `${large.name}, ${job}`,
    limits: { "Seconds on 7": LARGE_LIMIT_SECONDS },
    measure: (build) => ({
      "Seconds on 7": compileWith(build, "7", largeProgram(large, check)).checkSeconds,
      "Seconds on 5.9": compileWith(build, "5.9", largeProgram(large, check)).checkSeconds,
    }),
  }));
}

/** Completes the last key of the subject's first path of three or more segments. */
async function timeCompletion(build: Build, { declaration, paths }: Subject): Promise<Figures> {
  const path = paths.find((candidate) => candidate.split(".").length > 2) as string;
  const head = importing(build, program("keytrail", declaration, []));
  const source = `${head}\nget(data, "${path.replace(/\w+$/, CURSOR)}");`;
  const figures: Figures = {};
  for (const version of ["5.9", "7"] as const) {
    const editor = await editors[version]();
    try {
      for (const edits of [true, false]) {
        const times: number[] = [];
        for (let request = 0; request < 40; request++) {
          const start = performance.now();
          const offered = await editor.complete(edits ? `${source} // ${request}` : source);
          times.push(performance.now() - start);
          if (!offered.includes(path)) throw new Error(`${path} was not offered`);
        }
        figures[`${version} ${edits ? "after an edit" : "again"}`] = median(times.slice(20));
      }
    } finally {
      editor.close();
    }
  }
  return figures;
}

function completionRow(subject: Subject): Row {
  return {
    name: subject.name,
    limits: {
      "5.9 after an edit": NEW_CHECKER_LIMIT_MS,
      "5.9 again": COMPLETION_LIMIT_MS,
      "7 after an edit": COMPLETION_LIMIT_MS,
      "7 again": COMPLETION_LIMIT_MS,
    },
    measure: (build) => timeCompletion(build, subject),
  };
}

const peerLibraries = (Object.keys(libraries) as Library[]).filter((library) => library !== "keytrail");

export const typeTables: Table[] = [
  { title: "1,000 simple calls, on 7", rows: callContests.map(callRow) },
  { title: "20 reads, on 5.9", rows: subjects.map(readRow) },
  {
    title: `The same with other libraries, where ∞ is over ${TIME_LIMIT_SECONDS} seconds`,
    rows: subjects.flatMap((subject) => peerLibraries.map((library) => peerRow(subject, library))),
  },
  { title: "20 filtered reads ÷ the same without filters, on 5.9", rows: subjects.map(filterRow) },
  {
    title: "Picking 20 paths, on 7",
    rows: subjects.map((subject) => timedRow(subject.name, "7", pickProgram(subject), 1)),
  },
  {
    title: "Long lists of paths, on 5.9",
    rows: listedPrograms.map(([name, source, seconds]) => timedRow(name, "5.9", source, seconds)),
  },
  { title: "Growth with the number of calls, on 5.9", rows: [growthRow()] },
  { title: "The largest types", rows: largeTypes.flatMap(largeRows) },
  { title: "Warm completion, in milliseconds", rows: subjects.map(completionRow) },
];
