// Builds the static page from the library's own build.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { WebhookDefinition } from "@octokit/webhooks-examples";
import { type BuildOptions, build } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));
const read = (file: string): string => fs.readFileSync(path.join(here, file), "utf8");

const shared: BuildOptions = {
  absWorkingDir: here,
  bundle: true,
  minify: true,
  alias: { keytrail: "../../dist/index.js" },
  logLevel: "warning",
};

/** Names are kept, since the user's code can print a function or an error of keytrail's. */
async function bundleToText(entry: string): Promise<string> {
  const { outputFiles } = await build({ ...shared, entryPoints: [entry], write: false, keepNames: true });
  return outputFiles[0]?.text ?? "";
}

/**
 * GitHub's own examples, as @octokit/webhooks-examples publishes them under the MIT licence.
 * Links refer to a sample by its name, so a name must never change.
 */
function samples(): Record<string, unknown> {
  const webhooks: WebhookDefinition[] = createRequire(import.meta.url)("@octokit/webhooks-examples");
  const example = (event: string, action: string): unknown =>
    webhooks
      .find(({ name }) => name === event)
      ?.examples.find((each) => "action" in each && each.action === action);
  return {
    "GitHub workflow job": example("workflow_job", "completed"),
    "GitHub pull request": example("pull_request", "labeled"),
    "keytrail's package.json": JSON.parse(read("../../package.json")),
  };
}

/** Replaces the folder's contents with the page, which works at any address. */
export async function buildPlayground(folder: string): Promise<void> {
  const outdir = path.resolve(folder);
  fs.rmSync(outdir, { recursive: true, force: true });
  const embedded = {
    declarations: read("../../dist/index.d.cts"),
    runtime: await bundleToText("src/workers/sandbox/runtime.ts"),
    samples: samples(),
  };
  await build({
    ...shared,
    entryPoints: {
      main: "src/page/main.ts",
      compiler: "src/workers/compiler/worker.ts",
      editor: "monaco-editor/editor/editor.worker.js",
    },
    outdir,
    format: "esm",
    loader: { ".ttf": "file" },
    define: { EMBEDDED: JSON.stringify(embedded) },
  });
  fs.writeFileSync(path.join(outdir, "appearance.js"), await bundleToText("src/page/appearance.ts"));
  fs.writeFileSync(path.join(outdir, "index.html"), read("src/index.html"));

  // The policy is in the page, so that it holds on any host. A worker inherits it, and can then reach nothing.
  const relay = await bundleToText("src/workers/sandbox/relay.ts");
  const hash = createHash("sha256").update(relay).digest("base64");
  const policy = `default-src 'none'; script-src 'sha256-${hash}'; worker-src blob:`;
  fs.writeFileSync(
    path.join(outdir, "sandbox.html"),
    `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${policy}"><title>Sandbox</title><script>${relay}</script>`,
  );
}
