// The list of suggestions.
import { expect, test } from "vitest";
import { hashOf } from "../src/page/link.js";
import { clearCode, editorText, enter, eventually, PHONE, suggestions, usePlayground } from "./page.js";

const playground = usePlayground();

/** Lets a test keep the compiler's answers from the page, as a busy machine does. */
function addGate() {
  let held: (() => void)[] | undefined;
  window.holdAnswers = () => {
    held = [];
  };
  window.releaseAnswers = () => {
    const deliveries = held;
    held = undefined;
    for (const deliver of deliveries) deliver();
  };
  window.Worker = class extends Worker {
    set onmessage(listener) {
      super.onmessage = (event) => (held ? held.push(() => listener(event)) : listener(event));
    }
  };
}

async function openEmpty() {
  const page = await playground.sharedPage(addGate);
  await clearCode(page);
  return page;
}

async function accept(page, label: string) {
  await page
    .locator(".suggest-widget.visible .focused .label-name")
    .getByText(label, { exact: true })
    .waitFor();
  await page.keyboard.press("Enter");
}

test.each([
  ["", 'get(data, "repository.owner.lo'],
  ['get(data, "', "repository.owner.lo"],
  ['get(data, "repository.owner', ".lo"],
  ['get(data, "repository.owner.', "lo"],
])("the call stays whole when the compiler falls behind after `%s`", async (before, after) => {
  const page = await openEmpty();
  await page.keyboard.type(before);
  await page.evaluate(() => holdAnswers());
  await page.keyboard.type(after);
  await page.evaluate(() => releaseAnswers());
  await accept(page, "login");
  await eventually(() => editorText(page, "code")).toBe('get(data, "repository.owner.login")');
});

test("a key in the middle of a path is completed, and the rest of the path is kept", async () => {
  const page = await openEmpty();
  await enter(page, "code", 'get(data, "repository..login");');
  for (const _character of '.login");') await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("own");
  await accept(page, "owner");
  await eventually(() => editorText(page, "code")).toBe('get(data, "repository.owner.login");');
});

test.each(['"', "'", "`"])("the keys open on the opening quote %s", async (quote) => {
  const page = await openEmpty();
  await page.keyboard.type(`get(data, ${quote}`);
  await eventually(() => suggestions(page)).toEqual(expect.arrayContaining(["action", "workflow_job"]));
  await accept(page, "action");
  await eventually(() => editorText(page, "code")).toBe(`get(data, ${quote}action${quote})`);
});

test("a key in brackets is completed as a whole, also if it holds a dot", async () => {
  const page = await openEmpty();
  await page.keyboard.type('({ "a.b": 1, c: 2 })["');
  await eventually(() => suggestions(page)).toEqual(["a.b", "c"]);
  await page.keyboard.type("a.");
  await accept(page, "b");
  await eventually(() => editorText(page, "code")).toBe('({ "a.b": 1, c: 2 })["a.b"]');
});

test("a filter lists its keys, and a proxy lists its properties", async () => {
  const page = await openEmpty();
  await page.keyboard.type('get(data, "workflow_job.steps[');
  await eventually(() => suggestions(page)).toEqual(expect.arrayContaining(["name=", "number="]));
  await page.keyboard.press("Escape");
  await clearCode(page);
  await page.keyboard.type("at(data).workflow_job.steps.$each.na");
  await accept(page, "name");
  await eventually(() => editorText(page, "code")).toBe("at(data).workflow_job.steps.$each.name");
});

test("at 390 px, every key after a filter can be read", async () => {
  const page = await playground.open(hashOf({ code: "", sample: "GitHub workflow job" }), PHONE);
  await page.locator("#code").tap();
  await page.keyboard.type('get(data, "workflow_job.steps[conclusion=failure].');
  await eventually(async () => (await suggestions(page)).join()).toContain("started_at");
  const cutOff = await page.locator(".suggest-widget.visible .label-name").evaluateAll((labels) =>
    labels
      .filter((label) => {
        const text = document.createRange();
        text.selectNodeContents(label);
        const { left, right } = text.getBoundingClientRect();
        return (
          left < 0 || right > Math.min(innerWidth, label.closest(".left").getBoundingClientRect().right + 1)
        );
      })
      .map((label) => label.textContent),
  );
  expect(cutOff).toEqual([]);
  await page.locator(".suggest-widget.visible").getByText("started_at").tap();
  await eventually(() => editorText(page, "code")).toMatch(/\]\. ?started_at"\)$/);
});
