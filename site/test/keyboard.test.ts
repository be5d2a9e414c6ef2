import { expect, test } from "vitest";
import { eventually, hoverOf, open, server } from "./browser.js";

async function tabTo(page, selector) {
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press("Tab");
    if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
  }
  throw new Error(`The Tab key does not reach ${selector}`);
}

const hovers = (page) => hoverOf(page).allInnerTexts();

test("the keyboard reaches an example, its hovers and its link to the playground", async () => {
  const page = await open("paths.html");
  await tabTo(page, ".VPSkipLink");
  await page.keyboard.press("Enter");
  await tabTo(page, "pre.twoslash");

  await page.keyboard.press("Enter");
  await eventually(() => hovers(page)).toEqual([expect.stringMatching(/^function get/)]);
  await page.keyboard.press("ArrowRight");
  await eventually(() => hovers(page)).toEqual([expect.stringMatching(/^const posts/)]);
  await page.keyboard.press("Escape");
  await eventually(() => hovers(page)).toEqual([]);

  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.waitForURL(`${server.url}playground/**`);
});

test("the keyboard opens the search, and follows its first result", async () => {
  const page = await open("paths.html");
  await page.keyboard.press("Control+k");
  await page.locator("#localsearch-input:focus").waitFor();
  await page.keyboard.type("getOrThrow");
  await page.locator(".result.selected[href$='#getorthrow']").waitFor();
  await page.keyboard.press("Enter");
  await page.locator("h3#getorthrow").waitFor();
  expect(page.url()).toBe(`${server.url}api.html#getorthrow`);
});
