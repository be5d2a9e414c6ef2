// A path may have 1,000 steps. The descents recurse, so that limit must fit the call stack.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, inject, test } from "vitest";
// This import makes watch mode run the test again when the library changes.
import "keytrail";

// Code that has not been optimised has the largest frames. The stack is 12% smaller than Node's default.
const FLAGS = ["--no-opt", "--no-sparkplug", "--stack-size=865"];

test("every function takes 1,000 steps of every kind, with room to spare", () => {
  // Node cannot load the source, so it gets one file that holds the program and the library.
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL("long-paths.mjs", import.meta.url))],
    alias: { keytrail: inject("entry") },
    bundle: true,
    format: "esm",
    write: false,
  });
  const output = execFileSync(process.execPath, [...FLAGS, "--input-type=module"], {
    input: outputFiles[0].text,
    encoding: "utf8",
  });
  expect(JSON.parse(output)).toEqual({ passed: 16 * 16, failed: [] });
});
