// Turns the code into JavaScript that runs as it would in a console: each statement reports its result, and the
// next statement runs even if this one throws. `__trace` is the `Trace` of `../sandbox/trace.ts`.
import type TypeScript from "ts5";
import { expressionShownBy, namesDeclaredBy, ts } from "./syntax.js";

function isAmbient(statement: TypeScript.Statement): boolean {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  return modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword) ?? false;
}

/** These stay outside any block, so that all of the code can use them, also above the declaration. */
function staysAtTopLevel(statement: TypeScript.Statement): boolean {
  return (
    ts.isImportEqualsDeclaration(statement) ||
    ts.isFunctionDeclaration(statement) ||
    ts.isEnumDeclaration(statement) ||
    ts.isModuleDeclaration(statement)
  );
}

function reporting(statement: TypeScript.Statement, names: string[]): string {
  const expression = expressionShownBy(statement);
  if (expression) return `__trace.show((${expression.getText()}));`;
  const lines = [
    `${statement.getText().replace(/^export\s+(default\s+)?/, "")};`,
    // The `try` block hides a variable from later statements, so they reach it through these functions.
    ...names.map((name) => `__trace.share("${name}", () => ${name}, (__value) => { ${name} = __value; });`),
  ];
  if (ts.isVariableStatement(statement))
    lines.push(`__trace.show(${names.length === 1 ? names[0] : `{ ${names.join(", ")} }`});`);
  return lines.join("\n");
}

function instrumentStatement(statement: TypeScript.Statement, index: number): string {
  const names = namesDeclaredBy(statement).map(({ text }) => text);
  if (isAmbient(statement)) return `__trace.declare(${JSON.stringify(names)});`;
  if (staysAtTopLevel(statement)) return statement.getText();
  const isNamelessClass = ts.isClassDeclaration(statement) && !statement.name;
  if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement) || isNamelessClass) return "";
  return `try {
    __trace.enter(${index});
    ${reporting(statement, names)}
  } catch (__error) {
    __trace.fail(__error, ${JSON.stringify(names)});
  }`;
}

export function instrument({ statements }: TypeScript.SourceFile): string {
  const parts = [
    ...statements.filter(ts.isImportDeclaration).map((statement) => statement.getText()),
    ...statements.map(instrumentStatement),
    `__trace.enter(${statements.length})`,
    // A module is strict, and may use `await` at its top level.
    "export {}",
  ];
  return ts.transpile(parts.join(";\n"), { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
}
