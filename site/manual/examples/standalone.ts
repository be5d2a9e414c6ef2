// Cuts an example out of its page's program, together with the earlier code that it needs.
import ts from "typescript";
import { checkerOf, lineOf, needsMoreThanKeytrail, needsOfExample } from "./needs.js";
import { contains, type Example, type Program } from "./program.js";

/** Gives the code of each example as a program of its own, or `undefined` if it needs more than keytrail. */
export function standaloneExamples(program: Program): (string | undefined)[] {
  const source = ts.createSourceFile(`page.${program.language}`, program.text, ts.ScriptTarget.Latest, true);
  const checker = checkerOf(source);

  return program.examples.map((example) => {
    const needs = needsOfExample(source, example, checker);
    if ([...needs].some((node) => needsMoreThanKeytrail(node, checker))) return undefined;

    const borrowed = source.statements.filter(
      (statement) => needs.has(statement) && !contains(example, statement.getStart()),
    );
    const parts = [importOf(needs), borrowed.map(lineOf).join("\n"), withoutImports(example, source)];
    return `${parts.filter(Boolean).join("\n\n")}\n`;
  });
}

/** The first example of a page often imports for all the others, so the import is written anew. */
function importOf(needs: Set<ts.Node>): string {
  const names = [...needs]
    .filter(ts.isImportSpecifier)
    .sort((one, other) => one.name.text.localeCompare(other.name.text))
    .map((specifier) => `${specifier.parent.parent.isTypeOnly ? "type " : ""}${specifier.getText()}`);
  return names.length > 0 ? `import { ${names.join(", ")} } from "keytrail";` : "";
}

function withoutImports(example: Example, source: ts.SourceFile): string {
  return source.statements
    .filter((statement) => ts.isImportDeclaration(statement) && contains(example, statement.getStart()))
    .reduce((code, statement) => code.replace(`${statement.getText()}\n`, ""), example.code)
    .trim();
}
