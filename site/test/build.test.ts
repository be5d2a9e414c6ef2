// Builds small manuals with the site's own configuration, to see what the build accepts and refuses.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { scratch, site } from "../manual/folders.js";

const CONFIG = `import { manualConfig } from "../../../../manual/config.js";
export default manualConfig(process.cwd() + "/..", { Pages: ["docs/getting-started.md", "docs/api.md"] });`;

function build(text, moreFiles = {}) {
  fs.mkdirSync(scratch, { recursive: true });
  const folder = fs.mkdtempSync(path.join(scratch, "manual-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const files = {
    "site/.vitepress/config.mts": CONFIG,
    "site/pages/index.md": "# Home",
    "docs/api.md": "# API\n\n## `get` and [] in 1.0",
    "docs/getting-started.md": `# Start\n\n${text}\n`,
    ...moreFiles,
  };
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [path.join(site, "node_modules/vitepress/bin/vitepress.js"), "build"],
    { cwd: path.join(folder, "site"), encoding: "utf8", timeout: 280_000, killSignal: "SIGKILL" },
  );
  const html = () => fs.readFileSync(path.join(folder, "site/dist/getting-started.html"), "utf8");
  return { status, output: stdout + stderr, html };
}

const example = (code) => `\`\`\`ts\nimport { get } from "keytrail";\n${code}\n\`\`\``;

test("a git host's anchors and braces mean the same on the site", () => {
  const { status, output, html } = build("[Link](api.md#get-and--in-10) `{{ a.b }}` {{ c.d }} gives {id=1}");
  expect(status, output).toBe(0);
  expect(html()).toContain("<code>{{ a.b }}</code> {{ c.d }} gives {id=1}");
});

test.each([
  ["a dead link", "[Link](gone.md)", /dead link.*gone/is],
  ["a dead anchor", "[Link](api.md#gone)", /getting-started.html links to .*api.html#gone/],
  ["an error that no example expects", example('get({ a: 1 }, "b");'), /getting-started.md is wrong.*'"b"'/s],
  [
    "an expected error that is absent",
    example('// @ts-expect-error\nget({ a: 1 }, "a");'),
    /should not compile/,
  ],
])("%s fails the build", (_fault, text, message) => {
  const { status, output } = build(text);
  expect(output).toMatch(message);
  expect(status).toBe(1);
});

test("a page that the sidebar lacks fails the build", () => {
  const { status, output } = build("", { "docs/new.md": "# New" });
  expect(output).toContain("The sidebar lacks docs/new.md");
  expect(status).toBe(1);
});
