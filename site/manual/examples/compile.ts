// Asks the compiler, through twoslash, for the hovers and errors of the examples.
import path from "node:path";
import { createTwoslasher, type NodeError, type TwoslashNode } from "twoslash";
import ts from "typescript";
import { repository, site } from "../folders.js";
import { contains, type Program } from "./program.js";

export interface TypedCode {
  code: string;
  nodes: TwoslashNode[];
}

const twoslash = createTwoslasher({
  // The examples find their imports among the packages of the site, and then among those of the repository.
  vfsRoot: site,
  tsLibDirectory: path.dirname(ts.getDefaultLibFilePath({})),
  compilerOptions: {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    jsx: ts.JsxEmit.ReactJSX,
    types: ["node"],
    paths: { keytrail: [path.join(repository, "dist/index.d.ts")] },
  },
  handbookOptions: { noErrorValidation: true },
});

const EXPECTS_ERROR = "// @ts-expect-error";

/** Throws unless the errors are exactly those that the examples expect. */
export function compileExamples(program: Program): TypedCode[] {
  // The directive would hide its error. Its stand-in is as long as it is, so that no position moves.
  const unmuted = program.text.replaceAll(EXPECTS_ERROR, "/".repeat(EXPECTS_ERROR.length));
  const { nodes, errors } = twoslash(unmuted, program.language, { handbookOptions: { keepNotations: true } });
  checkErrors(program, errors);

  return program.examples.map((example) => {
    const linesBefore = program.text.slice(0, example.start).split("\n").length - 1;
    return {
      code: example.code.trimEnd(),
      nodes: nodes
        .filter((node) => contains(example, node.start))
        .map((node) => ({ ...node, start: node.start - example.start, line: node.line - linesBefore })),
    };
  });
}

function checkErrors({ file, text }: Program, errors: NodeError[]): void {
  const lines = text.split("\n");
  const problems = lines.flatMap((line, index) => {
    const messages = errors.filter((error) => error.line === index).map((error) => error.text);
    const isExpected = lines[index - 1]?.includes(EXPECTS_ERROR);
    if (isExpected)
      return messages.length > 0 ? [] : [`${line}\n  This line should not compile, but it does.`];
    return messages.map((message) => `${line}\n  ${message}`);
  });
  if (problems.length === 0) return;
  const advice = "If a module is missing, run `npm run build`, or add its package to site/package.json.";
  throw new Error([`An example of ${file} is wrong.`, ...problems, advice].join("\n"));
}

/** Compiles a block of the home page, where `// ^?` asks for a type and `// ^|` asks for completions. */
export function compileDemonstration(source: string): TypedCode {
  const { code, nodes, completions } = twoslash(source, "ts");
  // A path that is still being typed is not yet a mistake.
  const isUnfinished = (node: TwoslashNode): boolean =>
    node.type === "error" && completions.some(({ line }) => line === node.line);
  return { code: code.trimEnd(), nodes: nodes.filter((node) => !isUnfinished(node)) };
}
