// Reading the JSON in the data editor, and marking places in it.
import { type Node, type ParseError, parseTree } from "jsonc-parser";
import * as monaco from "monaco-editor/editor.js";
import { type Editor, rangeOf } from "../editor/editors.js";
import { causeOf } from "./json-errors.js";

export interface DataPane {
  /** The data, or where and why the text is no JSON. A blank pane gives `""`. */
  read(): { json: string } | { problem: string };
  mark(places: string[][]): void;
}

export function createDataPane(editor: Editor): DataPane {
  const model = editor.getModel() as monaco.editor.ITextModel;
  const marks = editor.createDecorationsCollection();
  let tree: Node | undefined;

  const rangeAt = ({ offset, length }: { offset: number; length: number }): monaco.Range =>
    rangeOf(model, { start: offset, end: offset + length });

  function explain(error: ParseError, text: string): string {
    const range = rangeAt(error);
    const message = causeOf(error, text);
    monaco.editor.setModelMarkers(model, "json", [
      { ...range, message, severity: monaco.MarkerSeverity.Error },
    ]);
    return `This is not JSON: ${message} at line ${range.startLineNumber}, column ${range.startColumn}.`;
  }

  return {
    read() {
      // A byte order mark becomes a space, so that every offset stays as it is.
      const text = model.getValue().replace(/^\uFEFF/, " ");
      const errors: ParseError[] = [];
      monaco.editor.setModelMarkers(model, "json", []);
      tree = undefined;
      if (text.trim() === "") return { json: "" };
      try {
        tree = parseTree(text, errors, { disallowComments: true });
        if (errors[0]) return { problem: explain(errors[0], text) };
        return { json: text };
      } catch (error) {
        return { problem: `This cannot be read: ${(error as Error).message}.` };
      }
    },
    mark(places) {
      const ranges = places.flatMap((keys) => keys.reduce(childAt, tree) ?? []).map(rangeAt);
      const overviewRuler = { color: "#e0a100", position: monaco.editor.OverviewRulerLane.Center };
      marks.set(ranges.map((range) => ({ range, options: { className: "matched", overviewRuler } })));
      if (ranges[0] && !editor.hasTextFocus())
        editor.revealLineInCenterIfOutsideViewport(ranges[0].startLineNumber);
    },
  };
}

/** Of two properties with one name, the last counts, as in `JSON.parse`. */
function childAt(node: Node | undefined, key: string): Node | undefined {
  if (node?.type === "array") return node.children?.[Number(key)];
  return node?.children?.filter((property) => property.children?.[0]?.value === key).at(-1)?.children?.[1];
}
