// Which files of the repository become pages, and where each page is on the site.
import fs from "node:fs";
import path from "node:path";

/** The files below a folder of the repository, named from the repository's root. */
export function filesBelow(repository: string, folder: string): string[] {
  return fs
    .readdirSync(path.join(repository, folder), { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules" && !name.startsWith("."))
    .flatMap((entry) => {
      const file = path.posix.join(folder, entry.name);
      return entry.isDirectory() ? filesBelow(repository, file) : [file];
    });
}

/** Markdown in `docs/` and at the root is shown as a page. Any other file is shown as code. */
export function isPage(file: string): boolean {
  return /^(docs\/.+|[^/]+)\.md$/.test(file);
}

export function pagesOf(repository: string): string[] {
  return [...fs.readdirSync(repository), ...filesBelow(repository, "docs")].filter(isPage);
}

/** The name of a file's page, counted from the root of the site. VitePress turns `.md` into `.html`. */
export function addressOf(file: string): string {
  if (file === "README.md") return "overview.md";
  if (/^site\/pages\/.+\.md$/.test(file)) return file.slice("site/pages/".length);
  return isPage(file) ? file.replace(/^docs\//, "").toLowerCase() : `files/${file}.md`;
}

/** The file of the repository that a link on `page` names, if the link names one. */
export function linkedFile(page: string, link: string): string | undefined {
  const [target] = link.split("#");
  if (!target || /^(\/|[a-z]+:)/i.test(target)) return undefined;
  return path.posix.join(path.posix.dirname(page), decodeURI(target)).replace(/\/$/, "");
}

/** The file that VitePress is rendering, named from the repository's root. */
export function renderedFile(repository: string, env: Record<string, unknown>): string {
  return path.relative(repository, String(env.realPath ?? env.path)).replaceAll(path.sep, "/");
}
