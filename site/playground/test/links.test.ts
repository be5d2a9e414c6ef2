// Links that people keep, and links from the manual's examples.
import { expect, test } from "vitest";
import { hashForCode } from "../src/page/link.js";
import { editorText, enter, eventually, PETS, rows, settled, texts, usePlayground } from "./page.js";

const playground = usePlayground();

// The first playground made these links. Never change or remove one.
const FORMAT_1 = [
  {
    holds: "the workflow job sample",
    hash: "#N4Igxg9gJgpiBcID0SAEUCGAXDqMDspUBrGATywCcMBLAGwHIBnVAMwFd8wsaJ8WMlGKhr5UTSAAcYAOlQAVMtLzoIWEWNyTsACxkAdfAHMYWABSYcAGlT6QAdwiVirOhHsB9AFYQARjKYsGEkmGQAqGXwMAFsYOwBKAG5DE3NLDBs7R2dXd28-AKCQgG0AWgBGAF1I9mjfGEoE5ONTC2wM2xAhSQgmGiwnMhl3fAaZNyNRJsMQKxAmGMk6OEQAcX6ACXZfVGyXN3tUH18QAF8gA",
    code: `// data and keytrail's functions are in scope. Type a dot in a path.
get(data, "workflow_job.steps.*.name");
get(data, "workflow_job.steps[-1].number");
get(data, "repository.owner.login");`,
    sample: "GitHub workflow job",
    lastValue: "'Octocoders'",
  },
  {
    holds: "the pull request sample",
    hash: "#N4Igxg9gJgpiBcID0SAEBBVAfVAbAlgM4AuhqhMAbjAE4CGuqlDArjIQHQaoBUeEEANZl8AO2IRUdPEWIcAOqIDmMYgAoodYnQA0qeSAAOLXLgD6NGAEc2JDrjoAjGLkIBtUXQC2MALyOWJSwbdmJ8CFEAXQ5IXAgaAwBKAG5FFXVNbT0DY1MLa1tiNwdnVw4eDk8ff0DosOJcGCTU0QALOkINLV19IxNzSxCSYqcXTgqqmABCXwB3COIAM3wAD0jmxRAdEEJvQ0aEEABxfGIACRZHVFzGQcKQAF8gA",
    code: `// A | lists several values. A * looks into a list.
get(data, "pull_request.labels[name=bug|question].color");
get(data, "pull_request[labels.*.name=bug].title");
has(data, "pull_request[labels.*.name!=wontfix]");`,
    sample: "GitHub pull request",
    lastValue: "true",
  },
  {
    holds: "the package.json sample",
    hash: "#N4Igxg9gJgpiBcIDmMAuAKKBDVWA0ABADogB2WAtjCQJQDcIeIAzpQA4A2ciA1jAJ6oATlgCWHAOTMCbLGB5YUAOgBWzCKRABfIA",
    code: 'get(data, "name");',
    sample: "keytrail's package.json",
    lastValue: "'keytrail'",
  },
  {
    holds: "its own JSON",
    hash: "#N4Igxg9gJgpiBcICWBbADhATgFwATFwHMY8BfXAM0whVwB0QBrGAT20wEMkAbBgbjoA7SIIDOeQRxQxRuALxESACigdsHADT0QhTADeA+zAB0AKmOBYFQYBKPiA0gAVqIiCEIAg12GYDeLgBtTxArBG0AS8BeDcAAPYZcUgBdeJBSIA",
    code: 'import { get } from "keytrail";\nconst names = get(data, "größe.*.名");',
    json: '{ "größe": [{ "名": "é😀" }] }',
    lastValue: "[ 'é😀' ]",
  },
];

test.each(FORMAT_1)("a link of format 1 with $holds opens whole, and runs", async (link) => {
  const page = await playground.open(link.hash);
  await eventually(() => editorText(page, "code")).toBe(link.code.replaceAll("\n", " "));
  if (link.json) await eventually(() => editorText(page, "data")).toBe(link.json);
  else expect(await page.inputValue("#sample")).toBe(link.sample);
  await page.click("#run");
  await settled(page);
  expect(await texts(page, "#results :is(.problem, .thrown)")).toEqual([]);
  expect((await texts(page, "#results .value")).at(-1)).toBe(link.lastValue);
});

test("a link of format 1 with bad JSON keeps that text", async () => {
  const page = await playground.open("#N4Igxg9gJgpiBcIoEMAuyB0yDcIA0IAVgM4QB2CIwABADojL3zUCMe1AviB0A");
  expect([await editorText(page, "code"), await editorText(page, "data")]).toEqual([
    "data.a;",
    '{ "a": 1, }',
  ]);
});

test("a link restores what was typed, and runs only when asked", async () => {
  const first = await playground.open();
  await enter(first, "data", PETS);
  await enter(first, "code", 'get(data, "pets.0.name"); // é😀');
  const page = await playground.open(new URL(first.url()).hash);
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
  expect(await (await playground.open("#damaged")).textContent("#notice")).toContain("damaged"));

test("an example from the manual runs at once, with all that a module may hold", async () => {
  const code = `import { get, getOrThrow, fromForm, PathError, type Get } from "keytrail";
import type { Paths } from "keytrail";
interface User { name: string; tags: Map<string, number> }
class Box { constructor(readonly user: User) {} }
const data = new Box({ name: "Ada", tags: new Map([["a", 1]]) });
type Name = Get<User, "name">;
get(data, "user.tags.a");
// @ts-expect-error
get(data, "user.nam");
getOrThrow(data, "user.tags.b");
declare const path: Paths<{ a: 1 }>;
declare const input: HTMLInputElement;
const text = get(input, "value");
text.length;
const form = new FormData();
form.append("n", new URL("https://example.com/?n=2").searchParams.get("n") ?? "");
fromForm(form, { n: Number }).n;
PathError.prototype instanceof Error;`;
  const page = await (await playground.newProfile()).newPage();
  await page.goto(playground.url + hashForCode(code), {
    referer: new URL("../paths.html", playground.url).href,
  });
  await settled(page);
  expect((await rows(page)).map((row) => row.slice(1))).toEqual([
    ["type: Box", "value: Box { user: { name: 'Ada', tags: Map(1) { 'a' => 1 } } }"],
    ["type: string"],
    ["type: number | undefined", "value: 1"],
    [expect.stringMatching(/^expected error: .*"user.name"/), "value: undefined"],
    ["type: number", expect.stringContaining("throws: PathError")],
    [expect.stringContaining('"a"')],
    ["type: HTMLInputElement"],
    ["type: string", "not run: input is declared without a value."],
    ["type: number", "not run: input is declared without a value."],
    ["type: FormData", "value: FormData {}"],
    ["type: void", "value: undefined"],
    ["type: number", "value: 2"],
    ["type: boolean", "value: true"],
  ]);
  expect(await page.locator("#code .squiggly-error").count()).toBe(0);
});
