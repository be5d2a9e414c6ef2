// Compiles and runs every example. A line may end in `// type => value`, `// => value` or `// throws code`.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import * as keytrail from "keytrail";
import { afterAll, describe, expect, test } from "vitest";
import { anchorsOf } from "../../tools/anchors.js";
import { compile, compileFolder, createProject, root, versions } from "../../tools/compilers.js";
import { examplesOf, withChecks } from "../../tools/examples.js";
import { typeNames } from "../public-types.js";

const read = (file: string) => fs.readFileSync(path.join(root, file), "utf8");
const list = (folder: string) =>
  fs.readdirSync(path.join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`);

const pages = ["README.md", "CONTRIBUTING.md", ...list("docs").filter((file) => file.endsWith(".md"))];

/** The examples of one page make one program. Those of the reference are the hover examples, which run below. */
const pagePrograms = pages
  .filter((page) => page !== "docs/api.md" && page !== "CONTRIBUTING.md")
  .map((page) => [
    `${path.basename(page, ".md")}.${read(page).includes("```tsx") ? "tsx" : "ts"}`,
    examplesOf(read(page)).join("\n"),
  ])
  .filter(([, code]) => code);

const hoverExamples = list("src")
  .filter((file) => file.endsWith(".ts"))
  .flatMap((file) => [...read(file).matchAll(/@example\n(.+?)\*\//gs)])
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

const proseOf = (page: string) => read(page).replace(/^```.+?^```/gms, "");

function leadsSomewhere(page: string, link: string): boolean {
  const [file, anchor] = link.split("#");
  const target = file ? path.join(path.dirname(page), file) : page;
  if (!fs.existsSync(path.join(root, target))) return false;
  return anchor === undefined || anchorsOf(proseOf(target).match(/(?<=^#+ ).+/gm) ?? []).includes(anchor);
}

test.each(pages)("the links of %s lead to a file and a heading", (page) => {
  const withoutCode = proseOf(page).replace(/`[^`\n]+`/g, "");
  const links = [...withoutCode.matchAll(/\]\((?!https:)([^)]+)\)/g)].map(([, link]) => link);
  expect(links.filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});

test("the README links to every page", () => {
  expect(pages.filter((page) => page !== "README.md" && !read("README.md").includes(`](${page})`))).toEqual(
    [],
  );
});
