import assert from "node:assert/strict";
import fc from "fast-check";
import { get, pathOf, remove, removeIn, where } from "keytrail";
import { expect, test } from "vitest";
import { anyKey, bracketText, seeded, value } from "./arbitraries.js";
import { outcome } from "./outcome.js";

const scalar = fc.oneof(fc.integer({ min: -1, max: 2 }), fc.constantFrom("1", "a", "", true, null));
const rows = fc.oneof(fc.array(fc.oneof(fc.record({ a: scalar }, { requiredKeys: [] }), scalar)), value);

const TESTS = {
  "=1": (found) => found === 1 || found === "1",
  "!='1'": (found) => found !== "1",
  "=true": (found) => found === true,
  "!=null": (found) => found !== null && found !== undefined,
  ">=1": (found) => typeof found === "number" && found >= 1,
  "<b": (found) => typeof found === "string" && found < "b",
};

test("a filter equals filter over [], and its removal keeps the rest", () => {
  let kept = 0;
  fc.assert(
    fc.property(rows, fc.constantFrom("", "a"), fc.constantFrom(...Object.keys(TESTS)), (data, key, text) => {
      const passes = (item) => TESTS[text](get(item, key));
      const expected = get(data, "[]").filter(passes);
      assert.deepEqual(get(data, `[${key}${text}]`), expected);
      assert.deepEqual(get(data, [where(passes)]), expected);
      kept += expected.length;
      for (const drop of Array.isArray(data) ? [removeIn, remove] : []) {
        const rest = data.filter((item) => !passes(item));
        assert.deepEqual(drop(data, `[${key}${text}]`), rest);
      }
    }),
    seeded,
  );
  expect(kept).toBeGreaterThan(seeded.numRuns / 4);
});

test("a slice equals slice", () => {
  const bound = fc.option(fc.integer({ min: -6, max: 6 }), { nil: undefined });
  fc.assert(
    fc.property(rows, bound, bound, (data, from, to) =>
      assert.deepEqual(get(data, `[${from ?? ""}:${to ?? ""}]`), get(data, "[]").slice(from, to)),
    ),
    seeded,
  );
});

test("any key and value can be written in a filter", () => {
  const escaped = (text) => text.replace(/[^a-z]/gs, "\\$&");
  fc.assert(
    fc.property(anyKey.filter(Boolean), anyKey, (key, text) => {
      const item = Object.fromEntries([[key, text]]);
      assert.deepEqual(get([item, {}], `[${escaped(key)}="${escaped(text)}"]`), [item]);
      if (text && text !== "null")
        assert.deepEqual(get([item, {}], `[${escaped(key)}=${escaped(text)}]`), [item]);
    }),
    seeded,
  );
});

test("any text in brackets is a syntax error, or has a $path that parses back to the same steps", () => {
  let parsed = 0;
  fc.assert(
    fc.property(bracketText, (text) => {
      const { code, value: path } = outcome(() => pathOf().$at(`[${text}]`));
      if (code) return assert.equal(code, "syntax");
      // A quoted key prints without its quotes where it can.
      if (/^["']/.test(text)) return;
      parsed++;
      assert.deepEqual(pathOf().$at(`x${path.$path.replace(/^(?!\[)/, ".")}`), pathOf().x.$at(`[${text}]`));
    }),
    { ...seeded, numRuns: 5000 },
  );
  expect(parsed).toBeGreaterThan(500);
});
