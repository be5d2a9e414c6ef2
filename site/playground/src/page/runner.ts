// Runs the user's code in the sandbox, one program at a time.
import type { Outcome, Report } from "../messages.js";

const TIME_LIMIT_SECONDS = 10;

export interface Listener {
  onOutcome(outcome: Outcome): void;
  /** With a message if the program did not reach its end. */
  onEnd(failure?: string): void;
}

export interface Runner {
  run(program: string, json: string, listener: Listener): void;
  stop(): void;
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
    const end = (failure?: string): void => {
      stop();
      onEnd(failure);
    };
    stop();
    channel = new MessageChannel();
    // The user's code can post anything, so nothing here is taken for more than text.
    channel.port1.onmessage = ({ data }: MessageEvent<Report | undefined>) => {
      const report = Object(data) as Report;
      if ("outcome" in report && Array.isArray(report.outcome?.places)) onOutcome(report.outcome);
      else if ("failure" in report) end(String(report.failure));
      else if ("done" in report) end();
    };
    timer = window.setTimeout(end, TIME_LIMIT_SECONDS * 1000, `Stopped after ${TIME_LIMIT_SECONDS} seconds.`);
    const script = `${EMBEDDED.runtime}\n__run(${JSON.stringify(json)}, (exports, require) => {\n${program}\n});`;
    frame.contentWindow?.postMessage(script, "*", [channel.port2]);
  }

  return { run, stop };
}
