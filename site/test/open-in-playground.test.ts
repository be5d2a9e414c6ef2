import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { compileFolder, createProject } from "../../tools/compilers.js";
import { withChecks } from "../../tools/examples.js";
import { readHash } from "../playground/src/page/link.js";
import { dist, eventually, open, pages } from "./browser.js";
import { examplesIn, guides, pageOf, read } from "./sources.js";

function linksOf(address) {
  const html = fs.readFileSync(path.join(dist, address), "utf8");
  const hashes = [...html.matchAll(/class="open-in-playground" href="[^#"]+(#[^"]+)"/g)];
  return hashes.map(([, hash]) => ({ hash, code: readHash(hash).code }));
}

const withLinks = pages.filter((address) => linksOf(address).length > 0);

test("one click runs an example, with the data of an earlier example", async () => {
  const page = await open("paths.html");
  await page.locator("div.language-ts", { hasText: '"*.tags[]"' }).getByText("Open in playground").click();
  const row = page.locator("#results li", { hasText: '"*.tags[]"' });
  expect(await row.locator(".value").innerText()).toMatch(/a.+b.+c/s);
  expect(await row.locator(".type").innerText()).toBe("string[]");
});

test("every example has a link, on each page that needs only keytrail", () => {
  const needsMore = /from "(?!keytrail")|\b(process|Buffer)\.|\brequire\(/;
  const plain = guides.filter(
    (file) => !needsMore.test(examplesIn(file).join("")) && !read(file).includes("```tsx"),
  );
  expect(plain).toContain("docs/getting-started.md");
  for (const file of plain) expect.soft(linksOf(pageOf(file)), file).toHaveLength(examplesIn(file).length);
  expect(linksOf("api.html")).toHaveLength(read("docs/api.md").split("**Example**").length - 1);
});

test("the code of every link compiles and gives its stated results, on its own", () => {
  const programs = withLinks.flatMap((address) =>
    linksOf(address).map(({ code }, index) => [`${path.parse(address).name}-${index}.ts`, withChecks(code)]),
  );
  const main = programs.map(([name]) => `await import("./${name.replace(/ts$/, "js")}");`).join("\n");
  const folder = createProject({ ...Object.fromEntries(programs), "main.ts": main }, { types: ["node"] });
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));

  expect(programs.length).toBeGreaterThan(50);
  expect(compileFolder("7", folder).errors).toEqual([]);
  const { status, stderr } = spawnSync(process.execPath, ["--import", "tsx", "main.ts"], {
    cwd: folder,
    encoding: "utf8",
    timeout: 200_000,
    killSignal: "SIGKILL",
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test.each(withLinks)("every link of %s works in the playground", async (address) => {
  const page = await open(address);
  await page.locator(".open-in-playground").first().click();
  const status = page.locator("#status");
  await page.locator("#status:is([data-state=done], [data-state=failed])").waitFor();

  for (const [index, { hash, code }] of linksOf(address).entries()) {
    // Loading the editor is slow, so the other links are opened in the same page. Such a link waits for Run.
    if (index > 0) {
      await page.evaluate((next) => location.assign(next), hash);
      await eventually(() => status.getAttribute("data-state")).toBe("waiting");
      await page.locator("#run").click();
      await eventually(() => status.getAttribute("data-state")).toMatch(/done|failed/);
    }
    const outcome = {
      status: await status.getAttribute("data-state"),
      problems: await page.locator("#results :is(.problem, .skipped)").allInnerTexts(),
      throws: await page.locator("#results .thrown").count(),
    };
    expect
      .soft(outcome, code)
      .toEqual({ status: "done", problems: [], throws: code.split("// throws ").length - 1 });
  }
});
