import { expect, test } from "vitest";
import { DESKTOP, eventually, hoverOf, nameIn, open, PHONE } from "./browser.js";
import { examplesIn, guides, pageOf, read } from "./sources.js";

test.each(guides)("%s shows each example as it is written, with hovers and its errors", async (file) => {
  const page = await open(pageOf(file));
  const shown = await page.locator("pre.twoslash").evaluateAll((blocks) =>
    blocks.map((block) => {
      const bare = block.cloneNode(true);
      for (const note of bare.querySelectorAll(".note")) note.remove();
      const isWrong = (line) =>
        line.querySelector(".twoslash-error") && line.nextElementSibling?.matches(".compiler-error");
      return {
        code: bare.textContent.trim(),
        hasHovers: block.querySelector(".twoslash-hover") !== null,
        wrongLines: [...block.querySelectorAll(".line")].filter(isWrong).length,
      };
    }),
  );
  expect(shown).toEqual(
    examplesIn(file).map((code) => ({
      code: code.trim(),
      hasHovers: true,
      wrongLines: code.split("@ts-expect-error").length - 1,
    })),
  );
});

test("every example of the reference has hovers, and no signature has", async () => {
  const page = await open("api.html");
  const examples = await page
    .locator("p:has(> strong:text-is('Example')) + div > pre:has(.twoslash-hover)")
    .count();
  expect(examples).toBe(read("docs/api.md").split("**Example**").length - 1);
  expect(await page.locator("h3 + div .twoslash-hover").count()).toBe(0);
});

test("a hover shows a call's result, and the docs of the function", async () => {
  const page = await open("paths.html");
  await page.locator(".line", { hasText: '"*.tags.*"' }).getByText("get", { exact: true }).hover();
  expect(await hoverOf(page).innerText()).toMatch(/path: "\*\.tags\.\*"\s*\): string\[\]\[\]/);
  expect(await page.locator(".v-popper__popper--shown .twoslash-popup-docs").innerText()).toContain(
    "Returns",
  );
});

test("a hover knows a name from an earlier example", async () => {
  const page = await open("");
  await nameIn(page, "safe").first().hover();
  expect(await hoverOf(page).innerText()).toMatch(/^const safe: \{\s+user: \{\s+name: string;?\s+\}/);
});

test.each([
  ["forms.html", "zod", "string", /ZodString/],
  ["components.html", "react-dom", "renderToStaticMarkup", /ReactNode.*: string/s],
  ["recipes.html", "zustand", "useTodos", /UseBoundStore/],
])("in %s, %s has its real types", async (address, _library, name, type) => {
  const page = await open(address);
  await nameIn(page, name).first().hover();
  expect(await hoverOf(page).innerText()).toMatch(type);
});

test("on a phone, a tap opens a hover that fits the screen, and another tap closes it", async () => {
  const page = await open("paths.html", PHONE);
  await nameIn(page, "posts").nth(1).tap();
  expect(await hoverOf(page).innerText()).toContain("tags: string[]");
  const { x, width } = await hoverOf(page).boundingBox();
  expect(x).toBeGreaterThanOrEqual(0);
  expect(x + width).toBeLessThanOrEqual(390);

  await page.touchscreen.tap(4, 120);
  await eventually(() => hoverOf(page).count()).toBe(0);
});

test.each([
  ["a desktop", DESKTOP],
  ["a phone", PHONE],
])("on %s, an example can be read without scrolling sideways", async (_device, options) => {
  const page = await open("components.html", options);
  const hidden = await page
    .locator("pre.twoslash")
    .evaluateAll((blocks) => blocks.map((block) => block.scrollWidth - block.clientWidth));
  expect(hidden).toEqual(examplesIn("docs/components.md").map(() => 0));
});

test("the copy button copies the code without the compiler's error", async () => {
  const page = await open("types.html", { permissions: ["clipboard-read", "clipboard-write"] });
  const block = page.locator("div.language-ts:has(.compiler-error)").first();
  await block.hover();
  await block.locator("button.copy").click();
  const written = examplesIn("docs/types.md").find((code) => code.includes("@ts-expect-error"));
  const linesOf = (code) => code.split("\n").filter(Boolean);
  expect(linesOf(await page.evaluate(() => navigator.clipboard.readText()))).toEqual(linesOf(written));
});
