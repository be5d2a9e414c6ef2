// The editor's TypeScript worker, which also tells the type of each statement and prepares the code to run.
import {
  initialize,
  ts as services,
  TypeScriptWorker,
} from "monaco-editor/languages/features/typescript/ts.worker.js";
import type TypeScript from "ts5";
import type { Analysis } from "../messages.js";

const ts = services.typescript;

/** What a statement shows: its expression, or the last variable that it declares. */
function shownBy(statement: TypeScript.Statement): TypeScript.Node | undefined {
  if (ts.isExpressionStatement(statement)) return statement.expression;
  const name = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations.at(-1)?.name
    : undefined;
  return name && ts.isIdentifier(name) ? name : undefined;
}

class PlaygroundWorker extends TypeScriptWorker {
  async analyse(fileName: string): Promise<Analysis> {
    const program = this.getLanguageService().getProgram() as TypeScript.Program;
    const checker = program.getTypeChecker();
    const file = program.getSourceFile(fileName) as TypeScript.SourceFile;
    const syntaxErrors = program.getSyntacticDiagnostics(file);
    const unplaced = new Set([...syntaxErrors, ...program.getSemanticDiagnostics(file)]);
    const describe = (error: TypeScript.Diagnostic): string =>
      ts.flattenDiagnosticMessageText(error.messageText, "\n");

    const statements: Analysis["statements"] = [];
    const parts = file.statements.map((statement) => {
      const shown = shownBy(statement);
      if (!shown) return statement.getText();
      const [start, end] = [statement.getStart(), statement.end];
      const errors = [...unplaced].filter(
        (error) => (error.start ?? -1) >= start && (error.start ?? -1) <= end,
      );
      for (const error of errors) unplaced.delete(error);
      const type = checker.typeToString(checker.getTypeAtLocation(shown));
      const index =
        statements.push({ start, end, source: shown.getText(), type, errors: errors.map(describe) }) - 1;
      const show = `__show(${index}, () => (${shown.getText()}));`;
      return ts.isExpressionStatement(statement) ? show : `${statement.getText()};\n${show}`;
    });

    const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
    return {
      statements,
      errors: [...unplaced].map(describe),
      program: syntaxErrors.length > 0 ? undefined : ts.transpile(parts.join(";\n"), compilerOptions),
    };
  }
}

self.onmessage = () => initialize((context, options) => new PlaygroundWorker(context, options));
