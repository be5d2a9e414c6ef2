// The list of statements, each with its type, its errors, what it logged and its value.
import type { Analysis, CompileError, Outcome, Statement } from "../messages.js";
import { element } from "./dom.js";

export interface Results {
  show(analysis: Analysis): void;
  /** Shows a sentence instead of any statement. */
  explain(reason: string): void;
  add(outcome: Outcome): void;
  /** Chooses the statement at this offset in the code, and scrolls to its row. */
  followCursor(offset: number): void;
}

interface Row {
  statement: Statement;
  item: HTMLElement;
  button: HTMLElement;
  places: string[][];
}

const LABELS = {
  type: "type",
  problem: "error",
  expected: "expected error",
  value: "value",
  thrown: "throws",
  skipped: "not run",
  log: "logs",
  warning: "logs",
};

/** The row for what timers and promises log after the last statement. */
const AFTERWARDS: Statement = { start: -1, end: -1, source: "Afterwards", type: undefined };

function line(kind: keyof typeof LABELS, text: string): HTMLElement {
  const row = element("span", "line");
  row.append(element("span", "label", LABELS[kind]), element("code", kind, text));
  return row;
}

function itemOf(content: HTMLElement): HTMLElement {
  const item = element("li", "");
  item.append(content);
  return item;
}

export function createResults(list: HTMLElement, mark: (places: string[][]) => void): Results {
  let rows: Row[] = [];
  let chosen = 0;
  let cursor = 0;

  /** A statement with no match, as one is while it is typed, leaves the marks to the first that has some. */
  function refreshMarks(): void {
    const marked = rows[chosen]?.places.length ? rows[chosen] : rows.find((row) => row.places.length > 0);
    for (const row of rows) row.button.setAttribute("aria-pressed", String(row === marked));
    mark(marked?.places ?? []);
  }

  function choose(index: number): void {
    chosen = index;
    refreshMarks();
  }

  /** Only the list scrolls. On a phone, `scrollIntoView` would scroll the page away from the editor. */
  function revealChosen(): void {
    const item = rows[chosen]?.item;
    if (!item || item.hidden) return;
    const showsBottom = item.offsetTop + item.offsetHeight - list.clientHeight;
    list.scrollTop = Math.min(Math.max(list.scrollTop, showsBottom), item.offsetTop);
  }

  /** Between two statements, the cursor belongs to the one above it. */
  function indexAtCursor(): number {
    const begun = rows.filter(({ statement }) => statement !== AFTERWARDS && statement.start <= cursor);
    return Math.max(begun.length - 1, 0);
  }

  function createRow(statement: Statement, errors: CompileError[], index: number): Row {
    const lines = errors.map(({ isExpected, message }) => line(isExpected ? "expected" : "problem", message));
    if (lines.length === 0 && statement.type !== undefined) lines.push(line("type", statement.type));
    const button = element("button", "result");
    button.append(element("code", "source", statement.source), ...lines);
    button.onclick = () => choose(index);
    // A statement such as an import or a loop is listed only when there is something to say about it.
    const item = Object.assign(itemOf(button), { hidden: lines.length === 0 });
    return { statement, item, button, places: [] };
  }

  function explain(reason: string): void {
    rows = [];
    list.replaceChildren(itemOf(element("p", "empty", reason)));
    refreshMarks();
  }

  return {
    explain,
    show({ statements, errors }) {
      if (statements.length === 0 && errors.length === 0)
        return explain("Each expression that you write shows its type and value here.");
      // An error in a comment, such as an unused `@ts-expect-error`, belongs to the statement below the comment.
      const indexOf = ({ start }: CompileError): number => {
        const index = statements.findIndex(({ end }) => start < end);
        return index >= 0 ? index : Math.max(statements.length - 1, 0);
      };
      rows = [...statements, AFTERWARDS].map((statement, index) =>
        createRow(
          statement,
          errors.filter((error) => indexOf(error) === index),
          index,
        ),
      );
      list.replaceChildren(...rows.map(({ item }) => item));
      // A statement that was just typed had no row when the cursor moved into it.
      choose(indexAtCursor());
      revealChosen();
    },
    add({ index, kind, text, places }) {
      const row = rows[index];
      if (!row || !Object.hasOwn(LABELS, kind)) return;
      // A promise reports a second value when it settles.
      if (kind === "value") row.button.querySelector(".line:has(.value)")?.remove();
      row.button.append(line(kind, text));
      row.item.hidden = false;
      if (index <= chosen) revealChosen();
      if (places.length === 0) return;
      row.places = places;
      refreshMarks();
    },
    followCursor(offset) {
      cursor = offset;
      const index = indexAtCursor();
      if (index === chosen) return;
      choose(index);
      revealChosen();
    },
  };
}
