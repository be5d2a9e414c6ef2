// A generic call compiles, or gets one sentence. If it compiles, its types are true and its declaration names nothing
// internal. `generic-verdicts/` has the verdict of every call. After a deliberate change, update it with `vitest -u`.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { compileFolder, createProject, type Version, versions } from "../../tools/compilers.js";
import { lineOf } from "./cases.js";
import { callsOn, DATA, type GenericCall, PRELUDE } from "./generic-calls.js";

const EMIT = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: "out", rootDir: "." };
const WRITES = /^\$?(set|update|insert|remove|map)/;
const READS = /^(get|has|first|entries)/;
const STORES = /^\$?(set|update|insert)/;
const HOLDS_ROWS = /^(through|a record of T|a Map of T)/;
/** These paths are known only at run time, so they take any value. */
const RUN_TIME_PATHS = ["string", "keys", "string or keys", "a template"];
/** In these, the path meets a `T` that is not the data itself. A template is not checked from there on. */
const WITH_T_INSIDE = /^(at a T|through|a \w+ of T)/;

const takesAnyValue = (data: string, path: string) =>
  RUN_TIME_PATHS.includes(path) || (path.includes("template") && WITH_T_INSIDE.test(data));

/** Whether docs/types.md says that generic code can do this. */
function mustCompile(data: string, { path, call }: GenericCall): boolean {
  if (path === "literal" && HOLDS_ROWS.test(data)) return call !== "wrapper";
  // The keys of an array include its methods, which no path finds.
  if (path === "a generic key") return data !== "through T[]" && READS.test(call);
  if (call.startsWith("$"))
    return data === "concrete" && (!path.match(/ValidPath|joined/) || !WRITES.test(call));
  if (path === "literal" || path === "a union") {
    const isChecked = /^(concrete|beside)/.test(data) || (/^T[ []/.test(data) && call !== "wrapper");
    return isChecked || (data === "at a T" && READS.test(call));
  }
  if (path === "a key in a template") return /^(concrete|T extends)/.test(data) && call !== "wrapper";
  if (path === "PathRef") return !call.startsWith("remove");
  if (path === "PathsTo") return !WRITES.test(call);
  if (path === "a bare ValidPath") return !STORES.test(call);
  return ["string", "keys", "string or keys", "ValidPath", "joined"].includes(path);
}

function mustBeRefused(data: string, { path }: GenericCall): boolean {
  return path === "a bare P" || (path === "a bad key in a template" && data === "concrete");
}

/** These errors are the compiler's own: about a wrapper's parameter, a value that may not fit a generic type, or a proxy. */
const needsNoSentence = (data: string, { path, call }: GenericCall) =>
  (call === "wrapper" && /bare P|template|PathsTo/.test(path)) ||
  ((/bare ValidPath|generic key/.test(path) || data === "at a T") && STORES.test(call)) ||
  call.startsWith("$");

/** Compiles one statement on each line, and gives the errors of each statement. */
function compileEach(version: Version, statements: string[], options = {}) {
  const lines = [...PRELUDE.split("\n"), ...statements];
  const folder = createProject({ "main.ts": lines.join("\n") }, options);
  try {
    const { errors, timedOut } = compileFolder(version, folder, 120);
    expect(timedOut).toBe(false);
    const declarations = path.join(folder, "out/main.d.ts");
    return {
      errorsOf: (statement: string) => errors.filter((error) => lines[lineOf(error)] === statement),
      emitted: fs.existsSync(declarations) ? fs.readFileSync(declarations, "utf8") : "",
    };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** A line for each kind of path, which names the calls that compile or the calls that do not, whichever are fewer. */
function tableOf(calls: GenericCall[], accepted: GenericCall[]): string {
  const namesOn = (list: GenericCall[], path: string) =>
    list.filter((each) => each.path === path).map(({ call }) => call);
  const rows = [...new Set(calls.map(({ path }) => path))].map((path) => {
    const compiling = namesOn(accepted, path);
    const refused = namesOn(calls, path).filter((call) => !compiling.includes(call));
    if (refused.length === 0) return `${path}: all compile`;
    if (compiling.length === 0) return `${path}: none compiles`;
    return refused.length <= compiling.length
      ? `${path}: all compile except ${refused.join(", ")}`
      : `${path}: only ${compiling.join(", ")}`;
  });
  return `${rows.join("\n")}\n`;
}

/** TypeScript 5.9 is slow, so it takes only a sample of the kinds of data. */
const SAMPLE = ["any T", "T extends an object", "at a T", "through T[]", "a tree of T"];

describe.each(versions.filter((version) => version !== "6.0"))("TypeScript %s", (version) => {
  const kinds = version === "5.9" ? SAMPLE : Object.keys(DATA);
  test.each(kinds)("%s", async (data) => {
    const calls = callsOn(data);
    const { errorsOf, emitted } = compileEach(
      version,
      calls.map(({ source }) => source),
      EMIT,
    );
    const accepted = calls.filter(({ source }) => errorsOf(source).length === 0);

    const faults = calls.flatMap((call) => {
      const errors = errorsOf(call.source);
      if (errors.length === 0) return mustBeRefused(data, call) ? [`${call.source} is not refused`] : [];
      const isTold =
        needsNoSentence(data, call) || (errors.length === 1 && errors[0].includes('PathProblem<"'));
      const isPlain = isTold && !errors.join().includes("overload");
      // The compiler infers no constraint from a conditional type, and reports the data in its own words.
      return (isPlain || data === "a conditional type") && !mustCompile(data, call)
        ? []
        : [`${call.source}\n${errors}`];
    });
    expect.soft(faults).toEqual([]);
    expect
      .soft(emitted.split("\n").filter((line) => /dist\/|~checked|infer (?!T_\d)/.test(line)))
      .toEqual([]);

    const wrong = accepted.flatMap(({ path, wrongResult, wrongValue }) =>
      wrongValue && !takesAnyValue(data, path) ? [wrongResult, wrongValue] : [wrongResult],
    );
    const second = compileEach(version, wrong);
    expect.soft(wrong.filter((statement) => second.errorsOf(statement).length === 0)).toEqual([]);

    await expect(tableOf(calls, accepted)).toMatchFileSnapshot(
      `generic-verdicts/${data.replace(/\W+/g, "-")}.txt`,
    );
  });
});
