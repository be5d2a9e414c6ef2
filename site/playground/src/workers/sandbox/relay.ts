// Runs in a sandboxed frame, which has no origin and no network. It starts and stops the worker with the user's code.
import type { Report } from "../../messages.js";

let worker: Worker | undefined;

addEventListener("message", ({ source, data: script, ports: [port] }: MessageEvent<string | undefined>) => {
  if (source !== parent) return;
  worker?.terminate();
  if (script === undefined || !port) return;
  const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  worker = new Worker(url);
  URL.revokeObjectURL(url);
  worker.onmessage = ({ data }) => port.postMessage(data);
  worker.onerror = (event) => {
    event.preventDefault();
    port.postMessage({ failure: event.message } satisfies Report);
  };
});
