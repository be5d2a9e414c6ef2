// Installs the package as a user would, outside the checkout.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { baseOptions, compileFolder, compilerOf, root, versions } from "../../tools/compilers.js";
import { bin, install, installPacked, run } from "../packed.js";
import { read } from "./files.js";

const USE = 'const likes: number[] = get({ posts: [{ likes: 3 }] }, "posts.*.likes");';
const READ = '.get({ a: [1] }, "a.*")[0]';

const { outside, checkout, consumer, tarball, remove } = installPacked();
afterAll(remove);

test("the tarball holds only what users need", () => {
  const files = run(outside, "tar", "-tzf", tarball).trim().split("\n");
  const others = files.filter((file) => !/^package\/dist\/.+\.(c?js|d\.c?ts)$/.test(file));
  expect(others.sort()).toEqual(["package/LICENSE", "package/README.md", "package/package.json"]);
});

test.each(["README.md", "docs/getting-started.md"])("%s names the tarball of this version", (page) =>
  expect(new Set(read(page).match(/keytrail-\S+\.tgz/g))).toEqual(new Set([path.basename(tarball)])),
);

test("publint finds nothing", () =>
  expect(run(root, bin("publint"), "run", tarball, "--strict")).toContain("All good"));

test("the types are not wrong", () => expect(() => run(root, bin("attw"), tarball)).not.toThrow());

test("it loads by import and by require, and exports the API alone", () => {
  const api =
    "PathError at createIndex diff entries first flatten formatPath fromForm fromPointer get getAs getOrThrow has insert insertIn joinPath mapIn omit optional parsePath patchIn pathOf pick remove removeIn set setIn toPointer unflatten update updateIn where";
  const node = (...args: string[]) =>
    run(consumer, process.execPath, "--disallow-code-generation-from-strings", ...args).trim();
  expect(node("--input-type=module", "-e", `console.log("" + (await import("keytrail"))${READ})`)).toBe("1");
  expect(node("-p", `"" + require("keytrail")${READ}`)).toBe("1");
  expect(node("-p", 'Object.keys(require("keytrail")).join(" ")')).toBe(api);
});

test("require and import give one instance", () => {
  const same =
    'import("keytrail").then((loaded) => console.log(loaded.PathError === require("keytrail").PathError))';
  expect(run(consumer, process.execPath, "-e", same).trim()).toBe("true");
});

test("it has no dependency, and gives the compiler two files to read", () => {
  expect(fs.readdirSync(path.join(consumer, "node_modules")).filter((name) => name[0] !== ".")).toEqual([
    "keytrail",
  ]);
  fs.writeFileSync(path.join(consumer, "files.mts"), 'import "keytrail";');
  const [program, script] = compilerOf("5.9").command;
  const listed = run(consumer, program, script, "files.mts", "--module", "nodenext", "--listFilesOnly");
  expect(listed.split("\n").filter((file) => file.includes("node_modules/keytrail/"))).toHaveLength(2);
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
    ["node16", { module: "node16", skipLibCheck: true }],
    ["bundler", { module: "preserve", moduleResolution: "bundler" }],
  ])("resolves it with %s", (_name, resolution) => {
    const sources = {
      "imports.mts": `import { get } from "keytrail";\n${USE}\n// @ts-expect-error\nget({ a: 1 }, "b");`,
      "requires.cts": `import keytrail = require("keytrail");\nconst { get } = keytrail;\n${USE}`,
    };
    // Checking the declarations as well is slow, so one resolution does it for each compiler.
    const compilerOptions = {
      ...baseOptions,
      lib: ["es2022"],
      skipLibCheck: "moduleResolution" in resolution,
      ...resolution,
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
  install(fromGit, "--allow-git=all", `git+${pathToFileURL(checkout)}`);
  expect(run(fromGit, process.execPath, "-p", `"" + require("keytrail")${READ}`).trim()).toBe("1");
});
