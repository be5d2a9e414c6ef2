// A path may have 1,000 steps. The descents recurse, so that limit must fit the call stack.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

// Code that has not been optimised has the largest frames. The stack is 15% smaller than Node's default.
const FLAGS = ["--no-opt", "--no-sparkplug", "--stack-size=836"];

test("every function takes 1,000 steps of every kind, with room to spare", () => {
  const program = fileURLToPath(new URL("long-paths.mjs", import.meta.url));
  const output = execFileSync(process.execPath, [...FLAGS, program], { encoding: "utf8" });
  expect(JSON.parse(output)).toEqual({ passed: 16 * 16, failed: [] });
});
