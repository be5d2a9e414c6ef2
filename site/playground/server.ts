import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { context } from "esbuild";
import { buildPlayground } from "./build.js";

export interface Server {
  url: string;
  close(): Promise<void>;
}

/** The page links to the manual at `../`. Building the whole site is slow, so its Markdown sources stand in for it. */
function writeManual(root: string): void {
  const docs = fileURLToPath(new URL("../../docs", import.meta.url));
  const pages = fs.readdirSync(docs).filter((name) => name.endsWith(".md"));
  for (const name of pages) fs.copyFileSync(path.join(docs, name), path.join(root, name));
  fs.writeFileSync(
    path.join(root, "index.html"),
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>keytrail manual</title>
<meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
<body style="max-width: 40em; margin: 2em auto; padding: 0 1em; font: 16px/1.6 system-ui">
<h1>keytrail manual</h1>
<p>These are the manual's pages as plain text. Run <code>npm run site</code> to read them with live types,
or go back to the <a href="playground/">playground</a>.
<ul>${pages.map((name) => `<li><a href="${name}">${name}</a>`).join("")}</ul>`,
  );
}

/** Builds the page into a temporary folder, and serves it to this machine alone. Port 0 is any free port. */
export async function startPlayground(port?: number): Promise<Server> {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "keytrail-playground-"));
  await buildPlayground(path.join(root, "playground"));
  writeManual(root);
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
