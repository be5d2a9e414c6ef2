// Opens the built site in Chromium, below a path that the build was not told about.
import fs from "node:fs";
import path from "node:path";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { site } from "../manual/folders.js";
import { filesBelow } from "../manual/pages.js";
import { launch } from "../playground/chromium.js";
import { type Host, host } from "./host.js";

export const dist = path.join(site, "dist");
if (!fs.existsSync(path.join(dist, "index.html"))) throw new Error("Run `npm run site:build` first.");

export const pages = filesBelow(dist, ".").filter((file) => /^(?!playground\/|404).*\.html$/.test(file));

export const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };
export const DESKTOP = { viewport: { width: 1280, height: 720 } };

export let server: Host;
let browser: Browser;
let faults: string[] = [];

beforeAll(async () => {
  server = await host(dist, "/some/where/");
  browser = await launch();
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

// Every test also fails on an error in the page, a missing file, or a request that leaves the site.
afterEach(async () => {
  const found = [...faults];
  await Promise.all(browser.contexts().map((context) => context.close()));
  faults = [];
  expect(found).toEqual([]);
});

export async function open(address: string, options: BrowserContextOptions = DESKTOP): Promise<Page> {
  const context = await browser.newContext(options);
  context.setDefaultTimeout(60_000);
  context.on("request", (request) => {
    if (/^https?:/.test(request.url()) && !request.url().startsWith(server.url)) faults.push(request.url());
  });
  context.on("response", (response) => response.status() >= 400 && faults.push(response.url()));
  const page = await context.newPage();
  // The playground's editor throws "Canceled" when it drops a request that is out of date.
  page.on("pageerror", ({ message }) => message === "Canceled" || faults.push(message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await visit(page, address);
  return page;
}

/** Loads a page of the manual, and waits until its scripts have taken over. */
export async function visit(page: Page, address: string): Promise<void> {
  await page.goto(server.url + address);
  await page.waitForFunction(
    "document.querySelector('#app').__vue_app__ && document.fonts.status === 'loaded'",
  );
}

export const nameIn = (page: Page, name: string) =>
  page.locator(".twoslash-hover").getByText(name, { exact: true });

export const hoverOf = (page: Page) => page.locator(".v-popper__popper--shown .twoslash-popup-code");

/** Waits for a value without the short limit of `expect.poll`, since the machine may be busy. */
export const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: 30_000 });
