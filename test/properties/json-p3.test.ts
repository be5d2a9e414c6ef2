// Compares filters with json-p3, an engine for RFC 9535 JSONPath.
import assert from "node:assert/strict";
import fc from "fast-check";
import { jsonpath } from "json-p3";
import { get } from "keytrail";
import { expect, test } from "vitest";
import { seeded } from "./arbitraries.js";

// No string spells a number or a boolean, because an unquoted value would match that string here and not in JSONPath.
const scalar = fc.constantFrom(0, 1, 2.5, "a", "b", "a|b", "", true, null);
const { json } = fc.letrec((tie) => ({
  json: fc.oneof({ maxDepth: 3 }, scalar, fc.array(tie("json"), { maxLength: 3 }), tie("object")),
  object: fc.record({ x: tie("json"), y: tie("json") }, { requiredKeys: [], noNullPrototype: true }),
}));

const keys = fc.array(fc.constantFrom("x", "y", "*", "*"), { maxLength: 3 });
const comparison = fc.oneof(
  fc.tuple(fc.constantFrom("=", "!="), fc.array(scalar, { minLength: 1, maxLength: 3 })),
  fc.tuple(fc.constantFrom("<", "<=", ">", ">="), fc.tuple(fc.constantFrom(0, 1, "a", "b"))),
);

/** The same test in JSONPath, where each `*` becomes a nested filter. */
function toJsonPath(steps: string[], operator: string, values: unknown[]): string {
  if (operator === "!=") return `!(${toJsonPath(steps, "=", values)})`;
  const star = steps.indexOf("*");
  const subject = ["@", ...(star < 0 ? steps : steps.slice(0, star))].join(".");
  if (star >= 0) return `${subject}[?${toJsonPath(steps.slice(star + 1), operator, values)}]`;
  const tests = values.map(
    (value) => `${subject} ${operator === "=" ? "==" : operator} ${JSON.stringify(value)}`,
  );
  // Our `null` also matches a missing key.
  if (values.includes(null)) tests.push(`!${subject}`);
  return tests.join(" || ");
}

test("a filter keeps the items that json-p3 keeps", () => {
  let selective = 0;
  fc.assert(
    fc.property(fc.array(json, { maxLength: 6 }), keys, comparison, (items, steps, [operator, values]) => {
      const written = values.map((value) => (value === "a" ? value : JSON.stringify(value)));
      const kept = get(items, `[${steps.join(".")}${operator}${written.join("|")}]`);
      assert.deepEqual(kept, jsonpath.query(`$[?${toJsonPath(steps, operator, values)}]`, items).values());
      if (steps.includes("*") && values.length > 1 && kept.length > 0 && kept.length < items.length)
        selective++;
    }),
    { ...seeded, numRuns: 5000 },
  );
  expect(selective).toBeGreaterThan(100);
});
