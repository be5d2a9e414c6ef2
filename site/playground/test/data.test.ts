// The data pane: bad JSON, no JSON, and the ways to put in your own.
import { expect, test } from "vitest";
import { editorText, enter, eventually, PETS, PHONE, settled, texts, usePlayground } from "./page.js";

const playground = usePlayground();

const underlines = (page) => page.locator("#code .squiggly-error").count();

test("bad JSON gets its own error, and the code gets none about the previous data", async () => {
  const page = await playground.open();
  await enter(page, "code", 'get(data, "pets.*.age");');
  await eventually(() => underlines(page)).toBe(1);
  await enter(page, "data", PETS.replace("}]", "},]"));
  expect(await page.textContent("#data-problem")).toBe(
    "This is not JSON: a trailing comma before the bracket at line 1, column 69.",
  );
  expect(await texts(page, "#results :is(.problem, .type, .value)")).toEqual([]);
  await eventually(() => underlines(page)).toBe(0);

  await enter(page, "data", PETS);
  expect(await texts(page, "#results .value")).toEqual(["[ 3, 9 ]"]);
  expect(await page.isVisible("#data-problem")).toBe(false);
});

test("a blank data pane asks for JSON only if the code reads it", async () => {
  const page = await playground.open();
  await enter(page, "data", " ");
  expect([await page.textContent("#status"), await texts(page, "#results .problem")]).toEqual([
    "Not run: there is no data",
    [],
  ]);
  await enter(page, "code", "({ data: 1 }).data;");
  expect(await texts(page, "#results .value")).toEqual(["1"]);
});

test("a byte order mark is accepted, and the usual mistakes are named", async () => {
  const page = await playground.open();
  await enter(page, "code", 'get(data, "pets.*.age");');
  await enter(page, "data", `\uFEFF${PETS}`);
  expect(await texts(page, "#results .value")).toEqual(["[ 3, 9 ]"]);
  const [single, curly] = [
    "single quotes instead of double quotes",
    "curly quotes instead of straight double quotes",
  ];
  for (const [text, cause, column] of [
    ['{ "a": 1 /* one */ }', "a comment", 10],
    ["[1, 2, ]", "a trailing comma before the bracket", 8],
    ['{ "a": 1, }; alert(1)', "a trailing comma before the bracket", 11],
    ['{ "a": 1, name: 2 }', "a key without double quotes", 11],
    ["{ 'a': 1 }", single, 3],
    [`{ "a": 'b' }`, single, 8],
    ["{ “a”: 1 }", curly, 3],
    ['{ "a": ‘b’ }', curly, 8],
    ['{ "a": "b” }', curly, 8],
    ['{ "a”: "b" }', curly, 9],
    ['{ "a": "say “b”", "c" 1 }', "colon expected", 23],
    ['{ "a":\u00A01 }', "an invisible character that is not a plain space", 7],
    ['{ "a": None }', "the word None", 8],
  ]) {
    await enter(page, "data", text);
    expect([text, await page.textContent("#data-problem")]).toEqual([
      text,
      `This is not JSON: ${cause} at line 1, column ${column}.`,
    ]);
  }
});

test("Ctrl+Enter in the dialog uses the JSON", async () => {
  const page = await playground.open();
  await page.getByRole("button", { name: "Your own JSON" }).press("Enter");
  await page.keyboard.type("[1]");
  await page.keyboard.press("Control+Enter");
  await eventually(() => editorText(page, "data")).toBe("[1]");
});

test("touch alone can replace the sample, with text or with a file", async () => {
  const page = await playground.open("", PHONE);
  await page.getByRole("button", { name: "Your own JSON" }).tap();
  await page.getByLabel("Paste your own JSON").first().getByRole("textbox").fill('{ "mine": 1 }');
  await page.getByRole("button", { name: "Use it" }).tap();
  await eventually(() => editorText(page, "data")).toBe('{ "mine": 1 }');

  await page.getByRole("button", { name: "Your own JSON" }).tap();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: "Open a file" }).tap(),
  ]);
  await chooser.setFiles({ name: "a.json", mimeType: "application/json", buffer: Buffer.from("[2]") });
  await eventually(() => editorText(page, "data")).toBe("[2]");
  await settled(page);
  await page.getByRole("button", { name: "Back to your work" }).tap();
  await eventually(() => editorText(page, "data")).toBe('{ "mine": 1 }');
});
