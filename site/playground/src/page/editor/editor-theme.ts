// Gives the editors the colours of the page's style sheet.
import * as monaco from "monaco-editor/editor.js";

const root = document.documentElement;

function colour(name: string): string {
  const value = getComputedStyle(root).getPropertyValue(`--${name}`).trim();
  // The build shortens a colour such as white to three digits, which Monaco does not take.
  return value.replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
}

/** The page's colour for each of Monaco's tokens. */
const TOKENS = {
  "": "text",
  comment: "quiet",
  delimiter: "text",
  keyword: "keyword",
  "keyword.json": "type",
  number: "type",
  string: "string",
  "string.key.json": "type",
  "string.value.json": "string",
  type: "type",
};

/** The page's colour for each part of an editor. */
const PARTS = {
  "editor.background": "panel",
  "editor.foreground": "text",
  "editor.placeholder.foreground": "quiet",
  "editorLineNumber.foreground": "quiet",
  "editorLineNumber.activeForeground": "text",
  "editorOverviewRuler.background": "panel",
  "editorWidget.background": "popup",
  "editorWidget.border": "line",
  "editorSuggestWidget.selectedForeground": "text",
  "editorSuggestWidget.selectedIconForeground": "text",
  "editorSuggestWidget.selectedBackground": "selected",
  "editorSuggestWidget.highlightForeground": "accent",
  "editorSuggestWidget.focusHighlightForeground": "accent",
  "menu.background": "popup",
  "menu.foreground": "text",
  "menu.border": "line",
  "menu.selectionBackground": "selected",
  "menu.selectionForeground": "text",
  focusBorder: "accent",
  // The manual gives brackets no colours of their own.
  ...Object.fromEntries([1, 2, 3].map((level) => [`editorBracketHighlight.foreground${level}`, "text"])),
};

function applyTheme(): void {
  monaco.editor.defineTheme("page", {
    base: root.classList.contains("dark") ? "vs-dark" : "vs",
    inherit: true,
    rules: Object.entries(TOKENS).map(([token, name]) => ({ token, foreground: colour(name) })),
    colors: Object.fromEntries(Object.entries(PARTS).map(([part, name]) => [part, colour(name)])),
  });
  monaco.editor.setTheme("page");
}

export function followPageTheme(): void {
  applyTheme();
  new MutationObserver(applyTheme).observe(root, { attributeFilter: ["class"] });
}
