// Takes the README's picture: a real error, and real completion.
import { fileURLToPath } from "node:url";
import { launch } from "./chromium.js";
import { startPlayground } from "./server.js";

const CODE = `get(data, "workflow_job.steps[conclusion=failure].name");
get(data, "repository.owner.logn");
get(data, "workflow_job.steps[7:9].conclusion");`;

const server = await startPlayground(0);
const browser = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 760 }, deviceScaleFactor: 1.5 });
  await page.goto(server.url);
  await page.locator("#results .value").first().waitFor();
  await page.locator("#code").click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText(CODE);
  await page.locator("#results .problem").first().waitFor();
  // The list opens before the last key, so that the path is whole and has a value.
  for (const _character of 'conclusion");') await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Control+Space");
  await page.locator(".suggest-widget.visible").getByText("conclusion").waitFor();
  await page.mouse.move(0, 0);
  await page.locator("#data .matched").first().waitFor();
  await page.locator("#status[data-state=done]").waitFor();
  await page.screenshot({ path: fileURLToPath(new URL("../../docs/playground.png", import.meta.url)) });
} finally {
  await browser.close();
  await server.close();
}
