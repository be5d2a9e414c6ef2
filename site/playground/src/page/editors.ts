// The two Monaco editors, and the compiler behind the first.
import * as keytrail from "keytrail";
import * as monaco from "monaco-editor/editor.js";
import "monaco-editor/features/register.all.js";
import "monaco-editor/languages/definitions/typescript/register.js";
import { jsonDefaults } from "monaco-editor/languages/features/json/register.js";
import {
  getTypeScriptWorker,
  typescriptDefaults,
} from "monaco-editor/languages/features/typescript/register.js";
import type { Analysis } from "../messages.js";

export type Editor = monaco.editor.IStandaloneCodeEditor;

const CODE_URI = monaco.Uri.parse("file:///main.ts");

const GLOBALS = `import * as keytrail from "keytrail";
import { sample } from "./data";
declare global {
  /** The JSON in the data pane. */
  const data: typeof sample;
  ${Object.keys(keytrail)
    .map((name) => `export import ${name} = keytrail.${name};`)
    .join("\n")}
}`;

self.MonacoEnvironment = {
  getWorker: (_id, label) =>
    new Worker(label === "typescript" ? "compiler.js" : "editor.js", { type: "module" }),
};

// The numbers are ES2022, ES modules, Node's resolution, and every file a module. Monaco names only some of them.
typescriptDefaults.setCompilerOptions({
  strict: true,
  target: 9 as never,
  module: 99,
  moduleResolution: 2,
  moduleDetection: 3,
  lib: ["lib.es2022.d.ts", "lib.webworker.d.ts", "lib.webworker.iterable.d.ts"],
});
typescriptDefaults.setDiagnosticsOptions({ noSuggestionDiagnostics: true });
typescriptDefaults.addExtraLib(EMBEDDED.declarations, "file:///node_modules/keytrail/index.d.ts");
typescriptDefaults.addExtraLib(GLOBALS, "file:///globals.d.ts");
// Colours alone: the page checks the JSON itself, and so needs no worker or schema for it.
jsonDefaults.setModeConfiguration({ tokens: true });

const darkScheme = matchMedia("(prefers-color-scheme: dark)");

function followScheme(): void {
  const background = getComputedStyle(document.documentElement).getPropertyValue("--panel").trim();
  // The build shortens a colour such as white to three digits, which Monaco does not take.
  const colors = { "editor.background": background.replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3") };
  monaco.editor.defineTheme("page", {
    base: darkScheme.matches ? "vs-dark" : "vs",
    inherit: true,
    rules: [],
    colors,
  });
  monaco.editor.setTheme("page");
}

function createEditor(host: HTMLElement, model: monaco.editor.ITextModel, ariaLabel: string): Editor {
  return monaco.editor.create(host, {
    model,
    ariaLabel,
    automaticLayout: true,
    fixedOverflowWidgets: true,
    fontFamily: getComputedStyle(host).fontFamily,
    fontSize: 13,
    lineNumbersMinChars: 3,
    minimap: { enabled: false },
    padding: { top: 10, bottom: 10 },
    quickSuggestions: { strings: true, other: true, comments: false },
    scrollBeyondLastLine: false,
    scrollbar: { alwaysConsumeMouseWheel: false },
    stickyScroll: { enabled: false },
    // Tab leaves the editor, so that the keyboard is never trapped.
    tabFocusMode: true,
    tabSize: 2,
    wordBasedSuggestions: "off",
    links: false,
  });
}

export function createEditors(codeHost: HTMLElement, dataHost: HTMLElement): { code: Editor; data: Editor } {
  const code = createEditor(
    codeHost,
    monaco.editor.createModel("", "typescript", CODE_URI),
    "TypeScript code",
  );
  const data = createEditor(dataHost, monaco.editor.createModel("", "json"), "JSON data");
  // A bracket that closed itself would make `[]`, a whole path with nothing to suggest.
  code.updateOptions({ wordWrap: "on", folding: false, autoClosingBrackets: "beforeWhitespace" });
  followScheme();
  darkScheme.addEventListener("change", followScheme);
  // Monaco asks for suggestions after a dot. A filter has more after these.
  code.onDidChangeModelContent(({ changes }) => {
    if (/^[[=]$/.test(changes[0]?.text ?? "") && isInString(code)) {
      setTimeout(() => code.trigger("playground", "editor.action.triggerSuggest", { auto: true }));
    }
  });
  return { code, data };
}

function isInString(editor: Editor): boolean {
  const { lineNumber = 1, column = 1 } = editor.getPosition() ?? {};
  const before =
    editor
      .getModel()
      ?.getLineContent(lineNumber)
      .slice(0, column - 1) ?? "";
  return before.split('"').length % 2 === 0;
}

/** Replaces the text as an edit, so that undo brings back what was there. */
export function replaceText(editor: Editor, text: string): void {
  const model = editor.getModel() as monaco.editor.ITextModel;
  editor.pushUndoStop();
  editor.executeEdits("playground", [{ range: model.getFullModelRange(), text }]);
  editor.pushUndoStop();
  editor.setPosition({ lineNumber: 1, column: 1 });
  editor.setScrollTop(0);
}

/** Has the compiler infer the type of `data`. The value is printed afresh, so that nothing pasted is taken for code. */
export function declareData(value: unknown): void {
  typescriptDefaults.addExtraLib(`export let sample = ${JSON.stringify(value)};`, "file:///data.ts");
}

export async function analyse(): Promise<Analysis> {
  const worker = (await (
    await getTypeScriptWorker()
  )(CODE_URI)) as unknown as {
    updateExtraLibs(libraries: unknown): Promise<void>;
    analyse(file: string): Promise<Analysis>;
  };
  // Monaco sends these in its own time, which may be after this request.
  await worker.updateExtraLibs(typescriptDefaults.getExtraLibs());
  return worker.analyse(CODE_URI.toString());
}
