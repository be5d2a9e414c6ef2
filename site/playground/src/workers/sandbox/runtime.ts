// Goes before the user's code in its worker, and provides `data` and keytrail.
import type { Report } from "../../messages.js";
import { captureConsole } from "./console.js";
import { printThrown } from "./print.js";
import { Trace } from "./trace.js";
import { watchLibrary } from "./watched-library.js";

type Program = (trace: Trace, exports: object, require: (name: string) => unknown) => Promise<void>;

const report = (message: Report): void => postMessage(message);

async function run(json: string, inScope: (variables: object) => Program): Promise<void> {
  const data: unknown = json === "" ? undefined : JSON.parse(json);
  const trace = new Trace((outcome) => report({ outcome }));
  const library = watchLibrary(data, (keys) => trace.match(keys));
  Object.assign(globalThis, library, { data });
  captureConsole(trace);

  function load(name: string): unknown {
    if (name !== "keytrail") throw new Error(`Only keytrail can be imported here, not "${name}"`);
    return library;
  }

  try {
    await inScope(trace.variables)(trace, {}, load);
    report({ done: true });
  } catch (error) {
    report({ failure: printThrown(error) });
  }
}

Object.assign(globalThis, { __run: run });
