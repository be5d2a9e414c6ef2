import "./style.css";
import { isOwnLink, readLink, saveLink } from "./address.js";
import { createDataPane } from "./data-pane.js";
import { analyse, createEditors, declareData, replaceText } from "./editors.js";
import { type Example, examples } from "./examples.js";
import type { Typed } from "./link.js";
import { createResults } from "./results.js";
import { createRunner } from "./runner.js";

/** How long typing must pause before the code is checked and run. */
const PAUSE_MS = 250;

const byId = <Found extends HTMLElement>(id: string): Found => document.getElementById(id) as Found;
const [exampleMenu, sampleMenu] = [byId<HTMLSelectElement>("example"), byId<HTMLSelectElement>("sample")];
const [status, notice, dataProblem] = [byId("status"), byId("notice"), byId("data-problem")];

const editors = createEditors(byId("code"), byId("data"));
const dataPane = createDataPane(editors.data);
const results = createResults(byId("results"), dataPane.mark);
const runner = await createRunner();
const sampleTexts = new Map(
  Object.entries(EMBEDDED.samples).map(([name, value]) => [name, JSON.stringify(value, null, 2)]),
);

/** Code from someone else's link is checked, but not run until that is asked for. */
let isTrusted = true;
/** Counts the changes, so that a late answer about older text is dropped. */
let revision = 0;
let timer = 0;

function setStatus(state: "busy" | "running" | "done" | "failed" | "waiting", text: string): void {
  status.dataset.state = state;
  status.textContent = text;
}

function showNotice(text: string): void {
  notice.textContent = text;
  notice.hidden = !text;
}

function save(): void {
  const [code, json] = [editors.code.getValue(), editors.data.getValue()];
  const sample = [...sampleTexts].find(([, text]) => text === json)?.[0];
  sampleMenu.value = sample ?? "";
  exampleMenu.value =
    Object.entries(examples).find(([, each]) => each.code === code && each.sample === sample)?.[0] ?? "";
  saveLink(sample ? { code, sample } : { code, json }, isTrusted);
}

function interrupt(): void {
  revision++;
  clearTimeout(timer);
  runner.stop();
}

async function refresh(): Promise<void> {
  interrupt();
  const started = revision;
  save();
  const data = dataPane.read();
  dataProblem.hidden = "value" in data;
  if ("value" in data) declareData(data.value);
  else dataProblem.textContent = data.problem;

  const analysis = await analyse().catch((error: Error) => error);
  if (started !== revision) return;
  if (analysis instanceof Error) return setStatus("failed", `The compiler failed: ${analysis.message}`);
  results.show(analysis);
  if (!isTrusted) return setStatus("waiting", "Not run yet");
  if (!("value" in data)) return setStatus("failed", "Not run: mend the JSON first");
  if (analysis.program === undefined) return setStatus("failed", "Not run: the code has a syntax error");
  setStatus("running", "Running…");
  runner.run(analysis.program, data.json, {
    onOutcome: results.add,
    onEnd: (failure) => setStatus(failure ? "failed" : "done", failure ?? "Up to date"),
  });
}

function refreshSoon(): void {
  interrupt();
  setStatus("busy", "Checking…");
  timer = window.setTimeout(refresh, PAUSE_MS);
}

function load(typed: Typed, trusted: boolean): void {
  isTrusted = trusted;
  showNotice(trusted ? "" : "This code came from a link, and has not been run. Read it, then press Run.");
  replaceText(editors.code, typed.code);
  replaceText(editors.data, "json" in typed ? typed.json : (sampleTexts.get(typed.sample) as string));
  refreshSoon();
}

function loadLink(): void {
  const typed = readLink();
  if (typed) load(typed, isOwnLink());
  else if (location.hash) showNotice("This link is damaged, so what it held could not be restored.");
}

function run(): void {
  isTrusted = true;
  showNotice("");
  void refresh();
}

async function share(): Promise<void> {
  save();
  try {
    await navigator.clipboard.writeText(location.href);
    showNotice("The link is copied. It holds your code and your data.");
  } catch {
    showNotice("Copy the link from the address bar. It holds your code and your data.");
  }
}

exampleMenu.append(...Object.keys(examples).map((name) => new Option(name)));
sampleMenu.append(...[...sampleTexts.keys()].map((name) => new Option(name)));
exampleMenu.onchange = () => load(examples[exampleMenu.value] as Example, true);
sampleMenu.onchange = () => replaceText(editors.data, sampleTexts.get(sampleMenu.value) as string);
byId("run").onclick = run;
byId("share").onclick = share;
byId("stop").onclick = () => {
  interrupt();
  setStatus("waiting", "Stopped");
};
addEventListener("hashchange", loadLink);
// Captured, or the editor would take it for a new line.
addEventListener(
  "keydown",
  (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    run();
  },
  true,
);
editors.code.onDidChangeModelContent(refreshSoon);
editors.data.onDidChangeModelContent(refreshSoon);
editors.code.onDidChangeCursorPosition(({ position }) =>
  results.followCursor(editors.code.getModel()?.getOffsetAt(position) ?? 0),
);

if (!readLink()) load(Object.values(examples)[0] as Example, true);
loadLink();
