// Hovers float over the code. Errors, and the answers on the home page, take lines of their own, and so cover nothing.
import type { TwoslashRenderer } from "@shikijs/twoslash";
import { rendererFloatingVue } from "@shikijs/vitepress-twoslash";
import type { Element, ElementContent } from "hast";
import { layOutHover } from "./hover-layout.js";

const text = (value: string): ElementContent => ({ type: "text", value });

function span(className: string, children: ElementContent[], style?: string): Element {
  return { type: "element", tagName: "span", properties: { class: className, style }, children };
}

/** Twoslash drops the line break before a note. It is put back, or the copy button would join two lines. */
function note(className: string, children: ElementContent[], column = 0): ElementContent[] {
  return [text("\n"), span(`note ${className} vp-copy-ignore`, children, `--column: ${column}`)];
}

const floating = rendererFloatingVue({ processHoverInfo: layOutHover });

export const renderer: TwoslashRenderer = {
  nodesError: (_error, children) => [span("twoslash-error", children)],
  lineError: (error) => note("compiler-error", [text(error.text)]),

  /** A hover shows the first paragraph of the docs. The reference has the rest. */
  nodeStaticInfo(hover, node) {
    const brief = { ...hover, docs: hover.docs?.split(/\n\s*\n/)[0] ?? "", tags: [] };
    return floating.nodeStaticInfo.call(this, brief, node);
  },

  lineQuery(query) {
    const { children } = this.codeToHast(query.text, {
      ...this.options,
      meta: {},
      transformers: [],
      structure: "inline",
    });
    return note("inferred-type", children as ElementContent[], query.character);
  },

  nodeCompletion: (_completion, node) => span("before-cursor", [node]),

  lineCompletion({ completions, completionsPrefix: typed, character }) {
    const rows = completions.map(({ name }) =>
      span("completion", [span("typed", [text(typed)]), text(name.slice(typed.length))]),
    );
    return note("completions", rows, character - typed.length);
  },
};
