// The type, the value and the errors of each statement.
import { expect, test } from "vitest";
import { enter, eventually, PETS, rows, settled, texts, usePlayground } from "./page.js";

const playground = usePlayground();

async function run(code: string) {
  const page = await playground.sharedPage();
  await enter(page, "code", code);
  return page;
}

test("every example runs, and only the last has errors", async () => {
  const page = await playground.open();
  const names = await texts(page, "#examples option");
  expect(names.length).toBeGreaterThan(4);
  for (const name of names) {
    await page.selectOption("#example", name);
    await settled(page);
    const [shown, errors, values] = await Promise.all(
      ["li:not([hidden])", ".problem", ".value"].map((part) => page.locator(`#results ${part}`).count()),
    );
    expect([name, errors, await page.textContent("#status")]).toEqual([
      name,
      name === names.at(-1) ? shown : 0,
      "Up to date",
    ]);
    if (errors === 0) expect(values).toBe(shown);
    await page.locator("#data .matched").first().waitFor({ state: "attached" });
  }
});

test("pasted JSON gives types, values and marks", async () => {
  const page = await playground.open();
  await enter(page, "data", PETS);
  await enter(
    page,
    "code",
    'import { get } from "keytrail";\nget(data, "pets.*.age");\nconst old = at(data).pets.$at("[age>5]").name.$get();',
  );
  expect([await texts(page, "#results .type"), await texts(page, "#results .value")]).toEqual([
    ["number[]", "string[]"],
    ["[ 3, 9 ]", "[ 'Tom' ]"],
  ]);
  for (const [row, marks] of [
    [0, 2],
    [1, 1],
  ]) {
    await page.locator(".result:visible").nth(row).press("Enter");
    await eventually(() => page.locator("#data .matched").count()).toBe(marks);
  }
});

test("the row of a new statement scrolls into view, and its places are marked", async () => {
  const page = await run(`${'get(data, "workflow_job.steps.*.name");\n'.repeat(5)}get(data, "action");`);
  const last = page.locator(".result:visible").last();
  const [row, list] = [await last.boundingBox(), await page.locator("#results").boundingBox()];
  expect(row.y).toBeGreaterThan(list.y);
  expect(row.y + row.height).toBeLessThan(list.y + list.height + 1);
  expect(await last.getAttribute("aria-pressed")).toBe("true");
});

test("values are printed as a console prints them", async () => {
  const printed = {
    "0": "0",
    "[0, -0, NaN, 1n]": "[ 0, -0, NaN, 1n ]",
    "[1, , undefined]": "[ 1, <1 empty item>, undefined ]",
    '({ inspect: () => "mine" })': "{ inspect: [Function: inspect] }",
    'new Map([["a", new Set([0])]])': "Map(1) { 'a' => Set(1) { 0 } }",
    "new Date(0)": "1970-01-01T00:00:00.000Z",
    'new URL("https://example.com/a")': "URL { href: 'https://example.com/a' }",
    '[new URLSearchParams("a=1&a=2")]': "[ URLSearchParams { 'a' => '1', 'a' => '2' } ]",
    "new FormData()": "FormData {}",
    '[new RangeError("far")]': "[ [RangeError: far] ]",
    "[at(data).repository.owner, pathOf<number[]>().$each]": "[ repository.owner, * ]",
    PathError: "[class PathError extends Error]",
    "Promise.resolve(0)": "Promise { 0 }",
  };
  const page = await run(Object.keys(printed).join(";\n"));
  await eventually(() => texts(page, "#results .value")).toEqual(Object.values(printed));
});

test("what is logged shows on the row that logged it, or afterwards", async () => {
  const page = await run(`console.log("%s has", "Rex", 0, { legs: 4 });
for (const n of [1, 2]) console.warn(n);
const twice = [3].map((n) => (console.info(n), n * 2));
console.assert(false, "wrong");
void setTimeout(() => { console.error("late"); throw new Error("later"); });`);
  await eventually(() => rows(page)).toEqual([
    ['console.log("%s has", "Rex", 0, { legs: 4 });', "logs: Rex has 0 { legs: 4 }"],
    ["for (const n of [1, 2]) console.warn(n);", "logs: 1", "logs: 2"],
    ["twice", "type: number[]", "logs: 3", "value: [ 6 ]"],
    ['console.assert(false, "wrong");', "logs: Assertion failed: wrong"],
    [expect.stringContaining("setTimeout"), "type: undefined", "value: undefined"],
    ["Afterwards", "logs: late", "logs: Uncaught Error: later"],
  ]);
});

test("await works at the top level", async () => {
  const page = await run(`const n = await new Promise<number>((done) => setTimeout(done, 1, 7));
await (n + 1);
for await (const each of [Promise.resolve(n)]) console.log(each);
await Promise.reject(new Error("no"));
n;`);
  expect((await rows(page)).map((row) => row.slice(1))).toEqual([
    ["type: number", "value: 7"],
    ["type: number", "value: 8"],
    ["logs: 7"],
    ["type: never", "throws: Error: no"],
    ["type: number", "value: 7"],
  ]);
});

test("any statement that throws says so on its row, and the later rows still run", async () => {
  const page = await run(`const lost = getOrThrow(data, String("x"));
lost;
const { a, b: [c] } = JSON.parse("null");
if (data) throw "text";
class Broken { static size = BigInt(0.5); }
1 + 1;`);
  expect((await rows(page)).map((row) => [row[0], row.at(-1)])).toEqual([
    ["lost", expect.stringContaining('throws: PathError: No "x" at the root')],
    ["lost", "throws: ReferenceError: lost has no value, because its declaration threw"],
    ["{ a, c }", expect.stringContaining("throws: TypeError")],
    ['if (data) throw "text";', "throws: 'text'"],
    [expect.stringContaining("class Broken"), expect.stringContaining("throws: RangeError")],
    ["1 + 1", "value: 2"],
  ]);
  expect(await page.textContent("#status")).toBe("Up to date");
});

test("variables behave as they do in a module", async () => {
  const page = await run(`let count = 0;
export const name = "mine", URL = 1;
bump();
function bump() { return ++count; }
count += 10;
[count, name, URL, this];
// @ts-ignore
name = "other";
// @ts-ignore
Object.freeze({ a: 1 }).a = 2;
const root = at(data);
root.sender === root.sender;`);
  expect((await rows(page)).map((row) => row.at(-1))).toEqual([
    "value: 0",
    "value: { name: 'mine', URL: 1 }",
    "value: 1",
    "value: 11",
    "value: [ 11, 'mine', 1, undefined ]",
    "throws: TypeError: Assignment to constant variable.",
    expect.stringContaining("throws: TypeError: Cannot assign to read only property"),
    "value: (the root)",
    "value: true",
  ]);
});
