import path from "node:path";
import { expect, test } from "vitest";
import { readHoverDocs } from "../../tools/reference/hover-docs.js";
import { repository } from "../manual/folders.js";
import { eventually, open, server } from "./browser.js";

async function openSearch() {
  const page = await open("");
  await page.getByRole("button", { name: "Search" }).click();
  return page;
}

/** The titles and addresses of the results, best first. */
async function search(page, words) {
  const results = page.locator(".VPLocalSearchBox a.result");
  await page.locator("#localsearch-input").fill("");
  await eventually(() => results.count()).toBe(0);
  await page.locator("#localsearch-input").fill(words);
  await results.or(page.locator(".no-results")).first().waitFor();
  return results.evaluateAll((links) =>
    links.map((link) => ({ title: link.querySelector(".title.main").textContent.trim(), url: link.href })),
  );
}

test("each export's entry is among the first three results for its name", async () => {
  const page = await openSearch();
  const names = readHoverDocs(path.join(repository, "src/index.ts")).map(({ name }) => name);
  expect(names).toContain("get");
  for (const name of names) {
    const best = (await search(page, name)).slice(0, 3);
    expect
      .soft(best, name)
      .toContainEqual({ title: name, url: expect.stringContaining(`${server.url}api.html#`) });
  }
});

test.each([
  ["lodash", "migrating.html"],
  ["immutable", "reading-and-writing.html"],
  ["wildcard", "paths.html"],
])("%s finds %s", async (word, address) => {
  const results = await search(await openSearch(), word);
  expect(results.map(({ url }) => url.split("#")[0])).toContain(server.url + address);
});

test("the text of a hover is not searched", async () => {
  expect(await search(await openSearch(), "UseBoundStore")).toEqual([]);
});
