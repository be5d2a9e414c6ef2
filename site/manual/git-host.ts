// Makes Markdown that was written for a git host mean the same on the site.
import type { MarkdownOptions, MarkdownRenderer } from "vitepress";
import { anchorsOf } from "../../tools/anchors.js";
import { addressOf, linkedFile, renderedFile } from "./pages.js";

export const gitHostOptions: MarkdownOptions = {
  anchor: { slugify: (heading) => anchorsOf([heading]).join("") },
  // Otherwise, the braces at the end of a sentence would become HTML attributes.
  attrs: false,
};

/** Points each link to a file of the repository at that file's page. */
export function linkToPages(markdown: MarkdownRenderer, repository: string): void {
  markdown.core.ruler.push("link-to-pages", ({ tokens, env }) => {
    for (const token of tokens.flatMap((block) => block.children ?? [])) {
      if (token.type !== "link_open") continue;
      const link = String(token.attrGet("href"));
      const file = linkedFile(renderedFile(repository, env), link);
      if (file !== undefined) token.attrSet("href", `/${addressOf(file)}${link.replace(/^[^#]*/, "")}`);
    }
  });
}

/** Keeps Vue from evaluating the `{{ }}` in a sentence or in inline code. */
export function keepBraces(markdown: MarkdownRenderer): void {
  const { rules } = markdown.renderer;
  for (const name of ["text", "code_inline"]) {
    const render = rules[name];
    if (render) rules[name] = (...token) => render(...token).replaceAll("{{", "&#123;&#123;");
  }
}
