// The full signature of a keytrail function repeats the data's whole type among helper types, and fills the page.
import type TypeScript from "ts5";
import { CODE_FILE, LIBRARY_FILE } from "../../messages.js";
import { identifiersIn, ts } from "./syntax.js";

function callOf(name: TypeScript.Identifier): TypeScript.CallExpression | undefined {
  const callee = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name;
  return ts.isCallExpression(callee.parent) && callee.parent.expression === callee
    ? callee.parent
    : undefined;
}

function parameterNames({ declaration }: TypeScript.Signature): string[] {
  const { parameters } = declaration as TypeScript.SignatureDeclaration;
  return parameters
    .filter(({ dotDotDotToken }) => !dotDotDotToken)
    .map(({ name, questionToken }) => name.getText() + (questionToken ? "?" : ""));
}

/** The parameters of the longest overload. Those that another overload lacks are optional. */
function mergedParameters(overloads: readonly TypeScript.Signature[]): string {
  const lists = overloads.map(parameterNames).sort((one, other) => other.length - one.length);
  const required = lists.at(-1)?.length ?? 0;
  return (lists[0] ?? [])
    .map((name, index) => (index < required ? name : name.replace(/\??$/, "?")))
    .join(", ");
}

/** A signature such as `function has(data, path): boolean`, if the name at `offset` is a function of keytrail's. */
export function shortSignatureAt(program: TypeScript.Program, offset: number): string | undefined {
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(CODE_FILE) as TypeScript.SourceFile;
  const name = identifiersIn(file).find((each) => each.getStart() <= offset && offset <= each.end);
  const overloads = (name ? checker.getTypeAtLocation(name).getCallSignatures() : []).filter(
    ({ declaration }) => declaration?.getSourceFile().fileName === LIBRARY_FILE,
  );
  if (!name || overloads.length === 0) return undefined;
  const call = callOf(name);
  const result = call ? `: ${checker.typeToString(checker.getTypeAtLocation(call))}` : "";
  return `function ${name.text}(${mergedParameters(overloads)})${result}`;
}
