// Joins the examples of a page into one program, as `test/project/docs.test.ts` does.
import { examplesOf } from "../../../tools/examples.js";
import { exportsIn, functionSections, typeSection } from "../../../tools/reference/contents.js";

export interface Example {
  /** The text of the block, with its last line break. */
  code: string;
  /** Where the code starts in the program. */
  start: number;
}

export interface Program {
  file: string;
  text: string;
  language: "ts" | "tsx";
  examples: Example[];
}

export function programOf(file: string, markdown: string): Program {
  const program: Program = {
    file,
    text: "",
    language: markdown.includes("```tsx") ? "tsx" : "ts",
    examples: [],
  };
  const add = (code: string, before = "", after = ""): void => {
    program.examples.push({ code, start: program.text.length + before.length });
    program.text += before + code + after;
  };

  if (file === "docs/api.md") {
    // Each example of the reference stands alone, and leaves out its imports.
    program.text = importOfEveryExport();
    for (const code of examplesOf(withoutSignatures(markdown))) add(code, "{\n", "}\n");
  } else if (file !== "CONTRIBUTING.md" && !file.startsWith("site/pages/files/")) {
    for (const code of examplesOf(markdown)) add(code);
  }
  return program;
}

function importOfEveryExport(): string {
  const types = exportsIn(typeSection).map((name) => `type ${name}`);
  return `import { ${[...functionSections.flatMap(exportsIn), ...types].join(", ")} } from "keytrail";\n`;
}

/** The block right below a heading of the reference is a simplified signature, which is not real code. */
function withoutSignatures(markdown: string): string {
  return markdown.replace(/^### [^\n]+\n\n```ts\n.+?^```/gms, "");
}

export function contains({ start, code }: Example, position: number): boolean {
  return start <= position && position < start + code.length;
}
