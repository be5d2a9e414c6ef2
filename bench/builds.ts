// The builds of keytrail that the benchmarks measure: the working tree's, and that of a commit.
import { execFileSync, execSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { root } from "../tools/compilers.js";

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
  const archive = path.join(folder, "commit.tar");
  execFileSync("git", ["archive", "--output", archive, commit], { cwd: root, stdio: "pipe" });
  execFileSync("tar", ["-xf", archive], { cwd: folder });
  fs.symlinkSync(path.join(root, "node_modules"), path.join(folder, "node_modules"), "junction");
  execSync("npm run build", { cwd: folder, encoding: "utf8", stdio: "pipe" });
  return { name: commit, entry: entryIn(folder) };
}

/** The environment of a process that measures the build. `library.ts` reads it. */
export function environmentFor({ entry }: Build): NodeJS.ProcessEnv {
  // In production mode, the other libraries leave out their development checks.
  return { ...process.env, KEYTRAIL_ENTRY: entry, NODE_ENV: "production" };
}
