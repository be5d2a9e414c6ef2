import { expect, test } from "vitest";
import { eventually, open, PHONE, pages, server, visit } from "./browser.js";

const heading = (page, name) => page.getByRole("heading", { level: 1, name });

test("the sidebar changes the page without a reload, and the new address can be reloaded", async () => {
  const page = await open("getting-started.html");
  await page.evaluate("window.isSameDocument = true");
  await page.locator(".VPSidebar").getByRole("link", { name: "Paths", exact: true }).click();
  await heading(page, "Paths").waitFor();
  expect(await page.evaluate("window.isSameDocument")).toBe(true);
  expect(page.url()).toBe(`${server.url}paths.html`);

  await page.reload();
  await heading(page, "Paths").waitFor();
});

test.each([
  ["", []],
  ["paths.html", ["Guide"]],
  ["api.html", ["Reference"]],
])("on the page %j, the menu marks %j", async (address, marked) => {
  const page = await open(address);
  expect(await page.locator(".VPNavBar a.active").allInnerTexts()).toEqual(marked);
});

test("a link to a folder of the repository shows its files, and the menu leads back", async () => {
  const page = await open("overview.html");
  await page.locator(".vp-doc a[href$='files/examples.html']").first().click();
  await page.getByRole("heading", { name: "tour.ts" }).waitFor();

  await visit(page, "files/examples.html");
  await page.locator(".VPNavBar").getByRole("link", { name: "Reference" }).click();
  await heading(page, "API reference").waitFor();
});

test("the manual and the playground lead to each other", async () => {
  const page = await open("paths.html");
  await page.locator(".VPNavBar").getByRole("link", { name: "Playground" }).click();
  await page.locator("#results .value").first().waitFor();
  await page.getByRole("link", { name: "Manual" }).click();
  await page.locator(".hero").waitFor();
});

test("at 390 px, no page scrolls sideways", async () => {
  const page = await open("", PHONE);
  expect(pages).toContain("api.html");
  for (const address of pages) {
    await visit(page, address);
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), address).toBe(390);
  }
});

test("at 390 px, the menu reaches the other pages", async () => {
  const page = await open("paths.html", PHONE);
  await page.locator(".VPLocalNav").getByRole("button", { name: "Menu" }).tap();
  await page.locator(".VPSidebar").getByRole("link", { name: "API reference" }).tap();
  await heading(page, "API reference").waitFor();
});

const brightnessOf = (page, selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => {
      const [red, green, blue] = getComputedStyle(element)[name].match(/\d+/g).map(Number);
      return red + green + blue > 384 ? "light" : "dark";
    }, property);

test.each([
  ["light", "dark"],
  ["dark", "light"],
])("the %s theme follows the system, and a switch to %s lasts", async (colorScheme, other) => {
  const page = await open("paths.html", { colorScheme });
  const colours = async () => [
    await brightnessOf(page, "body", "backgroundColor"),
    await brightnessOf(page, "div.language-ts", "backgroundColor"),
    await brightnessOf(page, "pre .line > span", "color"),
  ];
  expect(await colours()).toEqual([colorScheme, colorScheme, other]);

  await page.locator(".VPNavBar").getByRole("switch").click();
  await eventually(colours).toEqual([other, other, colorScheme]);
  await visit(page, "forms.html");
  await eventually(colours).toEqual([other, other, colorScheme]);
});
