// Asks the compiler, through twoslash, for the hovers and errors of the examples.
import fs from "node:fs";
import path from "node:path";
import { createTwoslasher, type NodeError, type TwoslashNode } from "twoslash";
import ts from "typescript";
import { repository, scratch } from "../folders.js";
import { contains, type Program } from "./program.js";

export interface TypedCode {
  code: string;
  nodes: TwoslashNode[];
}

/**
 * The examples find their imports in `test/real-world` if it is installed, as they do in the tests.
 * Otherwise, they find them in the folders above this one: the site, and then the repository.
 */
function createCompileFolder(): string {
  const folder = path.join(scratch, "examples");
  const packages = path.relative(folder, path.join(repository, "test/real-world/node_modules"));
  fs.mkdirSync(folder, { recursive: true });
  try {
    fs.symlinkSync(packages, path.join(folder, "node_modules"), "junction");
  } catch (error) {
    // The link stays in place, because the development server and a build may use it at the same time.
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
  return folder;
}

const twoslash = createTwoslasher({
  vfsRoot: createCompileFolder(),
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
