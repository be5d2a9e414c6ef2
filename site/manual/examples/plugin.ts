// Gives the plain code blocks of a page their hovers, their errors and their links to the playground.
import path from "node:path";
import { transformerTwoslash } from "@shikijs/vitepress-twoslash";
import type { ShikiTransformer } from "shiki";
import type { MarkdownRenderer } from "vitepress";
import { hashForCode } from "../../playground/src/page/link.js";
import { addressOf, renderedFile } from "../pages.js";
import { compileDemonstration, compileExamples, type TypedCode } from "./compile.js";
import { programOf } from "./program.js";
import { renderer } from "./render.js";
import { standaloneExamples } from "./standalone.js";

type Token = ReturnType<MarkdownRenderer["parse"]>[number];

/**
 * The highlighter sees one block at a time, but a page is compiled as a whole. So each block's text is
 * exchanged for a key, under which the highlighter finds the code and its types.
 */
const typedBlocks = new Map<string, TypedCode>();

export const showTypes: ShikiTransformer = transformerTwoslash({
  renderer,
  twoslasher: (key: string) => typedBlocks.get(key) as TypedCode,
});

export function liveExamples(markdown: MarkdownRenderer, repository: string): void {
  markdown.core.ruler.push("live-examples", ({ src, tokens, env }) => {
    const fences = tokens.filter((token) => token.type === "fence");
    if (env.isForSearch || fences.length === 0) return;
    const file = renderedFile(repository, env);

    function giveTypes(fence: Token, typed: TypedCode): void {
      fence.content = `${env.path} ${fences.indexOf(fence)}`;
      fence.info += " twoslash";
      typedBlocks.set(fence.content, typed);
    }

    for (const fence of fences.filter(({ info }) => info === "ts demonstration")) {
      giveTypes(fence, compileDemonstration(fence.content));
    }

    const program = programOf(file, src);
    if (program.examples.length === 0) return;
    const standalone = standaloneExamples(program);
    const playground = `${path.posix.relative(path.posix.dirname(addressOf(file)), "playground")}/index.html`;
    for (const [index, typed] of compileExamples(program).entries()) {
      const fence = fences.find(
        ({ info, content }) => /^tsx?$/.test(info) && content.trimEnd() === typed.code,
      );
      if (!fence) throw new Error(`An example of ${file} is not in a code block of its own:\n${typed.code}`);
      giveTypes(fence, typed);
      const code = standalone[index];
      if (code) fence.meta = { ...fence.meta, playgroundLink: playground + hashForCode(code) };
    }
  });

  const renderFence = markdown.renderer.rules.fence;
  markdown.renderer.rules.fence = (tokens, index, ...rest) => {
    const html = renderFence?.(tokens, index, ...rest) ?? "";
    const href = tokens[index]?.meta?.playgroundLink;
    if (!href) return html;
    return html.replace(
      /<\/div>\s*$/,
      () => `<a class="open-in-playground" href="${href}" target="_self">Open in playground</a></div>`,
    );
  };
}
