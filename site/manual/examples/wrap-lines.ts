// An example states its results at the ends of long lines, where a narrow page would cut them off.
import type { Element, ElementContent } from "hast";
import type { ShikiTransformer } from "shiki";

/** Gives the styles what they need to wrap a line of TypeScript: its indent, and the comment at its end. */
export const wrapLines: ShikiTransformer = {
  name: "wrap-lines",
  line(line) {
    if (!/^tsx?$/.test(this.options.lang)) return;
    const text = textOf(line);
    this.addClassToHast(line, "wraps");
    line.properties.style = `--indent: ${text.length - text.trimStart().length}`;

    const last = line.children.at(-1);
    if (last?.type === "element" && isComment(last) && !isComment(line)) this.addClassToHast(last, "comment");
  },
};

function textOf(node: ElementContent): string {
  return "children" in node ? node.children.map(textOf).join("") : node.value;
}

function isComment(element: Element): boolean {
  return textOf(element).trimStart().startsWith("// ");
}
