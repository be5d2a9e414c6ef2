// Installs the package as a user would, outside the checkout.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { bundle } from "../tools/bundle.js";
import { baseOptions, compileFolder, root, versions } from "../tools/compilers.js";

const outside = fs.mkdtempSync(path.join(os.tmpdir(), "keytrail-"));
const [checkout, consumer] = [path.join(outside, "checkout"), path.join(outside, "consumer")];
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

const USE = 'const likes: number[] = get({ posts: [{ likes: 3 }] }, "posts.*.likes");';
const READ = '.get({ a: [1] }, "a.*")[0]';

function install(folder: string, specifier: string) {
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", specifier);
}

let tarball: string;

beforeAll(() => {
  // Packing rebuilds `dist`, which other tests are reading, so it happens in a copy.
  const skipped = ["node_modules", "dist", ".git", ".scratch"];
  fs.cpSync(root, checkout, {
    recursive: true,
    filter: (source) => !skipped.includes(path.basename(source)),
  });
  fs.symlinkSync(path.join(root, "node_modules"), path.join(checkout, "node_modules"), "junction");
  tarball = path.join(checkout, run(checkout, "npm", "pack", "--silent").trim().split("\n").at(-1));
  install(consumer, tarball);
});

afterAll(() => fs.rmSync(outside, { recursive: true }));

test("the tarball holds only what users need", () => {
  const files = run(outside, "tar", "-tzf", tarball).trim().split("\n");
  const others = files.filter((file) => !/^package\/dist\/.+\.(js|d\.ts)$/.test(file));
  expect(others.sort()).toEqual(["package/LICENSE", "package/README.md", "package/package.json"]);
});

test("publint finds nothing", () =>
  expect(run(root, "npx", "publint", "run", tarball, "--strict")).toContain("All good"));

test("the types are not wrong", () =>
  expect(() => run(root, "npx", "attw", tarball, "--profile", "esm-only")).not.toThrow());

test("it loads by import and by require, and exports the API alone", () => {
  const api =
    "PathError at createIndex entries first flatten formatPath fromPointer get getAs getOrThrow has mapIn omit optional pathOf pick remove removeIn set setIn toPointer unflatten update updateIn where";
  const node = (...args: string[]) =>
    run(consumer, process.execPath, "--disallow-code-generation-from-strings", ...args).trim();
  expect(node("--input-type=module", "-e", `console.log("" + (await import("keytrail"))${READ})`)).toBe("1");
  expect(node("-p", `"" + require("keytrail")${READ}`)).toBe("1");
  expect(node("-p", 'Object.keys(require("keytrail")).join(" ")')).toBe(api);
});

test("it copies under a frozen Object.prototype", () => {
  const copy = 'require("keytrail").setIn({ constructor: 1 }, "toString", 2)';
  expect(
    run(consumer, process.execPath, "-p", `Object.freeze(Object.prototype); JSON.stringify(${copy})`).trim(),
  ).toBe('{"constructor":1,"toString":2}');
});

describe.each(versions)("TypeScript %s", (version) => {
  test.each([
    ["nodenext", { module: "nodenext" }],
    ["bundler", { module: "preserve", moduleResolution: "bundler" }],
  ])("resolves it with %s", (_name, resolution) => {
    const sources = {
      "imports.mts": `import { get } from "keytrail";\n${USE}\n// @ts-expect-error\nget({ a: 1 }, "b");`,
      "requires.cts": `import keytrail = require("keytrail");\nconst { get } = keytrail;\n${USE}`,
    };
    // Checking the declarations as well is slow, so one resolution does it for each compiler.
    const compilerOptions = {
      ...baseOptions,
      ...resolution,
      lib: ["es2022"],
      skipLibCheck: "moduleResolution" in resolution,
    };
    const config = JSON.stringify({ compilerOptions, files: Object.keys(sources) });
    for (const [name, text] of Object.entries({ ...sources, "tsconfig.json": config }))
      fs.writeFileSync(path.join(consumer, name), text);
    expect(compileFolder(version, consumer).errors).toEqual([]);
  });
});

test("it installs from a git URL", () => {
  const git = (...args: string[]) =>
    run(
      checkout,
      "git",
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@example.com",
      "-c",
      "commit.gpgsign=false",
      ...args,
    );
  git("init");
  git("add", ".");
  git("commit", "-m", "Snapshot");
  const fromGit = path.join(outside, "from-git");
  install(fromGit, `git+${pathToFileURL(checkout)}`);
  expect(run(fromGit, process.execPath, "-p", `"" + require("keytrail")${READ}`).trim()).toBe("1");
});

test("a bundle of get holds the parsers and the walker alone", () => {
  const { modules, gzippedBytes } = bundle("{ get }");
  expect(modules).toContain("dist/walk/walk.js");
  expect(
    modules.filter((name) => /shape|proxy|write|copy|mutate|create-index|shortcuts|report|where/.test(name)),
  ).toEqual([]);
  expect(gzippedBytes).toBeLessThanOrEqual(4100);
});
