import http from "node:http";
import type { Browser, BrowserContext } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { launch } from "../chromium.js";
import { type Server, startPlayground } from "../server.js";

let server: Server;
let browser: Browser;
let context: BrowserContext;
let faults: string[];

beforeAll(async () => {
  server = await startPlayground(0);
  browser = await launch();
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));
afterEach(async () => {
  await context.close();
  expect(faults).toEqual([]);
});

async function open(url = server.url, options = {}) {
  await context?.close();
  context = await browser.newContext({ viewport: { width: 1200, height: 800 }, ...options });
  context.setDefaultTimeout(60_000);
  faults = [];
  context.on("request", (request) => {
    if (/^https?:/.test(request.url()) && !request.url().startsWith(server.url)) faults.push(request.url());
  });
  const page = await context.newPage();
  page.on("pageerror", (error) => error.message === "Canceled" || faults.push(error.message));
  await page.goto(url);
  await settled(page);
  return page;
}

const settled = (page) => page.locator("#status:not([data-state=busy], [data-state=running])").waitFor();
const texts = (page, selector) => page.locator(selector).allTextContents();
const editorText = async (page, id) =>
  (await page.locator(`#${id} .view-lines`).innerText()).replace(/\s+/g, " ").trim();

async function paste(page, id, text) {
  await page.locator(`#${id}`).click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
  await page.locator("#status:is([data-state=busy], [data-state=running])").waitFor();
}

async function enter(page, id, text) {
  await paste(page, id, text);
  await settled(page);
}

const PETS = '{ "pets": [{ "name": "Rex", "age": 3 }, { "name": "Tom", "age": 9 }] }';

test("every example runs, and only the last has errors", async () => {
  const page = await open();
  const names = await texts(page, "#example option:enabled");
  expect(names.length).toBeGreaterThan(4);
  for (const name of names) {
    await page.selectOption("#example", name);
    await settled(page);
    const [rows, errors, values] = await Promise.all(
      ["li", ".problem", ".value"].map((part) => page.locator(`#results ${part}`).count()),
    );
    expect([name, errors, await page.textContent("#status")]).toEqual([
      name,
      name === names.at(-1) ? rows : 0,
      "Up to date",
    ]);
    if (errors === 0) expect(values).toBe(rows);
    await page.locator("#data .matched").first().waitFor({ state: "attached" });
  }
});

test("pasted JSON gives types, values and marks", async () => {
  const page = await open();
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
    await page.locator(".result").nth(row).press("Enter");
    await expect.poll(() => page.locator("#data .matched").count()).toBe(marks);
  }
});

test("completions, hovers and errors are the compiler's", async () => {
  const page = await open();
  await enter(page, "data", PETS);
  await enter(page, "code", 'get(data, "pets.*.nam");\nget(data, "pets");');
  expect((await texts(page, "#results .problem"))[0]).toContain('"pets.*.name"');
  for (let step = 0; step < 3; step++) await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("[");
  await page.locator(".suggest-widget.visible").getByText("pets[age=").waitFor();
  await page.keyboard.press("Escape");
  await page
    .locator("#code .view-line")
    .first()
    .hover({ position: { x: 10, y: 8 } });
  await page.locator(".monaco-hover").getByText("The value at a path").waitFor();
});

test("pasted text stays text", async () => {
  const page = await open();
  const markup = "<img src=x onerror=alert(1)>`+alert(1)+`</script>";
  await enter(page, "data", JSON.stringify({ [markup]: markup }));
  await enter(page, "code", 'get(data, "*");\ndata;\nthrow new Error(Object.keys(data)[0]);');
  expect((await texts(page, "#results .value"))[0]).toContain(markup);
  expect(await page.textContent("#status")).toBe(`Error: ${markup}`);
  expect(await page.locator("main img").count()).toBe(0);
});

test("bad JSON and thrown errors are explained, and lose nothing", async () => {
  const page = await open();
  await enter(page, "code", "getOrThrow(data, String('x'));\n1 + 1;");
  expect((await texts(page, "#results .thrown"))[0]).toContain('PathError: No "x" at the root');
  expect(await texts(page, "#results .value")).toEqual(["2"]);
  await enter(page, "data", '{ "a": 1, }; alert(1)');
  expect(await page.textContent("#data-problem")).toBe(
    "This is not JSON: a trailing comma before the bracket at line 1, column 11.",
  );
  await page.reload();
  await settled(page);
  expect([await editorText(page, "data"), await editorText(page, "code")]).toEqual([
    '{ "a": 1, }; alert(1)',
    "getOrThrow(data, String('x')); 1 + 1;",
  ]);
});

test("a byte order mark is accepted, and what only JavaScript allows is named", async () => {
  const page = await open();
  await enter(page, "code", 'get(data, "pets.*.age");');
  await enter(page, "data", `\uFEFF${PETS}`);
  expect(await texts(page, "#results .value")).toEqual(["[ 3, 9 ]"]);
  for (const [text, cause] of [
    ['{ "a": 1 /* one */ }', "a comment at line 1, column 10"],
    ["[1, 2, ]", "a trailing comma before the bracket at line 1, column 8"],
    ['{ "a": 1, name: 2 }', "a key without double quotes at line 1, column 11"],
  ]) {
    await enter(page, "data", text);
    expect(await page.textContent("#data-problem")).toBe(`This is not JSON: ${cause}.`);
  }
});

test("the user's code has no network and no storage", async () => {
  let requests = 0;
  const listener = http.createServer((_request, response) => {
    requests++;
    response.writeHead(200, { "content-type": "text/javascript", "access-control-allow-origin": "*" }).end();
  });
  await new Promise((ready) => listener.listen(0, "127.0.0.1", ready));
  const url = `http://127.0.0.1:${listener.address().port}/`;
  try {
    const page = await open();
    await enter(
      page,
      "code",
      `importScripts("${url}");
const request = new XMLHttpRequest();
request.open("GET", "${url}", false), request.send();
indexedDB.open("x");`,
    );
    expect(await texts(page, "#results .thrown")).toHaveLength(3);
    expect(requests).toBe(0);
    // The browser reports the attempts that it refused.
    faults = faults.filter((fault) => fault !== url);
  } finally {
    listener.close();
  }
});

test("an endless loop can be stopped", async () => {
  const page = await open();
  await paste(page, "code", "1;\nwhile (true);");
  await page.locator("#status[data-state=running]").waitFor();
  await page.click("#stop");
  expect(await page.textContent("#status")).toBe("Stopped");
  await expect
    .poll(() => page.workers().filter((worker) => worker.url().startsWith("blob:")), { timeout: 20_000 })
    .toEqual([]);
  await enter(page, "code", "2;");
  expect(await texts(page, "#results .value")).toEqual(["2"]);
});

test("a link restores what was typed, and runs only when asked", async () => {
  const first = await open();
  await enter(first, "data", PETS);
  await enter(first, "code", 'get(data, "pets.0.name"); // é😀');
  const page = await open(first.url());
  await page.reload();
  await settled(page);
  expect([await editorText(page, "code"), await editorText(page, "data")]).toEqual([
    'get(data, "pets.0.name"); // é😀',
    PETS,
  ]);
  expect([await texts(page, "#results .type"), await texts(page, "#results .value")]).toEqual([
    ["string | undefined"],
    [],
  ]);
  expect(await page.textContent("#notice")).toContain("has not been run");
  await page.keyboard.press("Control+Enter");
  await page.locator("#results .value").getByText("Rex").waitFor();
});

test("a damaged link says so", async () =>
  expect(await (await open(`${server.url}#damaged`)).textContent("#notice")).toContain("damaged"));

test("Tab reaches every control, and no editor traps it", async () => {
  const page = await open();
  const reached = [];
  for (let step = 0; step < 10; step++) {
    await page.keyboard.press("Tab");
    reached.push(await page.evaluate(() => document.activeElement.closest("[id]")?.id));
  }
  expect([...new Set(reached)]).toEqual([
    "run",
    "stop",
    "share",
    "example",
    "code",
    "results",
    "sample",
    "data",
  ]);
});

test("a narrow, dark screen gets a dark page that fits", async () => {
  const page = await open(server.url, { viewport: { width: 360, height: 740 }, colorScheme: "dark" });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await page.locator(".monaco-editor.vs-dark").count()).toBe(2);
});
