// Reading the JSON in the data editor, and marking places in it.
import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import * as monaco from "monaco-editor/editor.js";
import type { Editor } from "./editors.js";

export interface DataPane {
  /** The data, or where and why the text is no JSON. */
  read(): { value: unknown; json: string } | { problem: string };
  mark(places: string[][]): void;
}

export function createDataPane(editor: Editor): DataPane {
  const model = editor.getModel() as monaco.editor.ITextModel;
  const marks = editor.createDecorationsCollection();
  let tree: Node | undefined;

  const rangeOf = ({ offset, length }: { offset: number; length: number }): monaco.Range =>
    monaco.Range.fromPositions(model.getPositionAt(offset), model.getPositionAt(offset + length));

  function explain(error: ParseError, text: string): string {
    const range = rangeOf(error);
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
      if (text.trim() === "") return { value: null, json: "null" };
      try {
        tree = parseTree(text, errors, { disallowComments: true });
        return errors[0] ? { problem: explain(errors[0], text) } : { value: JSON.parse(text), json: text };
      } catch (error) {
        return { problem: `This cannot be read: ${(error as Error).message}.` };
      }
    },
    mark(places) {
      const ranges = places.flatMap((keys) => keys.reduce(childAt, tree) ?? []).map(rangeOf);
      const overviewRuler = { color: "#e0a100", position: monaco.editor.OverviewRulerLane.Center };
      marks.set(ranges.map((range) => ({ range, options: { className: "matched", overviewRuler } })));
      if (ranges[0] && !editor.hasTextFocus())
        editor.revealLineInCenterIfOutsideViewport(ranges[0].startLineNumber);
    },
  };
}

/** What JavaScript allows and JSON does not is named, since the parser only says what it expected. */
function causeOf({ error, offset }: ParseError, text: string): string {
  const [before, rest] = [text.slice(0, offset).trimEnd(), text.slice(offset)];
  if (/^\/[/*]/.test(rest)) return "a comment";
  if (before.endsWith(",") && /^[\]}]/.test(rest)) return "a trailing comma before the bracket";
  if (/[{,]$/.test(before) && /^([\p{L}\d_$-]+|'[^'\n]*')\s*:/u.test(rest))
    return "a key without double quotes";
  return printParseErrorCode(error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
}

/** Of two properties with one name, the last counts, as in `JSON.parse`. */
function childAt(node: Node | undefined, key: string): Node | undefined {
  if (node?.type === "array") return node.children?.[Number(key)];
  return node?.children?.filter((property) => property.children?.[0]?.value === key).at(-1)?.children?.[1];
}
