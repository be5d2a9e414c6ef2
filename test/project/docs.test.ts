// Compiles and runs every example. A line may end in `// type => value`, `// => value` or `// throws code`.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import * as keytrail from "keytrail";
import { afterAll, describe, expect, test } from "vitest";
import { compile, compileFolder, createProject, versions } from "../../tools/compilers.js";
import { examplesOf, withChecks } from "../../tools/examples.js";
import { typeNames } from "../public-types.js";
import { pages, read, sourceFiles } from "./files.js";

/** The examples of one page make one program. Those of the reference are the hover examples, which run below. */
const pagePrograms = pages
  .filter((page) => page !== "docs/api.md" && page !== "CONTRIBUTING.md")
  .map((page) => [
    `${path.basename(page, ".md")}.${read(page).includes("```tsx") ? "tsx" : "ts"}`,
    examplesOf(read(page)).join("\n"),
  ])
  .filter(([, code]) => code);

const hoverExamples = sourceFiles
  .flatMap((file) => [...read(`src/${file}`).matchAll(/@example\n(.+?)\*\//gs)])
  .map(([, code]) => `{\n${code.replace(/^ \* ?/gm, "")}}`);
const hoverImports = `import { ${Object.keys(keytrail)} } from "keytrail";
import type { ${typeNames} } from "keytrail";`;

const programs = Object.fromEntries(
  [...pagePrograms, ["hovers.ts", [hoverImports, ...hoverExamples].join("\n")]].map(([name, code]) => [
    name,
    withChecks(code),
  ]),
);
const OPTIONS = { types: ["node"], jsx: "react-jsx" };

/** What `tsc --init` adds to `strict`, as far as it affects checking. TypeScript 5.9 and 7 agree. */
const TSC_INIT = {
  target: "esnext",
  declaration: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  isolatedModules: true,
  noUncheckedSideEffectImports: true,
  moduleDetection: "force",
};

const folder = createProject(programs, OPTIONS);

afterAll(() => fs.rmSync(folder, { recursive: true }));

describe.each(versions)("under TypeScript %s, the examples compile", (version) => {
  test("with strict alone", () => expect(compileFolder(version, folder).errors).toEqual([]));

  test("with the defaults of tsc --init", () =>
    expect(compile(version, programs, { ...OPTIONS, ...TSC_INIT }).errors).toEqual([]));
});

describe.each(Object.entries(programs))("%s", (name, program) => {
  test("has every stated result checked", () => {
    expect(program).toContain("assert.deepEqual(");
    expect(program).not.toMatch(/\/\/.*(=>|throws)/);
  });

  test("runs with its stated results", () => {
    const { status, stderr } = spawnSync(process.execPath, ["--import", "tsx", name], {
      cwd: folder,
      encoding: "utf8",
    });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  });
});
