// The README's way to install. `test/project/package.test.ts` covers npm.
import fs from "node:fs";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { bin, EVERY_FEATURE, EXPECTED, installPacked, run } from "../packed.js";

const { outside, tarball, remove } = installPacked();
afterAll(remove);

// Each has a cache of its own, so that it cannot answer with an earlier tarball.
test.each([
  ["pnpm", ["--offline", "--store-dir", "store"]],
  ["bun", ["--cache-dir", "cache"]],
])("%s installs the tarball", (installer, flags) => {
  const project = path.join(outside, installer);
  fs.mkdirSync(project);
  fs.writeFileSync(path.join(project, "package.json"), "{}");
  run(project, bin(installer), "add", tarball, ...flags);

  for (const [type, load] of [
    ["module", 'import * as keytrail from "keytrail"'],
    ["commonjs", 'const keytrail = require("keytrail")'],
  ]) {
    const program = `${load}; console.log(JSON.stringify(${EVERY_FEATURE}));`;
    expect(JSON.parse(run(project, process.execPath, `--input-type=${type}`, "-e", program))).toEqual(
      EXPECTED,
    );
  }
  expect(fs.readdirSync(path.join(project, "node_modules/keytrail/dist"))).toContain("index.d.cts");
});
