import fs from "node:fs";
import path from "node:path";
import ts from "ts5";
import { root } from "../../tools/packages.js";

export const read = (file: string) => fs.readFileSync(path.join(root, file), "utf8");

const list = (folder: string, extension: string) =>
  fs
    .readdirSync(path.join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(extension))
    .map((file) => file.replaceAll(path.sep, "/"))
    .sort();

export const pages = ["README.md", "CONTRIBUTING.md", ...list("docs", ".md").map((page) => `docs/${page}`)];

/** These paths, and those of `importsOf`, are relative to `src/`. */
export const sourceFiles = list("src", ".ts");

export function importsOf(file: string): string[] {
  return ts
    .preProcessFile(read(`src/${file}`))
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) => path.posix.join(path.posix.dirname(file), fileName.replace(/\.js$/, ".ts")));
}
