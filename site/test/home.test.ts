import { expect, test } from "vitest";
import { DESKTOP, eventually, open, PHONE, server } from "./browser.js";

test.each([
  ["a desktop", DESKTOP],
  ["a phone", PHONE],
])("on %s, the first screen shows a type, an error and completions", async (_device, options) => {
  const page = await open("", options);
  expect(await page.locator(".inferred-type").innerText()).toBe("const likes: number[]");
  expect(await page.locator(".compiler-error").innerText()).toMatch(/"posts\.\*\.lkes".*"posts\.\*\.likes"/s);
  expect(await page.locator(".completion").allInnerTexts()).toEqual(
    expect.arrayContaining(["posts.*.id", "posts.*.likes"]),
  );

  for (const selector of [".pitch", ".inferred-type", ".compiler-error", ".completions"]) {
    const { x, y, width, height } = await page.locator(selector).boundingBox();
    expect(y + height, selector).toBeLessThanOrEqual(options.viewport.height);
    expect(x + width, selector).toBeLessThanOrEqual(options.viewport.width);
  }
});

test("it leads to installing, to the first page and to the playground", async () => {
  const page = await open("");
  const follow = (name) => page.locator(".actions").getByRole("link", { name }).click();

  await follow("Install");
  const command = page.locator(".install pre");
  expect(await command.innerText()).toMatch(/^npm install \S/);
  await eventually(async () => (await command.boundingBox()).y).toBeLessThan(DESKTOP.viewport.height);

  await follow("Get started");
  await page.getByRole("heading", { level: 1, name: "Getting started" }).waitFor();
  expect(page.url()).toBe(`${server.url}getting-started.html`);

  await page.goBack();
  await follow("Playground");
  await page.locator("#results .value").first().waitFor();
});
