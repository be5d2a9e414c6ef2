// Sends to the page what a browser would write to its console.
import { printArguments, printThrown } from "./print.js";
import type { Trace } from "./trace.js";

export function captureConsole(trace: Trace): void {
  const log = (...values: unknown[]): void => trace.log("log", printArguments(values));
  const warn = (...values: unknown[]): void => trace.log("warning", printArguments(values));
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  const logTime = (label = "default"): void => {
    const start = starts.get(label);
    if (start === undefined) warn(`Timer '${label}' does not exist`);
    else log(`${label}: ${(performance.now() - start).toFixed(1)} ms`);
  };

  Object.assign(console, {
    log,
    info: log,
    debug: log,
    trace: log,
    group: log,
    groupCollapsed: log,
    dir: (value) => log(value),
    table: (value) => log(value),
    warn,
    error: warn,
    assert(condition, ...values) {
      if (!condition) warn(values.length > 0 ? "Assertion failed:" : "Assertion failed", ...values);
    },
    count(label = "default") {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = "default") => counts.delete(label),
    time: (label = "default") => starts.set(label, performance.now()),
    timeLog: logTime,
    timeEnd: logTime,
  } satisfies Partial<Console>);

  addEventListener("error", (event) => {
    event.preventDefault();
    warn(`Uncaught ${printThrown(event.error)}`);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    warn(`Uncaught (in promise) ${printThrown(event.reason)}`);
  });
}
