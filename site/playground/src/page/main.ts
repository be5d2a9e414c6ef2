// Connects the parts of the page to each other and to its buttons.
import "./styles/colours.css";
import "./styles/layout.css";
import "./styles/controls.css";
import "./styles/results.css";
import { connectJsonDialog } from "./data/json-dialog.js";
import { jsonOf, typedFrom } from "./data/samples.js";
import { byId } from "./dom.js";
import { provideCompletions } from "./editor/completion.js";
import { followPageTheme } from "./editor/editor-theme.js";
import { createEditors, replaceText } from "./editor/editors.js";
import { createEvaluator } from "./evaluator.js";
import { examples } from "./examples.js";
import type { Typed } from "./link.js";
import { createMenus } from "./menus.js";
import { createRunner } from "./runner.js";
import type { Draft } from "./work/drafts.js";
import { Workspace } from "./work/workspace.js";

/** How long typing must pause before the work is saved, checked and run. */
const PAUSE_MS = 250;

// The editors come last, so that nothing can be typed before the page is ready to keep it.
const runner = await createRunner();
const editors = createEditors(byId("code"), byId("data"));
const evaluator = createEvaluator(editors, runner);
const workspace = new Workspace({ read, show, warn: showNotice }, Object.values(examples)[0] as Typed);
const menus = createMenus({
  onExample: (example) => workspace.open(example, true),
  onDraft: (id) => workspace.openDraft(id),
  onSample: (sample) => workspace.open({ code: editors.code.getValue(), sample }, workspace.isTrusted),
});
let timer = 0;

function read(): Typed {
  return typedFrom(editors.code.getValue(), editors.data.getValue());
}

function show(typed: Typed, wayBack: Draft | undefined): void {
  replaceText(editors.code, typed.code);
  replaceText(editors.data, jsonOf(typed));
  document.body.classList.toggle("without-data", jsonOf(typed) === "");
  showNotice(
    workspace.isTrusted ? "" : "This code came from a link, and has not been run. Read it, then press Run.",
  );
  byId("way-back").hidden = !wayBack;
  byId("go-back").onclick = () => {
    if (wayBack) workspace.openDraft(wayBack.id);
    // The button is gone now, so the keyboard needs another place.
    byId("example").focus();
  };
  menus.update(typed, workspace.draft);
  refreshSoon();
}

function showNotice(text: string): void {
  Object.assign(byId("notice"), { textContent: text, hidden: !text });
}

function refresh(): void {
  clearTimeout(timer);
  workspace.save();
  menus.update(read(), workspace.draft);
  if (editors.data.getValue() !== "") document.body.classList.remove("without-data");
  void evaluator.evaluate(workspace.isTrusted);
}

function refreshSoon(): void {
  evaluator.interrupt("busy", "Checking…");
  clearTimeout(timer);
  timer = window.setTimeout(refresh, PAUSE_MS);
}

function run(): void {
  workspace.trust();
  showNotice("");
  refresh();
}

function stop(): void {
  clearTimeout(timer);
  workspace.save();
  evaluator.interrupt("waiting", "Stopped");
}

async function share(): Promise<void> {
  workspace.save();
  if (!location.hash) return showNotice("Your data is too large for a link.");
  try {
    await navigator.clipboard.writeText(location.href);
    showNotice("The link is copied. It holds your code and your data.");
  } catch {
    showNotice("Copy the link from the address bar. It holds your code and your data.");
  }
}

byId("run").onclick = run;
byId("stop").onclick = stop;
byId("share").onclick = share;
byId("forget").onclick = () => {
  if (confirm("Remove all of your saved work from this browser?")) workspace.forgetDrafts();
};
connectJsonDialog((json) => {
  workspace.open({ code: editors.code.getValue(), json }, workspace.isTrusted);
  workspace.noteEdit();
});
// Captured, or the editor would take it for a new line.
addEventListener(
  "keydown",
  (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    const dialogForm = document.querySelector<HTMLFormElement>("dialog[open] form");
    if (dialogForm) dialogForm.requestSubmit();
    else run();
  },
  true,
);
for (const editor of [editors.code, editors.data]) {
  editor.onDidChangeModelContent(({ isFlush }) => {
    // A flush is `replaceText`, and anything else is the user.
    if (isFlush) return;
    workspace.noteEdit();
    refreshSoon();
  });
}

followPageTheme();
provideCompletions();
workspace.start();
