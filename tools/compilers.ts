// Runs the supported compilers on programs that import the built package.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import module from "node:module";
import path from "node:path";
import url, { fileURLToPath, pathToFileURL } from "node:url";

export const root: string = fileURLToPath(new URL("..", import.meta.url));

const launcher = await import(
  pathToFileURL(path.join(root, "node_modules/typescript/lib/getExePath.js")).href
);

/** All name their bin `tsc`. That of 7 only starts a native program, which would outlive a time limit. */
export const compilers = {
  "5.5": [process.execPath, path.join(root, "node_modules/ts55/bin/tsc")],
  "5.6": [process.execPath, path.join(root, "node_modules/ts56/bin/tsc")],
  "5.9": [process.execPath, path.join(root, "node_modules/ts5/bin/tsc")],
  "6.0": [process.execPath, path.join(root, "node_modules/ts6/bin/tsc")],
  "7": [launcher.default({ fs, module, path, url }) as string],
} as const;

export type Version = keyof typeof compilers;
/** Those that every test of the types runs on. */
export const versions: Version[] = ["5.9", "6.0", "7"];

/** These run `types-test/` alone. The first is the floor that the README gives. */
export const olderVersions: Version[] = ["5.5", "5.6"];

export type Files = Record<string, string>;
export type Options = Record<string, unknown>;

export const baseOptions: Options = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: "nodenext",
  target: "es2022",
  types: [],
};

/** A folder inside the checkout, where `keytrail` resolves to the build and dev dependencies are in reach. */
export function createProject(files: Files, options: Options = {}): string {
  fs.mkdirSync(path.join(root, ".scratch"), { recursive: true });
  const folder = fs.mkdtempSync(path.join(root, ".scratch/project-"));
  const config = { compilerOptions: { ...baseOptions, ...options }, files: Object.keys(files) };
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify(config));
  fs.symlinkSync(
    path.join(root, "test/real-world/node_modules"),
    path.join(folder, "node_modules"),
    "junction",
  );
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  return folder;
}

export interface Compilation {
  errors: string[];
  instantiations: number;
  checkSeconds: number;
  timedOut: boolean;
}

export function compile(version: Version, files: Files, options: Options = {}, seconds = 120): Compilation {
  const folder = createProject(files, options);
  try {
    return compileFolder(version, folder, seconds);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

export function compileFolder(version: Version, folder: string, seconds = 120): Compilation {
  const flags = ["-p", ".", "--pretty", "false", "--extendedDiagnostics"];
  // Several checkers would each count the instantiations that they share.
  if (version === "7") flags.push("--singleThreaded");
  const [program, ...script] = compilers[version];
  const run = spawnSync(program, [...script, ...flags], {
    cwd: folder,
    encoding: "utf8",
    timeout: seconds * 1000,
    // TypeScript 7 ignores a polite signal while it is stuck in a type.
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 28,
  });
  const errors = run.stdout.split(/\n(?! )/).filter((entry) => /error TS\d+/.test(entry));
  if (run.status !== 0 && errors.length === 0)
    errors.push(`The compiler did not finish: ${run.stderr.slice(0, 300)}`);
  const figure = (name: string): number =>
    Number(new RegExp(`^${name}:\\s+([\\d.]+)`, "m").exec(run.stdout)?.[1]);
  return {
    errors,
    instantiations: figure("Instantiations"),
    checkSeconds: figure("Check time"),
    timedOut: run.signal === "SIGKILL",
  };
}
