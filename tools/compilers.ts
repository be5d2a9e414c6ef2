// Runs the supported compilers on programs that import the built package.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import module from "node:module";
import path from "node:path";
import url from "node:url";
import { requireInstalled, root } from "./packages.js";

export { root };

/** The folder of each supported compiler. The first is the oldest that keytrail supports. */
const SUPPORTED: Record<string, string> = {
  "5.5": "test/real-world/node_modules/ts55",
  "5.6": "test/real-world/node_modules/ts56",
  "5.9": "node_modules/ts5",
  "6.0": "test/real-world/node_modules/ts6",
  "7": "node_modules/typescript",
};
const OLDER = ["5.5", "5.6"];

/** A key of `SUPPORTED`, or the folder of any other `typescript` package, relative to the root. */
export type Version = string;

/** `TYPESCRIPT` chooses the compilers for the tests, as in `TYPESCRIPT=5.9,7`. Without it, all are chosen. */
const chosen: Version[] = process.env.TYPESCRIPT ? process.env.TYPESCRIPT.split(",") : Object.keys(SUPPORTED);

/** The chosen versions on which every test of the types runs. */
export const versions: Version[] = chosen.filter((version) => !OLDER.includes(version));

/** The chosen versions that run only `types-test/`. */
export const olderVersions: Version[] = chosen.filter((version) => OLDER.includes(version));

export interface Compiler {
  folder: string;
  /** Whether it is a native program, as TypeScript is from version 7. */
  isNative: boolean;
  command: [program: string, ...script: string[]];
}

/** Every compiler names its bin `tsc`, so each is started by its path. */
export function compilerOf(version: Version): Compiler {
  if (SUPPORTED[version]?.startsWith("test/real-world")) requireInstalled("test/real-world");
  const folder = path.resolve(root, SUPPORTED[version] ?? version);
  if (!fs.existsSync(path.join(folder, "bin/tsc"))) {
    const names = Object.keys(SUPPORTED).sort().join(", ");
    throw new Error(`"${version}" is neither one of ${names} nor the folder of a typescript package.`);
  }
  const launcher = path.join(folder, "lib/getExePath.js");
  if (!fs.existsSync(launcher))
    return { folder, isNative: false, command: [process.execPath, path.join(folder, "bin/tsc")] };
  // A native compiler's `tsc` only starts another program, which would survive if `tsc` were killed.
  const { default: findProgram } = module.createRequire(import.meta.url)(launcher);
  return { folder, isNative: true, command: [findProgram({ fs, module, path, url })] };
}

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
  const { isNative, command } = compilerOf(version);
  const flags = ["-p", ".", "--pretty", "false", "--extendedDiagnostics"];
  // With several threads, an instantiation would be counted once for each thread that needs it.
  if (isNative) flags.push("--singleThreaded");
  const [program, ...script] = command;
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
