// TypeScript 5.9 creates a new checker after each edit, so it repeats on every keystroke the work that a build does once.
// These tests limit instantiation counts, because times vary between runs.
import { afterAll, test as anyTest, expect } from "vitest";
import { versions } from "../../tools/compilers.js";
import { editors } from "../../tools/editor.js";
import { prelude } from "./prelude.js";

const test = anyTest.runIf(versions.includes("5.9"));

const editor = await editors["5.9"]();
afterAll(() => editor.close());

test.each([
  ['get(deployment, "spec.template.‸")', 12_000],
  ['get(deployment, "spec.template.‸", 1)', 16_000],
  ['get(deployment, ["spec", "‸"])', 9_000],
  ['has(deployment, "spec.template.‸")', 9_000],
  ['set(deployment, "spec.template.‸", 1)', 12_000],
  ['update(deployment, "spec.template.‸", (current) => current)', 12_000],
  ['insert(deployment, "spec.template.‸", 1)', 12_000],
  ['remove(deployment, "spec.template.‸")', 9_000],
  ['pick(deployment, ["spec.template.‸"])', 7_000],
  ['omit(deployment, ["spec.template.‸"])', 7_000],
  ['createIndex(deployment).get("spec.template.‸")', 11_000],
  ['at(deployment).$at("spec.template.‸")', 7_000],
  ['read("spec.template.‸")', 5_000],
  ['<T extends Deployment>(data: T) => get(data, "spec.template.‸")', 16_000],
  ['get(deployment, "kind", "‸")', 18_000],
  ['setIn(deployment, "kind", "‸")', 14_000],
])("completing %s costs at most %i instantiations", async (call, limit) => {
  expect(await editor.complete(`${prelude}${call}`)).not.toEqual([]);
  expect(editor.instantiations()).toBeLessThanOrEqual(limit);
});

test("a single path in place of a list does not stall the editor", async () => {
  await editor.complete(`${prelude}pick(deployment, "‸")`);
  expect(editor.instantiations()).toBeLessThanOrEqual(30_000);
});
