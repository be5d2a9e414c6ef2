import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { context } from "esbuild";
import { buildPlayground } from "./build.js";

export interface Server {
  url: string;
  close(): Promise<void>;
}

/** Builds the page into a temporary folder, and serves it to this machine alone. Port 0 is any free port. */
export async function startPlayground(port?: number): Promise<Server> {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "keytrail-playground-"));
  await buildPlayground(path.join(root, "playground"));
  const server = await context({});
  const served = await server.serve({
    servedir: root,
    host: "127.0.0.1",
    ...(port === undefined ? {} : { port }),
  });
  return {
    url: `http://127.0.0.1:${served.port}/playground/`,
    async close() {
      await server.dispose();
      fs.rmSync(root, { recursive: true, force: true });
    },
  };
}
