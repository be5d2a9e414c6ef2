import { spawn } from "node:child_process";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { site } from "../manual/folders.js";
import { launch } from "../playground/chromium.js";

/** Starts the server as `npm run site` does on a fresh clone, and gives its address and all that it has printed. */
function startServer(): Promise<{ url: string; printed: () => string }> {
  const command = [
    path.join(site, "node_modules/vitepress/bin/vitepress.js"),
    "dev",
    "--force",
    "--host",
    "127.0.0.1",
  ];
  const server = spawn(process.execPath, command, {
    cwd: site,
    env: { ...process.env, NODE_ENV: undefined },
  });
  onTestFinished(() => void server.kill("SIGKILL"));
  return new Promise((resolve, reject) => {
    let output = "";
    server.stderr.on("data", (text) => (output += text));
    server.stdout.on("data", (text) => {
      output += text;
      const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(stripVTControlCharacters(output)) ?? [];
      if (url) resolve({ url, printed: () => output });
    });
    server.on("exit", () => reject(new Error(output)));
  });
}

test("the development server has the hovers, the search and the playground", async () => {
  const { url, printed } = await startServer();
  const browser = await launch();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);

  await page.goto(url);
  await page.getByRole("button", { name: "Search" }).click();
  await page.locator("#localsearch-input").fill("wildcards");
  await page.locator(".result[href$='paths.html#wildcards']").click();

  await page.locator("h1#paths").waitFor();
  await page.locator(".twoslash-hover", { hasText: "posts" }).first().hover();
  expect(await page.locator(".twoslash-popup-code").innerText()).toContain("tags: string[]");

  await page.locator(".open-in-playground").first().click();
  expect(await page.locator("#results .value").last().innerText()).toContain("b");
  expect(printed()).not.toMatch(/error|failed/i);
});
