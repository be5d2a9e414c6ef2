import fs from "node:fs";
import path from "node:path";
import type { DefaultTheme, UserConfig } from "vitepress";
import { buildPlayground } from "../playground/build.js";
import { deadLinksIn } from "./dead-links.js";
import { liveExamples, showTypes } from "./examples/plugin.js";
import { wrapLines } from "./examples/wrap-lines.js";
import { scratch, site } from "./folders.js";
import { gitHostOptions, keepBraces, linkToPages } from "./git-host.js";
import type { Groups } from "./groups.js";
import { addressOf } from "./pages.js";
import { search } from "./search.js";
import { servePlayground } from "./serve-playground.js";
import { sidebarOf } from "./sidebar.js";
import { vueFromSite } from "./vue-from-site.js";

const publicDir = path.join(site, "pages/public");
const logo = fs.readFileSync(path.join(publicDir, "logo.svg"), "utf8");

/** Describes a site for the Markdown files of a repository, which are read where they are. */
export function manualConfig(repository: string, groups: Groups): UserConfig<DefaultTheme.Config> {
  return {
    title: "keytrail",
    description: "keytrail reads and writes nested data by typed paths.",
    base: "./",
    srcDir: repository,
    srcExclude: [
      "!(docs|site)/*/**",
      "!(docs|site)/*.md",
      "site/*.md",
      "site/!(pages)/*/**",
      "site/!(pages)/*.md",
    ],
    // Otherwise, VitePress would run every `config.ts` of the repository.
    additionalConfig: {},
    outDir: "dist",
    cacheDir: path.join(scratch, "vite"),
    rewrites: addressOf,
    transformPageData({ filePath, frontmatter }) {
      if (filePath === "docs/api.md") frontmatter.pageClass = "reference";
    },
    // A relative address would break when the router moves to a page in another folder.
    head: [["link", { rel: "icon", href: `data:image/svg+xml,${encodeURIComponent(logo)}` }]],

    markdown: {
      ...gitHostOptions,
      codeTransformers: [showTypes, wrapLines],
      config(markdown) {
        linkToPages(markdown, repository);
        keepBraces(markdown);
        liveExamples(markdown, repository);
      },
    },

    themeConfig: {
      logo: { src: "/logo.svg", alt: "" },
      nav: [
        { text: "Guide", link: "/getting-started", activeMatch: "^/(?!api|index|$)" },
        { text: "Reference", link: "/api" },
        // With a target, the browser follows the link itself. VitePress's router does not know this page.
        { text: "Playground", link: "/playground/", target: "_self" },
      ],
      sidebar: sidebarOf(repository, groups),
      outline: [2, 3],
      search,
    },

    vite: {
      publicDir,
      plugins: [vueFromSite(), servePlayground()],
      // Otherwise, Vite would take the playground's HTML files for pages of the manual.
      optimizeDeps: { entries: [] },
      server: { watch: { ignored: ["**/.scratch/**", "**/site/dist/**"] } },
      // The reference has a hover for each of its many names. They repeat, and so compress well.
      build: { chunkSizeWarningLimit: 2000 },
    },

    async buildEnd({ outDir }) {
      await buildPlayground(path.join(outDir, "playground"));
      const dead = deadLinksIn(outDir);
      if (dead.length > 0) throw new Error(`The site has dead links:\n${dead.join("\n")}`);
    },
  };
}
