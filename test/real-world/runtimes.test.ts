import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { bin, EVERY_FEATURE, EXPECTED, installPacked, run } from "../packed.js";

const { consumer, remove } = installPacked();
afterAll(remove);

const write = (name: string, text: string) => fs.writeFileSync(path.join(consumer, name), text);

write("imports.mjs", `import * as keytrail from "keytrail"; console.log(JSON.stringify(${EVERY_FEATURE}));`);
write("requires.cjs", `const keytrail = require("keytrail"); console.log(JSON.stringify(${EVERY_FEATURE}));`);

test.each([
  ["Node", process.execPath, []],
  ["Node without require of ES modules", process.execPath, ["--no-experimental-require-module"]],
  ["Bun", bin("bun"), ["--no-install"]],
  ["Deno", bin("deno"), ["run", "--cached-only", "--allow-read"]],
])("%s imports and requires it", (_name, program, flags) => {
  for (const file of ["imports.mjs", "requires.cjs"])
    expect(JSON.parse(run(consumer, program, ...flags, file))).toEqual(EXPECTED);
});

test("Bun's Headers are read, although their getAll takes only set-cookie", () => {
  write(
    "headers.mjs",
    `import { get } from "keytrail"; console.log(get(new Headers({ Accept: "a" }), "accept"));`,
  );
  expect(run(consumer, bin("bun"), "--no-install", "headers.mjs").trim()).toBe("a");
});

test("Jest loads it with no configuration", () => {
  write(
    "loads.test.js",
    `const keytrail = require("keytrail");
    test("features", () => expect(${EVERY_FEATURE}).toEqual(${JSON.stringify(EXPECTED)}));
    test("paths as values", () => expect(keytrail.pathOf().a).not.toEqual(keytrail.pathOf().b));`,
  );
  expect(JSON.parse(run(consumer, bin("jest"), "--json", "--no-watchman"))).toMatchObject({
    numPassedTests: 2,
    success: true,
  });
});
