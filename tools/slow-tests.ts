// `npm run test:slow [-- part…]` runs the checks that `npm test` leaves out.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { choose, fail } from "./command-line.js";
import { missingInstall, type Package, packages, root } from "./packages.js";

interface Part {
  needs: Package[];
  commands: string[];
}

const NEWEST_NODE = path.normalize("test/real-world/node_modules/.bin/node");

const parts = {
  compilers: {
    needs: ["test/real-world"],
    commands: ['tsd --files "types-test/*.test-d.ts"', "vitest run --project compilers"],
  },
  built: {
    needs: ["test/real-world"],
    commands: [`${NEWEST_NODE} node_modules/vitest/vitest.mjs run --project built`],
  },
  package: { needs: ["test/real-world"], commands: ["vitest run --project package"] },
  "real-world": { needs: ["test/real-world"], commands: ["vitest run --project real-world"] },
  bench: { needs: ["bench", "test/real-world"], commands: ["node node_modules/typescript/bin/tsc -p bench"] },
  unused: { needs: [...packages], commands: ["knip"] },
  site: {
    needs: ["site"],
    commands: [
      "npm --prefix site run typecheck",
      "npm --prefix site run build",
      "vitest run --project browser",
    ],
  },
} satisfies Record<string, Part>;

function succeeds(command: string): boolean {
  console.log(`\n> ${command}`);
  return spawnSync(command, { cwd: root, shell: true, stdio: "inherit" }).status === 0;
}

const chosen = choose(Object.keys(parts) as (keyof typeof parts)[], process.argv.slice(2));

const advice = missingInstall(chosen.flatMap((name) => parts[name].needs));
if (advice) fail(advice);
if (!succeeds("npm run build")) fail("The build failed.");

// The parts are slow and independent, so one run reports on all of them.
const failed = chosen.filter((name) => !parts[name].commands.every(succeeds));
if (failed.length > 0)
  fail(`\nSome parts failed. To repeat them, run: npm run test:slow -- ${failed.join(" ")}`);
