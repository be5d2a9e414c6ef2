// Nothing that the user typed is lost.
import { expect, test } from "vitest";
import { hashForCode } from "../src/page/link.js";
import { editorText, enter, eventually, PETS, PHONE, settled, texts, usePlayground } from "./page.js";

const playground = usePlayground();

const CODE = 'get(data, "pets.0.name");';
const WAY_BACK = { name: "Back to your work" };

async function openWithWork(profile = playground.newProfile()) {
  const page = await playground.openIn(await profile);
  await enter(page, "data", PETS);
  await enter(page, "code", CODE);
  return page;
}

async function expectWork(page) {
  await eventually(() => editorText(page, "code")).toBe(CODE);
  await eventually(() => editorText(page, "data")).toBe(PETS);
  await eventually(() => texts(page, "#results .value")).toEqual(["'Rex'"]);
}

/** Stops the page's timers, so that it never sees a pause in the typing, however slow the machine is. */
const preventPause = (page) =>
  page.evaluate(() => {
    window.setTimeout = () => 0;
  });

test.each([
  ["an example", (page) => page.selectOption("#example", "Change a copy")],
  ["a sample", (page) => page.selectOption("#sample", "GitHub pull request")],
  ["a link", (page) => page.goto(playground.url + hashForCode("1;"))],
])("after %s replaces the work, a button and Back both bring it back", async (_name, replace) => {
  const page = await openWithWork();
  for (const goBack of [() => page.goBack(), () => page.getByRole("button", WAY_BACK).click()]) {
    await replace(page);
    await eventually(() => editorText(page, "data")).not.toBe(PETS);
    await goBack();
    await expectWork(page);
    expect(await page.getByRole("button", WAY_BACK).isVisible()).toBe(false);
  }
});

test("on a phone, the way back is in view from the menu of samples", async () => {
  const page = await openWithWork(playground.newProfile(PHONE));
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await page.selectOption("#sample", "GitHub pull request");
  expect((await page.getByRole("button", WAY_BACK).boundingBox()).y).toBeGreaterThan(0);
});

test("editing an example does not overwrite the earlier work, which stays in the menu", async () => {
  const page = await openWithWork();
  await page.selectOption("#example", "Change a copy");
  await enter(page, "code", "2;");
  await page.reload();
  await settled(page);
  expect(await editorText(page, "code")).toBe("2;");
  await page.selectOption(
    "#example",
    await page.locator("#drafts option", { hasText: CODE }).getAttribute("value"),
  );
  await expectWork(page);
});

test("work outlives its tab, and a link in a new tab leaves it alone", async () => {
  const first = await openWithWork();
  await first.close();
  const linked = await playground.openIn(first.context(), hashForCode("1;"));
  expect(await editorText(linked, "code")).toBe("1;");
  await expectWork(await playground.openIn(first.context()));
  await linked.getByRole("button", WAY_BACK).click();
  await expectWork(linked);
});

test("two tabs that edit the same work each keep their version", async () => {
  const first = await openWithWork();
  const second = await playground.openIn(first.context());
  await enter(second, "code", "2;");
  await enter(first, "code", "1;");
  for (const [page, code] of [
    [first, "1;"],
    [second, "2;"],
  ]) {
    await page.reload();
    await eventually(() => editorText(page, "code")).toBe(code);
  }
});

test("undo goes no further back than what was opened", async () => {
  const page = await playground.open();
  for (const open of [() => {}, () => page.selectOption("#example", "Change a copy"), () => page.reload()]) {
    await open();
    await settled(page);
    const address = page.url();
    for (const editor of ["#code", "#data"]) {
      await page.locator(editor).click();
      await page.keyboard.press("ControlOrMeta+Z");
    }
    await settled(page);
    expect(page.url()).toBe(address);
  }
  await page.locator("#code").click();
  const before = await editorText(page, "code");
  await enter(page, "code", "1;");
  await page.keyboard.press("ControlOrMeta+Z");
  await eventually(() => editorText(page, "code")).toBe(before);
});

test.each([
  ["a reload", (page) => page.reload()],
  [
    "a visit to the manual",
    (page) =>
      page
        .click("#manual")
        .then(() => page.waitForURL(/\d\/$/))
        .then(() => page.goBack()),
  ],
  ["choosing an example", (page) => page.selectOption("#example", "Change a copy").then(() => page.goBack())],
])("the last typing survives %s", async (_name, leaveAndReturn) => {
  const page = await playground.open();
  await page.locator("#code").click();
  await page.keyboard.press("ControlOrMeta+End");
  await preventPause(page);
  await page.keyboard.type("123456");
  await leaveAndReturn(page);
  await eventually(() => editorText(page, "code")).toMatch(/login"\); 123456$/);
});

test("without storage, the page says so, and still has the way back and the address", async () => {
  const profile = await playground.newProfile();
  await profile.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  const page = await openWithWork(profile);
  expect(await page.textContent("#notice")).toContain("cannot save your work");
  await page.selectOption("#example", "Change a copy");
  await page.getByRole("button", WAY_BACK).click();
  await expectWork(page);
  await page.reload();
  await expectWork(page);
});

test("saved work can be forgotten", async () => {
  const page = await openWithWork();
  page.on("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: "Forget them" }).click();
  await settled(page);
  await page.close();
  const next = await playground.openIn(page.context());
  expect(await next.inputValue("#example")).toBe("Paths and wildcards");
  expect(await next.evaluate(() => localStorage.length)).toBe(0);
});
