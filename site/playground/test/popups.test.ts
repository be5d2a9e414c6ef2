// Hovers, signatures and menus.
import { expect, test } from "vitest";
import { clearCode, enter, eventually, PHONE, settled, texts, usePlayground } from "./page.js";

const playground = usePlayground();

test("typing a call opens no signature over the results", async () => {
  const page = await playground.sharedPage();
  await clearCode(page);
  await page.keyboard.type("get(");
  // The compiler answers in order, so a signature would be here before the results are.
  await settled(page);
  expect(await page.locator(".parameter-hints-widget.visible").count()).toBe(0);
  await page.keyboard.type("data, ");
  await settled(page);
  expect(await page.locator(".parameter-hints-widget.visible").count()).toBe(0);
});

test.each([
  ['get(data, "action");', "function get(data, path, fallback?): string", "Returns the value at a path"],
  ["get;", "function get(data, path, fallback?)", "Returns the value at a path"],
  ["at(data).action\n.$get();", "function $get(fallback?): string", ""],
])("the hover in `%s` is short", async (code, signature, documentation) => {
  const page = await playground.sharedPage();
  await enter(page, "code", code);
  const hover = page.locator(".monaco-hover:visible");
  await page.keyboard.press("Home");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ControlOrMeta+K");
  await page.keyboard.press("ControlOrMeta+I");
  await eventually(async () =>
    (await texts(page, ".monaco-hover:visible .monaco-tokenized-source"))[0]?.replace(/\s/g, " "),
  ).toBe(signature);
  expect(await hover.textContent()).toContain(documentation);
  expect((await hover.boundingBox()).height).toBeLessThan(150);
});

test("at 390 px, the hover of an error fits the screen", async () => {
  const page = await playground.open("", PHONE);
  await enter(page, "code", 'get(data, "workflow_job.steps[conclusion=failure].");');
  await page.locator("#code .squiggly-error").first().waitFor();
  for (const _character of '.");') await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ControlOrMeta+K");
  await page.keyboard.press("ControlOrMeta+I");
  const message = page.locator(".monaco-hover:visible").getByText("Argument of type");
  // Monaco draws a hover again as its parts arrive, so the box is missing at times.
  await eventually(async () => {
    const box = await message.boundingBox();
    return box && box.x >= 0 && box.x + box.width <= PHONE.viewport.width;
  }).toBe(true);
});

/** The contrast of the open menu's text with the menu's background, which must be opaque. */
async function contrastOfMenu(page) {
  const colours = await page
    .getByRole("menuitem", { name: "Paste" })
    .evaluate((item) => [
      getComputedStyle(item).color,
      getComputedStyle(item.closest(".monaco-scrollable-element")).backgroundColor,
    ]);
  expect(colours[1]).toMatch(/^rgb\(/);
  const [darker, lighter] = colours
    .map((colour) => colour.match(/\d+/g).map((channel) => (channel / 255) ** 2.2))
    .map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05)
    .sort((one, other) => one - other);
  return lighter / darker;
}

test.each(["light", "dark"])("the menu of each editor can be read in the %s theme", async (colorScheme) => {
  const page = await playground.open("", { colorScheme });
  for (const editor of ["#code", "#data"]) {
    await page.locator(editor).click({ button: "right" });
    expect(await contrastOfMenu(page)).toBeGreaterThan(4.5);
    await page.keyboard.press("Escape");
  }
});

test("a long press opens the same menu", async () => {
  const page = await playground.open("", PHONE);
  const { x, y } = await page.locator("#code").boundingBox();
  const browser = await page.context().newCDPSession(page);
  await browser.send("Input.dispatchTouchEvent", {
    type: "touchStart",
    touchPoints: [{ x: x + 90, y: y + 60 }],
  });
  // This is the length of the press, and not a wait for the page.
  await page.waitForTimeout(1500);
  await browser.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  expect(await contrastOfMenu(page)).toBeGreaterThan(4.5);
});
