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

/**
 * The command for each compiler. They all name their bin `tsc`, so each is given by its path. The `tsc` of TypeScript 7
 * only starts a native program, which would survive if `tsc` were killed, so that program is run directly.
 */
export const compilers = {
  "5.5": [process.execPath, path.join(root, "node_modules/ts55/bin/tsc")],
  "5.6": [process.execPath, path.join(root, "node_modules/ts56/bin/tsc")],
  "5.9": [process.execPath, path.join(root, "node_modules/ts5/bin/tsc")],
  "6.0": [process.execPath, path.join(root, "node_modules/ts6/bin/tsc")],
  "7": [launcher.default({ fs, module, path, url }) as string],
} as const;

export type Version = keyof typeof compilers;
/** The versions on which every test of the types runs. */
export const versions: Version[] = ["5.9", "6.0", "7"];

/** These versions run only `types-test/`. The first is the oldest that keytrail supports. */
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

/**
 * Creates a project inside the checkout, where `keytrail` resolves to the build. The project can import the
 * dependencies of `test/real-world`, of `bench` and of the root, in that order of preference.
 */
export function createProject(files: Files, options: Options = {}): string {
  fs.mkdirSync(path.join(root, ".scratch"), { recursive: true });
  const folder = fs.mkdtempSync(path.join(root, ".scratch/project-"));
  const config = { compilerOptions: { ...baseOptions, ...options }, files: Object.keys(files) };
  fs.writeFileSync(path.join(folder, "tsconfig.json"), JSON.stringify(config));
  linkDependencies("test/real-world", folder);
  linkDependencies("bench", path.dirname(folder));
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  return folder;
}

function linkDependencies(packageFolder: string, into: string): void {
  try {
    fs.symlinkSync(
      path.join(root, packageFolder, "node_modules"),
      path.join(into, "node_modules"),
      "junction",
    );
  } catch (error) {
    // All projects share the link in their parent folder.
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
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
  // With several threads, an instantiation would be counted once for each thread that needs it.
  if (version === "7") flags.push("--singleThreaded");
  const [program, ...script] = compilers[version];
  const run = spawnSync(program, [...script, ...flags], {
    cwd: folder,
    encoding: "utf8",
    timeout: seconds * 1000,
    // TypeScript 7 ignores SIGTERM while it is stuck in a type.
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
