// VitePress checks only that a page's own links lead to a page. This also checks anchors, menus and assets.
import fs from "node:fs";
import path from "node:path";
import { filesBelow } from "./pages.js";

/** Lists each link of the built site that leads to no file, or to no element of its page. */
export function deadLinksIn(dist: string): string[] {
  const files = filesBelow(dist, ".");
  // The playground keeps code after its `#`, and the page for an unknown address is empty until its script runs.
  const pages = files.filter((file) => file.endsWith(".html") && !/^(playground\/|404\.html)/.test(file));
  const valuesOf = (page: string, attribute: string): string[] => {
    const html = fs.readFileSync(path.join(dist, page), "utf8");
    const pattern = new RegExp(`<\\w[^<>]*\\s(?:${attribute})="([^"]*)"`, "g");
    return [...html.matchAll(pattern)].map(([, value = ""]) => decodeURI(value));
  };
  const anchors = new Map(pages.map((page) => [page, valuesOf(page, "id")]));

  function isDead(page: string, link: string): boolean {
    if (/^[a-z]+:/i.test(link)) return false;
    // Such a link would work only at the root of a host.
    if (link.startsWith("/")) return true;
    const [target, anchor] = link.split("#");
    const file = target
      ? path.posix.join(path.posix.dirname(page), target.replace(/\/$/, "/index.html"))
      : page;
    if (!files.includes(file)) return true;
    return anchor ? anchors.get(file)?.includes(anchor) === false : false;
  }

  return pages.flatMap((page) =>
    valuesOf(page, "href|src")
      .filter((link) => isDead(page, link))
      .map((link) => `${page} links to ${link}`),
  );
}
