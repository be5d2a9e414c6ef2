// The packages inside this repository that `npm ci` leaves out, because they are large and `npm test` needs none.
import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root: string = fileURLToPath(new URL("..", import.meta.url));

export const packages = ["test/real-world", "bench", "site"] as const;
export type Package = (typeof packages)[number];

interface Manifest {
  version?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

const readJson = <Content>(...parts: string[]): Content =>
  JSON.parse(fs.readFileSync(path.join(root, ...parts), "utf8"));

/** Whether each direct dependency is installed, in the version that the lock file names. */
export function isInstalled(folder: Package): boolean {
  const locked = readJson<{ packages: Record<string, Manifest> }>(folder, "package-lock.json").packages;
  const { dependencies, devDependencies } = readJson<Manifest>(folder, "package.json");
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = path.join(folder, "node_modules", name, "package.json");
    if (!fs.existsSync(path.join(root, manifest))) return false;
    // A link to this checkout has no version in the lock file.
    const wanted = locked[`node_modules/${name}`]?.version;
    return wanted === undefined || wanted === readJson<Manifest>(manifest).version;
  });
}

/** Says what to run if one of the packages is not installed. */
export function missingInstall(folders: readonly Package[]): string | undefined {
  const missing = [...new Set(folders)].filter((folder) => !isInstalled(folder));
  if (missing.length === 0) return undefined;
  return `The dependencies of ${missing.join(", ")} are missing or out of date. Run: npm run setup -- ${missing.join(" ")}`;
}

export function requireInstalled(folder: Package): void {
  const advice = missingInstall([folder]);
  if (advice) throw new Error(advice);
}

export function install(folder: Package): void {
  // `bench` links to this checkout, whose `prepare` script would build it again.
  const flags = folder === "bench" ? "--ignore-scripts" : "";
  execSync(`npm ci --prefer-offline --no-audit --no-fund ${flags}`, {
    cwd: path.join(root, folder),
    stdio: "inherit",
  });
}
