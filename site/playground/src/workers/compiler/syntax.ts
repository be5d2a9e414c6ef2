// Monaco's copy of the compiler, and small questions about a syntax tree.
import { ts as services } from "monaco-editor/languages/features/typescript/ts.worker.js";
import type TypeScript from "ts5";

export const ts: typeof TypeScript = services.typescript;

export function identifiersIn(node: TypeScript.Node): TypeScript.Identifier[] {
  return ts.isIdentifier(node) ? [node] : node.getChildren().flatMap(identifiersIn);
}

function namesIn(name: TypeScript.BindingName): TypeScript.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? namesIn(element.name) : []));
}

/** The variables, or the function or class, that a statement declares. */
export function namesDeclaredBy(statement: TypeScript.Statement): TypeScript.Identifier[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.flatMap(({ name }) => namesIn(name));
  const isNamed = ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement);
  return isNamed && statement.name ? [statement.name] : [];
}

/** The expression whose value a statement shows. A call such as `console.log(1)` shows only what it logs. */
export function expressionShownBy(statement: TypeScript.Statement): TypeScript.Expression | undefined {
  if (!ts.isExpressionStatement(statement) && !ts.isExportAssignment(statement)) return undefined;
  const { expression } = statement;
  const isLog = ts.isCallExpression(expression) && /^console\.\w+$/.test(expression.expression.getText());
  return isLog ? undefined : expression;
}

export function isDeclaredIn(symbol: TypeScript.Symbol | undefined, fileName: string): boolean {
  return symbol?.declarations?.[0]?.getSourceFile().fileName === fileName;
}
