// Runs the user's code in the sandbox, one program at a time.
import type { Outcome, Report } from "../messages.js";

const TIME_LIMIT_SECONDS = 10;

interface Listener {
  onOutcome(outcome: Outcome): void;
  /** With a message if the program did not reach its end. */
  onEnd(failure?: string): void;
}

export interface Runner {
  /** `json` is empty if there is no data. */
  run(program: string, json: string, listener: Listener): void;
  stop(): void;
}

/**
 * `with` lets each statement see the variables of the others, although each is in a `try` block of its own.
 * Strict code cannot use `with`, so the runtime, which is strict, is in a function too.
 */
function scriptFor(program: string, json: string): string {
  return `(() => {\n${EMBEDDED.runtime}\n})();
__run(${JSON.stringify(json)}, (__variables) => {
  with (__variables) return async function (__trace, exports, require) {\n${program}\n};
});`;
}

export async function createRunner(): Promise<Runner> {
  const frame = Object.assign(document.createElement("iframe"), { src: "sandbox.html", hidden: true });
  frame.sandbox.add("allow-scripts");
  await new Promise((loaded) => {
    frame.onload = loaded;
    document.body.append(frame);
  });
  let channel: MessageChannel | undefined;
  let timer = 0;

  function stop(): void {
    clearTimeout(timer);
    channel?.port1.close();
    frame.contentWindow?.postMessage(undefined, "*");
  }

  function run(program: string, json: string, { onOutcome, onEnd }: Listener): void {
    let isDone = false;
    const fail = (failure: string): void => {
      stop();
      if (!isDone) onEnd(failure);
    };
    stop();
    channel = new MessageChannel();
    // The user's code can post anything, so nothing here is taken for more than text.
    channel.port1.onmessage = ({ data }: MessageEvent<Report | undefined>) => {
      const report = Object(data) as Report;
      if ("outcome" in report && Array.isArray(report.outcome?.places)) onOutcome(report.outcome);
      else if ("failure" in report) fail(String(report.failure));
      else if ("done" in report) {
        // The worker lives on until the time limit, since a timer or a promise may still log.
        isDone = true;
        onEnd();
      }
    };
    timer = window.setTimeout(
      fail,
      TIME_LIMIT_SECONDS * 1000,
      `Stopped after ${TIME_LIMIT_SECONDS} seconds.`,
    );
    frame.contentWindow?.postMessage(scriptFor(program, json), "*", [channel.port2]);
  }

  return { run, stop };
}
