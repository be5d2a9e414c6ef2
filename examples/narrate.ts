// Prints each step of the tour: its source, the type that the compiler infers for it, and its value.
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { PathError } from "keytrail";
import ts from "ts5";

interface Narrator {
  heading(text: string): void;
  show(step: () => unknown): void;
}

/** For each call of `show` in the file: the step's source, and what the compiler says of it. */
function compileSteps(file: string): string[] {
  const options = {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2022.d.ts"],
  };
  const host = ts.createCompilerHost(options);
  // The tour shows the errors that its source expects.
  host.readFile = (name) => fs.readFileSync(name, "utf8").replaceAll("// @ts-expect-error", "");
  const program = ts.createProgram([file], options, host);
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file) as ts.SourceFile;
  const errors = program.getSemanticDiagnostics(source);

  return source.statements.filter(ts.isExpressionStatement).flatMap(({ expression }) => {
    const step = ts.isCallExpression(expression) ? expression.arguments[0] : undefined;
    if (!step || !ts.isArrowFunction(step)) return [];
    const error = errors.find(({ start = 0 }) => start >= step.pos && start < step.end);
    const verdict = error
      ? `error  ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`
      : `type   ${checker.typeToString(checker.getTypeAtLocation(step.body))}`;
    return `  ${step.body.getText(source)}\n    ${verdict}`;
  });
}

export function narrate(url: string): Narrator {
  const steps = compileSteps(fileURLToPath(url));
  return {
    heading: (text) => console.log(`\n${text}`),
    show(step) {
      console.log(steps.shift());
      try {
        console.log(`    value  ${inspect(step())}`);
      } catch (error) {
        if (!(error instanceof PathError)) throw error;
        console.log(`    throws ${error.message}`);
      }
    },
  };
}
