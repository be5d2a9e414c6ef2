// Makes a page for each file or folder that the manual links to, such as `examples/`, so that the site needs no git host.
import fs from "node:fs";
import path from "node:path";
import { repository } from "../../manual/folders.js";
import { filesBelow, isPage, linkedFile, pagesOf } from "../../manual/pages.js";

const read = (file: string): string => fs.readFileSync(path.join(repository, file), "utf8");

function filesLinkedFrom(page: string): string[] {
  const links = [...read(page).matchAll(/(?<!!)\[[^\]]*\]\(([^)\s]+)\)/g)];
  return links.flatMap(([, link = ""]) => linkedFile(page, link) ?? []);
}

/** The fence is longer than any that the file may hold. */
const codeBlockOf = (file: string): string =>
  `~~~~~${path.extname(file).slice(1)}\n${read(file).trimEnd()}\n~~~~~`;

function contentOf(target: string): string {
  const blocks = fs.statSync(path.join(repository, target)).isDirectory()
    ? filesBelow(repository, target).flatMap((file) => [
        `## ${path.posix.relative(target, file)}`,
        codeBlockOf(file),
      ])
    : [codeBlockOf(target)];
  return [`# ${target}`, ...blocks].join("\n\n");
}

export default {
  paths: () =>
    [...new Set(pagesOf(repository).flatMap(filesLinkedFrom))]
      .filter((file) => !isPage(file) && fs.existsSync(path.join(repository, file)))
      .map((file) => ({ params: { file }, content: contentOf(file) })),
};
