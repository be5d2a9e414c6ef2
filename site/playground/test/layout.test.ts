// The page around the editors: the keyboard, narrow screens, the theme and the way to the manual.
import { expect, test } from "vitest";
import { hashForCode } from "../src/page/link.js";
import { eventually, usePlayground } from "./page.js";

const playground = usePlayground();

const THEME_KEY = "vitepress-theme-appearance";

const darkEditors = (page) => page.locator(".monaco-editor.vs-dark").count();

test("Tab reaches every control, and no editor traps it", async () => {
  const page = await playground.open();
  const reached = [];
  // The number of stops depends on the results, since a long value scrolls and takes the focus too.
  while (reached.at(-1) !== "(outside)" && reached.length < 30) {
    await page.keyboard.press("Tab");
    reached.push(await page.evaluate(() => document.activeElement.closest("[id]")?.id ?? "(outside)"));
  }
  expect([...new Set(reached)].join(" ")).toBe(
    "manual theme run stop share example code results sample own-json data (outside)",
  );
});

test("a narrow, dark screen gets a dark page that fits", async () => {
  const page = await playground.open("", { viewport: { width: 360, height: 740 }, colorScheme: "dark" });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await darkEditors(page)).toBe(2);
});

test("get and set have the colour of other functions, and not that of a keyword", async () => {
  const page = await playground.open(hashForCode("get;\nset;\nhas;\nnull;"));
  const colours = () =>
    page
      .locator("#code .view-line > span > span:first-child")
      .evaluateAll((words) =>
        Object.fromEntries(words.map((word) => [word.textContent.slice(0, 3), getComputedStyle(word).color])),
      );
  // The editor colours its text in its own time.
  await eventually(async () => new Set(Object.values(await colours())).size).toBe(2);
  const { get, set, has } = await colours();
  expect([get, set]).toEqual([has, has]);
});

test("the theme is shared with the manual", async () => {
  const profile = await playground.newProfile({ colorScheme: "light" });
  const manual = await profile.newPage();
  await manual.goto(new URL("../", playground.url).href);
  const storedChoice = () => manual.evaluate((key) => localStorage.getItem(key), THEME_KEY);
  const choose = (choice) => manual.evaluate((entry) => localStorage.setItem(...entry), [THEME_KEY, choice]);

  await choose("dark");
  const page = await playground.openIn(profile);
  expect([await darkEditors(page), await page.getByRole("switch").isChecked()]).toEqual([2, true]);
  for (const [choice, editors] of [
    ["auto", 0],
    ["dark", 2],
  ]) {
    await page.getByRole("switch").press("Enter");
    await eventually(storedChoice).toBe(choice);
    await eventually(() => darkEditors(page)).toBe(editors);
  }
  await choose("light");
  await eventually(() => darkEditors(page)).toBe(0);
});

test("the link to the manual leads to its pages, also without the site", async () => {
  const page = await playground.open();
  await page.getByRole("link", { name: "Manual" }).click();
  await page.getByRole("link", { name: "getting-started.md" }).click();
  await page.getByText("# Getting started").waitFor();
});
