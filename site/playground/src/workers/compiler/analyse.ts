// The type and the errors of each statement.
import type TypeScript from "ts5";
import { type Analysis, CODE_FILE, type CompileError, GLOBALS_FILE, type Statement } from "../../messages.js";
import { instrument } from "./instrument.js";
import { expressionShownBy, identifiersIn, isDeclaredIn, namesDeclaredBy, ts } from "./syntax.js";

export function errorsOf(service: TypeScript.LanguageService): CompileError[] {
  return [...service.getSyntacticDiagnostics(CODE_FILE), ...service.getSemanticDiagnostics(CODE_FILE)].map(
    ({ start = 0, length = 0, messageText }) => ({
      start,
      end: start + length,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
      isExpected: false,
    }),
  );
}

function describe(
  statement: TypeScript.Statement,
  checker: TypeScript.TypeChecker,
): Omit<Statement, "start" | "end"> {
  const typeOf = (node: TypeScript.Node, flags?: TypeScript.TypeFormatFlags): string =>
    checker.typeToString(checker.getTypeAtLocation(node), undefined, flags);

  const expression = expressionShownBy(statement);
  if (expression) return { source: expression.getText(), type: typeOf(expression) };
  if (ts.isTypeAliasDeclaration(statement) && !statement.typeParameters)
    return { source: statement.name.text, type: typeOf(statement.name, ts.TypeFormatFlags.InTypeAlias) };

  const [first, ...others] = ts.isVariableStatement(statement) ? namesDeclaredBy(statement) : [];
  if (!first) return { source: statement.getText().replace(/\s*\n.*/s, " …"), type: undefined };
  if (others.length === 0) return { source: first.text, type: typeOf(first) };
  const names = [first, ...others];
  return {
    source: `{ ${names.map(({ text }) => text).join(", ")} }`,
    type: `{ ${names.map((name) => `${name.text}: ${typeOf(name)};`).join(" ")} }`,
  };
}

function usesData(file: TypeScript.SourceFile, checker: TypeScript.TypeChecker): boolean {
  return identifiersIn(file).some((name) => {
    if (name.text !== "data") return false;
    const symbol =
      checker.getShorthandAssignmentValueSymbol(name.parent) ?? checker.getSymbolAtLocation(name);
    return isDeclaredIn(symbol, GLOBALS_FILE);
  });
}

export function analyse(service: TypeScript.LanguageService): Analysis {
  const program = service.getProgram() as TypeScript.Program;
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(CODE_FILE) as TypeScript.SourceFile;
  return {
    errors: errorsOf(service),
    statements: file.statements.map((statement) => ({
      start: statement.getStart(),
      end: statement.end,
      ...describe(statement, checker),
    })),
    usesData: usesData(file, checker),
    program: program.getSyntacticDiagnostics(file).length > 0 ? undefined : instrument(file),
  };
}
