import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { anchorsOf } from "../../tools/anchors.js";
import { root } from "../../tools/packages.js";
import { pages, read } from "./files.js";

const proseOf = (page: string) => read(page).replace(/^```.+?^```/gms, "");

function leadsSomewhere(page: string, link: string): boolean {
  const [file, anchor] = link.split("#");
  const target = file ? path.join(path.dirname(page), file) : page;
  if (!fs.existsSync(path.join(root, target))) return false;
  return anchor === undefined || anchorsOf(proseOf(target).match(/(?<=^#+ ).+/gm) ?? []).includes(anchor);
}

test.each(pages)("the links of %s lead to a file and a heading", (page) => {
  const withoutCode = proseOf(page).replace(/`[^`\n]+`/g, "");
  const links = [...withoutCode.matchAll(/\]\((?!https:)([^)]+)\)/g)].map(([, link]) => link);
  expect(links.filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});

test("the README links to every page", () => {
  expect(pages.filter((page) => page !== "README.md" && !read("README.md").includes(`](${page})`))).toEqual(
    [],
  );
});
