// The builds of keytrail that the benchmarks measure: the working tree's, and that of a commit.
import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fail } from "../tools/command-line.js";
import { root } from "../tools/packages.js";

export interface Build {
  readonly name: string;
  /** The path of its `dist/index.js`, with forward slashes, so that an `import` can name it. */
  readonly entry: string;
}

function entryIn(folder: string): string {
  return path.join(folder, "dist/index.js").replaceAll(path.sep, "/");
}

export const workingTree: Build = { name: "Working tree", entry: entryIn(root) };

/** Runs the commit's own build script in a temporary folder, with the dependencies of the working tree. */
export function buildCommit(commit: string): Build {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "keytrail-bench-"));
  process.on("exit", () => fs.rmSync(folder, { recursive: true }));
  process.on("SIGINT", () => process.exit(130));

  function run(command: string, args: string[], options: SpawnSyncOptions): void {
    const { status, error, stdout, stderr } = spawnSync(command, args, options);
    if (status !== 0) fail(`Cannot build ${commit}.\n${error ?? `${stdout}${stderr}`}`);
  }

  run("git", ["archive", "--output", path.join(folder, "commit.tar"), commit], { cwd: root });
  run("tar", ["-xf", "commit.tar"], { cwd: folder });
  fs.symlinkSync(path.join(root, "node_modules"), path.join(folder, "node_modules"), "junction");
  run("npm run build", [], { cwd: folder, shell: true });
  return { name: commit, entry: entryIn(folder) };
}

/** The environment of a process that measures the build. `library.ts` reads it. */
export function environmentFor({ entry }: Build): NodeJS.ProcessEnv {
  // In production mode, the other libraries leave out their development checks.
  return { ...process.env, KEYTRAIL_ENTRY: entry, NODE_ENV: "production" };
}
