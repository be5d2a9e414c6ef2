// The page's side of the compiler: its options, the declarations that the code sees, and the way to its worker.
import * as keytrail from "keytrail";
import * as monaco from "monaco-editor/editor.js";
import {
  getTypeScriptWorker,
  typescriptDefaults,
} from "monaco-editor/languages/features/typescript/register.js";
import { CODE_FILE, type Compiler, GLOBALS_FILE, LIBRARY_FILE } from "../../messages.js";

const GLOBALS = `import * as keytrail from "keytrail";
import { sample } from "./data";
declare global {
  /** The JSON in the data pane. */
  const data: typeof sample;
  ${Object.keys(keytrail)
    .map((name) => `export import ${name} = keytrail.${name};`)
    .join("\n")}
}`;

// The numbers are ES2022, ES modules, Node's resolution, and every file a module. Monaco names only some of them.
typescriptDefaults.setCompilerOptions({
  strict: true,
  target: 9 as never,
  module: 99,
  moduleResolution: 2,
  moduleDetection: 3,
  lib: ["lib.es2024.d.ts", "lib.dom.d.ts", "lib.dom.iterable.d.ts"],
});
// The page supplies completions and errors itself. Signature help is off, since it prints the data's whole type.
typescriptDefaults.setModeConfiguration({
  hovers: true,
  documentHighlights: true,
  documentRangeFormattingEdits: true,
  rename: true,
});
typescriptDefaults.addExtraLib(EMBEDDED.declarations, LIBRARY_FILE);
typescriptDefaults.addExtraLib(GLOBALS, GLOBALS_FILE);

/** Has the compiler infer the type of `data`. Without JSON the type is `any`, so that no path is called wrong. */
export function declareData(json: string): void {
  // The value is printed afresh, so that nothing pasted is taken for code.
  const declaration = json === "" ? ": any" : ` = ${JSON.stringify(JSON.parse(json))}`;
  typescriptDefaults.addExtraLib(`export let sample${declaration};`, "file:///data.ts");
}

export async function connectCompiler(): Promise<Compiler> {
  const workerFor = await getTypeScriptWorker();
  const worker = (await workerFor(monaco.Uri.parse(CODE_FILE))) as unknown as Compiler & {
    updateExtraLibs(libraries: unknown): Promise<void>;
  };
  // Monaco sends these in its own time, which may be after the next request.
  await worker.updateExtraLibs(typescriptDefaults.getExtraLibs());
  return worker;
}
