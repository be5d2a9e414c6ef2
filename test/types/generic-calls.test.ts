// A generic call compiles, or gets one sentence. Either way it ends, and its declaration names nothing internal.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { compileFolder, createProject } from "../../tools/compilers.js";
import { lineOf } from "./cases.js";
import { callsOn, DATA, type GenericCall, PRELUDE } from "./generic-calls.js";

const EMIT = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: "out", rootDir: "." };
const WRITES = /^(set|update|insert|remove|map)/;

/** Whether docs/types.md says that generic code can do this. */
function mustCompile(data: string, { path, call }: GenericCall): boolean {
  if (path === "literal") {
    const isChecked = /^(concrete|beside)/.test(data) || (/^T[ []/.test(data) && call !== "a wrapper");
    return isChecked || (data === "at a T" && /^(get|has|first|entries)/.test(call));
  }
  if (path === "PathRef") return !call.startsWith("remove");
  if (path === "PathsTo") return !WRITES.test(call);
  return ["string", "keys", "ValidPath", "joined"].includes(path);
}

/** The compiler finds this error before any type of ours is asked, and its words are those of the wrapper. */
const isForWrapper = ({ path, call }: GenericCall) =>
  call === "a wrapper" && /bare|template|PathsTo/.test(path);

describe.each([
  ["7", Object.keys(DATA)],
  ["5.9", ["any T", "T extends an object", "at a T", "through T[]", "a tree of T"]],
] as const)("TypeScript %s", (version, kinds) => {
  test.each(kinds)("%s", (data) => {
    const calls = callsOn(data);
    const lines = [...PRELUDE.split("\n"), ...calls.map(({ source }) => source)];
    const folder = createProject({ "main.ts": lines.join("\n") }, EMIT);
    try {
      const { errors, timedOut } = compileFolder(version, folder, 90);
      expect(timedOut).toBe(false);
      const faults = calls.flatMap((call) => {
        const own = errors.filter((error) => lines[lineOf(error)] === call.source);
        if (own.length === 0) return call.path === "a bare P" ? [`${call.source} is not refused`] : [];
        const isTold = own.length === 1 && (own[0].includes('PathProblem<"') || isForWrapper(call));
        return isTold && !mustCompile(data, call) ? [] : [`${call.source}\n${own}`];
      });
      expect(faults).toEqual([]);
      const emitted = fs.readFileSync(path.join(folder, "out/main.d.ts"), "utf8").split("\n");
      expect(emitted.filter((line) => /dist\/|~checked|infer /.test(line))).toEqual([]);
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  });
});
