// The list of statements, each with its type and value. All of it is set as text, never as markup.
import type { Analysis, Outcome, Statement } from "../messages.js";

export interface Results {
  show(analysis: Analysis): void;
  add(outcome: Outcome): void;
  /** Chooses the statement at this offset in the code, if there is one. */
  followCursor(offset: number): void;
}

interface Row {
  statement: Statement;
  button: HTMLElement;
  places: string[][];
}

function element(tag: string, className: string, text = ""): HTMLElement {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

function line(label: string, className: string, text: string): HTMLElement {
  const row = element("span", "line");
  row.append(element("span", "label", label), element("code", className, text));
  return row;
}

export function createResults(list: HTMLElement, mark: (places: string[][]) => void): Results {
  let rows: Row[] = [];
  let chosen = 0;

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

  function createRow(statement: Statement, index: number): Row {
    const button = element("button", "result");
    const { source, type, errors } = statement;
    button.append(
      element("code", "source", source),
      ...(errors.length > 0
        ? errors.map((error) => line("error", "problem", error))
        : [line("type", "type", type)]),
    );
    button.onclick = () => choose(index);
    return { statement, button, places: [] };
  }

  return {
    show({ statements, errors }) {
      rows = statements.map(createRow);
      const items = [
        ...errors.map((error) => line("error", "problem", error)),
        ...rows.map((row) => row.button),
      ];
      if (items.length === 0)
        items.push(element("p", "empty", "Each expression that you write shows its type and value here."));
      list.replaceChildren(
        ...items.map((content) => {
          const item = element("li", "");
          item.append(content);
          return item;
        }),
      );
      refreshMarks();
    },
    add({ index, text, threw, places }) {
      const row = rows[index];
      if (!row) return;
      row.places = places;
      row.button.append(line(threw ? "throws" : "value", threw ? "thrown" : "value", text));
      refreshMarks();
    },
    followCursor(offset) {
      const index = rows.findIndex(({ statement }) => statement.start <= offset && offset <= statement.end);
      if (index >= 0 && index !== chosen) choose(index);
    },
  };
}
