import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { applyRules, readRules } from "../../examples/rules/pipeline.js";
import { root } from "../../tools/compilers.js";

const run = (file: string) =>
  execFileSync(process.execPath, ["--import", "tsx", file], { cwd: root, encoding: "utf8" });

test("the tour shows inferred types, values and errors", () => {
  const output = run("examples/tour.ts");
  expect(output).toContain("labels.*.name\")\n    type   string[]\n    value  [ 'bug' ]");
  expect(output).toContain("[name=bug].color\")\n    type   string[]\n    value  [ 'd73a4a' ]");
  expect(output).toContain("value  [ '00ff00' ]");
  expect(output).toContain("value  'repository.owner.login'");
  expect(output).toMatch(/error .*"pull_request\.head\.label".*\n {4}throws .*Did you mean "label"\?/);
});

test("the feed reads the same with none, one and many items", () => {
  const pilot = { title: "1984", minutes: 42, category: ["books"] };
  const sequel = { title: "Dune", minutes: 61.5, explicit: true, category: ["books", "films"] };
  expect(
    run("examples/feed.ts")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toEqual([[], [pilot], [pilot, sequel]]);
});

describe("the rule pipeline", () => {
  const good = { where: "a", is: 1, set: "b.c", to: null };

  test("applies its rules in order", () => {
    const [first, second] = JSON.parse(run("examples/rules/main.ts"));
    expect(first.shipping).toEqual({ carrier: "Posten", handling: "careful" });
    expect(first.items.map((item) => item.wrapped)).toEqual([true, true]);
    expect(first.items.map((item) => item.label)).toEqual(["This side up", undefined]);
    expect(second.shipping).toEqual({ carrier: "DHL", free: true });
  });

  test("takes a condition as a filter or as a value", () => {
    const rules = readRules([good, { where: "[a>1]", set: "big", to: true }]);
    expect(applyRules(rules, [{ a: 1 }, { a: 2 }])).toEqual([
      { a: 1, b: { c: null } },
      { a: 2, big: true },
    ]);
  });

  test.each([
    [{ wher: "a", is: 1, set: "b", to: 2 }, 'Rule 2: No "where" at the root. Did you mean "wher"?'],
    [{ ...good, set: "b..c" }, 'Rule 2: Malformed path "b..c": expected a key at position 2'],
    [{ ...good, set: 5 }, "Rule 2: Expected a string at set, but it is a number"],
    [{ ...good, set: null }, 'Rule 2: "set" needs a path'],
    [{ ...good, set: "a.b" }, 'Rule 2, on record 1: Cannot write "b" at a: it is a number'],
  ])("explains bad rule %#", (bad, message) =>
    expect(() => applyRules(readRules([good, bad]), [{ a: 1 }])).toThrow(message),
  );
});
