// Opens the playground in Chromium, and uses it as a person would. A test waits for a state, and never for a time.
import type { Browser, BrowserContext, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launch } from "../chromium.js";
import { type Server, startPlayground } from "../server.js";

const PATIENCE_MS = 90_000;

export const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true };
export const PETS = '{ "pets": [{ "name": "Rex", "age": 3 }, { "name": "Tom", "age": 9 }] }';

/** Starts the playground for a test file. A test fails if the page throws, or asks another host for anything. */
export function usePlayground() {
  let server: Server;
  let browser: Browser;
  let contexts: BrowserContext[] = [];
  let shared: Page | undefined;
  const playground = {
    url: "",
    faults: [] as string[],

    /** A browser profile with nothing stored. */
    async newProfile(options: BrowserContextOptions = {}) {
      const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
      contexts.push(context);
      context.setDefaultTimeout(PATIENCE_MS);
      context.on("request", (request) => {
        const url = new URL(request.url());
        if (/^https?:/.test(url.protocol) && url.origin !== new URL(server.url).origin)
          playground.faults.push(url.href);
      });
      // Monaco rejects the work that it drops with this message.
      context.on("weberror", (fault) => {
        if (fault.error().message !== "Canceled") playground.faults.push(fault.error().message);
      });
      return context;
    },

    async openIn(context: BrowserContext, hash = "") {
      const page = await context.newPage();
      await page.goto(server.url + hash);
      await settled(page);
      return page;
    },

    async open(hash = "", options: BrowserContextOptions = {}) {
      return playground.openIn(await playground.newProfile(options), hash);
    },

    /** One page for all the tests of a file that only replace the code, since starting the compiler is slow. */
    async sharedPage(initScript?: () => void) {
      if (!shared) {
        const context = await playground.newProfile();
        contexts = contexts.filter((each) => each !== context);
        if (initScript) await context.addInitScript(initScript);
        shared = await playground.openIn(context);
      }
      await shared.keyboard.press("Escape");
      return shared;
    },
  };

  beforeAll(async () => {
    server = await startPlayground(0);
    playground.url = server.url;
    browser = await launch();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  afterEach(async () => {
    await Promise.all(contexts.map((context) => context.close()));
    contexts = [];
    expect(playground.faults.splice(0)).toEqual([]);
  });
  return playground;
}

export const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: PATIENCE_MS });

export const settled = (page: Page) =>
  page.locator("#status:not([data-state=busy], [data-state=running])").waitFor();

export const texts = (page: Page, selector: string) => page.locator(selector).allTextContents();

/** The visible text of an editor, on one line. */
export const editorText = (page: Page, id: string) =>
  page.locator(`#${id} .view-line`).evaluateAll((lines) =>
    lines
      .sort((one, other) => one.offsetTop - other.offsetTop)
      .map((line) => line.textContent)
      .join(" ")
      .replace(/\s+/g, " ")
      .trim(),
  );

/** Each visible row of the results: its source, and then each line with its label. */
export const rows = (page: Page) =>
  page
    .locator("#results li:not([hidden]) .result")
    .evaluateAll((results) =>
      results.map((result) =>
        [...result.children].map((part) =>
          part.matches(".line")
            ? [...part.children].map((each) => each.textContent).join(": ")
            : part.textContent,
        ),
      ),
    );

/** Replaces the text of an editor. */
export async function paste(page: Page, id: string, text: string) {
  await page.locator(`#${id}`).click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    const status = document.getElementById("status");
    // The editor may take its time over a paste. The page has seen the paste when its status changes.
    const seen = new Promise((resolve) =>
      new MutationObserver(resolve).observe(status, { attributes: true }),
    );
    document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    return seen.then(() => {});
  }, text);
}

export async function enter(page: Page, id: string, text: string) {
  await paste(page, id, text);
  await settled(page);
}

export async function clearCode(page: Page) {
  await page.locator("#code").click();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.press("Delete");
  await settled(page);
}

/** The labels in the open list of suggestions. */
export const suggestions = (page: Page) =>
  texts(page, ".suggest-widget.visible .monaco-list-row .label-name");
