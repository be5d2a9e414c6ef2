// Checks the code against the data, runs it, and shows the outcome.
import { createDataPane } from "./data/data-pane.js";
import { byId } from "./dom.js";
import { connectCompiler, declareData } from "./editor/compiler.js";
import { type Editors, underlineErrors } from "./editor/editors.js";
import { createResults } from "./results.js";
import type { Runner } from "./runner.js";

type State = "busy" | "running" | "done" | "failed" | "waiting";

export interface Evaluator {
  /** Checks the code, and runs it if `mayRun`. */
  evaluate(mayRun: boolean): Promise<void>;
  /** Drops the check or the run that is under way, and shows this status instead. */
  interrupt(state: State, text: string): void;
}

export function createEvaluator(editors: Editors, runner: Runner): Evaluator {
  const [status, dataProblem] = [byId("status"), byId("data-problem")];
  const dataPane = createDataPane(editors.data);
  const results = createResults(byId("results"), dataPane.mark);
  /** Counts the interruptions, so that a late answer about older text is dropped. */
  let revision = 0;

  function setStatus(state: State, text: string): void {
    status.dataset.state = state;
    status.textContent = text;
  }

  function interrupt(state: State, text: string): void {
    revision++;
    runner.stop();
    setStatus(state, text);
  }

  /** Without data, any type or error would be about data that is no longer there. */
  function awaitData(state: State, text: string): void {
    underlineErrors(editors.code, []);
    results.explain("The types and values appear when the data pane holds JSON.");
    setStatus(state, text);
  }

  async function evaluate(mayRun: boolean): Promise<void> {
    interrupt("busy", "Checking…");
    const started = revision;
    const data = dataPane.read();
    declareData("json" in data ? data.json : "");
    dataProblem.hidden = "json" in data;
    if ("problem" in data) {
      dataProblem.textContent = data.problem;
      return awaitData("failed", "Not run: mend the JSON first");
    }

    const analysis = await connectCompiler()
      .then((compiler) => compiler.analyse(editors.code.getValue()))
      .catch(
        (error: unknown) =>
          new Error(`The compiler failed: ${error instanceof Error ? error.message : error}`),
      );
    if (started !== revision) return;
    if (analysis instanceof Error) return setStatus("failed", analysis.message);
    if (analysis.usesData && data.json === "") return awaitData("waiting", "Not run: there is no data");
    underlineErrors(editors.code, analysis.errors);
    results.show(analysis);
    if (!mayRun) return setStatus("waiting", "Not run yet");
    if (analysis.program === undefined) return setStatus("failed", "Not run: the code has a syntax error");
    setStatus("running", "Running…");
    runner.run(analysis.program, data.json, {
      onOutcome: results.add,
      onEnd: (failure) => setStatus(failure ? "failed" : "done", failure ?? "Up to date"),
    });
  }

  editors.code.onDidChangeCursorPosition(({ position }) =>
    results.followCursor(editors.code.getModel()?.getOffsetAt(position) ?? 0),
  );
  return { evaluate, interrupt };
}
