import fs from "node:fs";
import path from "node:path";
import type { DefaultTheme } from "vitepress";
import type { Groups } from "./groups.js";
import { addressOf, pagesOf } from "./pages.js";

/** Throws if the groups leave out a page of `docs/`, because no reader would find that page. */
export function sidebarOf(repository: string, groups: Groups): DefaultTheme.SidebarItem[] {
  const headingOf = (file: string): string =>
    /^# (.+)/m.exec(fs.readFileSync(path.join(repository, file), "utf8"))?.[1] ?? file;
  const itemOf = (file: string, text: string): DefaultTheme.SidebarItem => ({
    text,
    link: `/${addressOf(file)}`,
  });

  const listed = Object.values(groups)
    .flat()
    .map((entry) => (typeof entry === "string" ? entry : entry.file));
  const missing = pagesOf(repository).filter((file) => file.startsWith("docs/") && !listed.includes(file));
  if (missing.length > 0) {
    throw new Error(`The sidebar lacks ${missing.join(", ")}. Add each page to site/manual/groups.ts.`);
  }

  return Object.entries(groups).map(([text, entries]) => ({
    text,
    items: entries.map((entry) =>
      typeof entry === "string" ? itemOf(entry, headingOf(entry)) : itemOf(entry.file, entry.label),
    ),
  }));
}
