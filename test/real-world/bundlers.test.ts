// A minifier inlines a function that has one caller, so each export on its own gives it different code to get wrong.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import * as keytrail from "keytrail";
import * as vite from "vite";
import { afterAll, describe, expect, test } from "vitest";
import webpack from "webpack";
import { installPacked } from "../packed.js";

const { consumer, remove } = installPacked();
afterAll(remove);

/** For each export: an expression that imports nothing else, and its value as JSON. */
const CALLS = {
  PathError: ["PathError.prototype instanceof Error", true],
  at: ["at({ a: [1, 2] }).a.$each.$get()", [1, 2]],
  createIndex: ['createIndex({ a: [1, 2] }).get("a.1")', 2],
  diff: ["diff({ a: [1] }, { a: [1, 2] })", [{ op: "add", path: "/a/1", value: 2 }]],
  entries: ['entries({ a: [1] }, "a.*")', [["a.0", 1]]],
  first: ['first({ a: [1, 2] }, "a[>1]")', 2],
  flatten: ["flatten({ a: { b: 1 } })", { "a.b": 1 }],
  formatPath: ['formatPath(["a", "b"])', "a.b"],
  fromForm: ['fromForm(new URLSearchParams("a=1"), { a: Number })', { a: 1 }],
  fromPointer: ['fromPointer("/a/b")', ["a", "b"]],
  get: ['get({ a: [1, 2] }, "a.*")', [1, 2]],
  getAs: ['getAs({ a: "1" }, "a", Number)', 1],
  getOrThrow: ['getOrThrow({ a: [1] }, "a.0")', 1],
  has: ['has({ a: [1] }, "a.*")', true],
  insert: ['insert({ a: [1] }, "a", 2)', { a: [1, 2] }],
  insertIn: ['insertIn({ a: [1] }, "a", 2)', { a: [1, 2] }],
  joinPath: ['joinPath("a", "b")', "a.b"],
  mapIn: ['mapIn({ a: [1] }, "a.*", String)', { a: ["1"] }],
  omit: ['omit({ a: { b: 1, c: 2 } }, ["**.b"])', { a: { c: 2 } }],
  optional: ["typeof optional(Number)", "object"],
  parsePath: ['parsePath("a.b")', ["a", "b"]],
  patchIn: ['patchIn({ a: 1 }, [{ op: "move", from: "/a", path: "/b" }])', { b: 1 }],
  pathOf: ["pathOf().a.$each.$path", "a.*"],
  pick: ['pick({ a: { b: 1, c: 2 } }, ["a.b"])', { a: { b: 1 } }],
  remove: ['remove({ a: [1, 2] }, "a[>1]")', { a: [1] }],
  removeIn: ['removeIn({ a: [1, 2] }, "a[>1]")', { a: [1] }],
  set: ['set({ a: [1, 2] }, "a.*", 0)', { a: [0, 0] }],
  setIn: ['setIn({ a: [1, 2] }, "a.*", 0)', { a: [0, 0] }],
  toPointer: ['toPointer("a.b")', "/a/b"],
  unflatten: ['unflatten({ "a.b": 1 })', { a: { b: 1 } }],
  update: ['update({ a: [1] }, "a.*", (n) => n + 1)', { a: [2] }],
  updateIn: ['updateIn({ a: [1] }, "a.*", (n) => n + 1)', { a: [2] }],
  where: ["typeof where({ id: 1 })", "object"],
};

/** Each makes a production bundle of one file, and returns its code. */
const bundlers = {
  async webpack(entry: string) {
    const output = { path: consumer, filename: "webpack-bundle.js" };
    const stats = await promisify(webpack)({ mode: "production", context: consumer, entry, output });
    expect(stats.toJson("errors-only").errors).toEqual([]);
    return fs.readFileSync(path.join(output.path, output.filename), "utf8");
  },
  async Vite(input: string) {
    const build = { write: false, rolldownOptions: { input } };
    const { output } = await vite.build({ root: consumer, configFile: false, logLevel: "error", build });
    return output[0].code;
  },
  async esbuild(entry: string) {
    const { outputFiles } = await esbuild.build({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      write: false,
    });
    return outputFiles[0].text;
  },
};

function write(name: string, text: string): string {
  const file = path.join(consumer, name);
  fs.writeFileSync(file, text);
  return file;
}

/** The bundle runs in a folder from which it could not load keytrail. */
function outputOf(code: string) {
  const options = { input: code, cwd: path.dirname(consumer), encoding: "utf8", stdio: "pipe" } as const;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module"], options));
}

test("every export has a program", () => {
  expect(Object.keys(CALLS).sort()).toEqual(Object.keys(keytrail).sort());
});

describe.each(Object.entries(bundlers))("%s", (_bundler, bundle) => {
  test.each(Object.entries(CALLS))("bundles a program that uses only %s", async (name, [call, value]) => {
    const program = `import { ${name} } from "keytrail"; console.log(JSON.stringify(${call}));`;
    expect(outputOf(await bundle(write(`${name}.mjs`, program)))).toEqual(value);
  });
});

test("two copies in one bundle for Workers read each other's markers", async () => {
  write("required.cjs", 'module.exports = require("keytrail");');
  const program = `import * as imported from "keytrail";
    import required from "./required.cjs";
    const use = (reader, { optional, where }) => [
      reader.getAs({ user: { age: "7" } }, "user", { age: optional(Number), name: optional(String) }),
      reader.fromForm(new URLSearchParams("age=7"), { age: optional(Number), name: optional(String) }),
      reader.get({ rows: [{ id: 1 }, { id: 2 }] }, ["rows", where({ id: 2 }), "id"]),
      reader.setIn({ rows: [1, 2] }, ["rows", where((row) => row > 1)], 0),
    ];
    const results = [use(imported, required), use(required, imported)];
    console.log(JSON.stringify({ areTwoCopies: imported.get !== required.get, results }));`;
  const { outputFiles } = await esbuild.build({
    entryPoints: [write("two-copies.mjs", program)],
    // Custom conditions replace `module`, which otherwise leads `require` to the ES modules.
    conditions: ["workerd", "worker", "browser"],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const expected = [{ age: 7 }, { age: 7 }, [2], { rows: [1, 0] }];
  expect(outputOf(outputFiles[0].text)).toEqual({ areTwoCopies: true, results: [expected, expected] });
});
