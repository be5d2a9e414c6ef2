// The two Monaco editors.
import * as monaco from "monaco-editor/editor.js";
import "monaco-editor/features/register.all.js";
import "./syntax-colours.js";
import { jsonDefaults } from "monaco-editor/languages/features/json/register.js";
import { CODE_FILE, type CompileError, type Span } from "../../messages.js";

export type Editor = monaco.editor.IStandaloneCodeEditor;
type Model = monaco.editor.ITextModel;

export interface Editors {
  code: Editor;
  data: Editor;
}

self.MonacoEnvironment = {
  getWorker: (_id, label) =>
    new Worker(label === "typescript" ? "compiler.js" : "editor.js", { type: "module" }),
};

// Colours alone: the page checks the JSON itself, and so needs no worker or schema for it.
jsonDefaults.setModeConfiguration({ tokens: true });

function createEditor(
  host: HTMLElement,
  options: monaco.editor.IStandaloneEditorConstructionOptions,
): Editor {
  return monaco.editor.create(host, {
    automaticLayout: true,
    fixedOverflowWidgets: true,
    fontFamily: getComputedStyle(host).fontFamily,
    fontSize: 13,
    hideCursorInOverviewRuler: true,
    lineHeight: 20,
    lineNumbersMinChars: 3,
    links: false,
    minimap: { enabled: false },
    overviewRulerBorder: false,
    padding: { top: 10, bottom: 10 },
    renderLineHighlightOnlyWhenFocus: true,
    scrollBeyondLastLine: false,
    scrollbar: { alwaysConsumeMouseWheel: false },
    stickyScroll: { enabled: false },
    // Tab leaves the editor, so that the keyboard is never trapped.
    tabFocusMode: true,
    tabSize: 2,
    // The theme's colours do not reach a menu in a shadow root, which then has no background.
    useShadowDOM: false,
    wordBasedSuggestions: "off",
    ...options,
  });
}

export function createEditors(codeHost: HTMLElement, dataHost: HTMLElement): Editors {
  return {
    code: createEditor(codeHost, {
      model: monaco.editor.createModel("", "typescript", monaco.Uri.parse(CODE_FILE)),
      ariaLabel: "TypeScript code",
      // A bracket that closed itself would make `[]`, a whole path with nothing to suggest.
      autoClosingBrackets: "beforeWhitespace",
      folding: false,
      quickSuggestions: { strings: true, other: true, comments: false },
      suggestLineHeight: 24,
      wordWrap: "on",
    }),
    data: createEditor(dataHost, {
      model: monaco.editor.createModel("", "json"),
      ariaLabel: "JSON data",
      lineNumbersMinChars: 4,
      placeholder: "Paste JSON here. The code can read it as data.",
    }),
  };
}

export function rangeOf(model: Model, { start, end }: Span): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

/** Starts a new undo history too. Otherwise undo would put other text in place of this text, and save it. */
export function replaceText(editor: Editor, text: string): void {
  if (editor.getValue() === text) return;
  editor.setValue(text);
  editor.setScrollPosition({ scrollTop: 0, scrollLeft: 0 });
}

export function underlineErrors(editor: Editor, errors: CompileError[]): void {
  const model = editor.getModel() as Model;
  const markers = errors
    .filter(({ isExpected }) => !isExpected)
    .map((error) => ({
      ...rangeOf(model, error),
      message: error.message,
      severity: monaco.MarkerSeverity.Error,
    }));
  monaco.editor.setModelMarkers(model, "typescript", markers);
}
