// The manual's recipe for sending only the changed fields, taken from its page.
import fs from "node:fs";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { diff, fromPointer, get, setIn } from "keytrail";
import { expect, test } from "vitest";

const page = fs.readFileSync(new URL("../../docs/recipes.md", import.meta.url), "utf8");
const [recipe] = page.match(/^function changedFields.+?^}/ms);
const { code } = transformSync(recipe, { loader: "ts" });
const imports = { diff, fromPointer, get, setIn };
const changedFields = new Function(...Object.keys(imports), `${code}; return changedFields;`)(
  ...Object.values(imports),
);

const isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** What a server does with the body: a JSON Merge Patch, in which `null` clears a field. */
function merge(target, changes) {
  if (!isRecord(changes)) return changes;
  const fields = new Map(isRecord(target) ? Object.entries(target) : []);
  for (const [key, value] of Object.entries(changes)) {
    if (value === null) fields.delete(key);
    else fields.set(key, merge(fields.get(key), value));
  }
  return Object.fromEntries(fields);
}

const keys = fc.constantFrom("a", "0", "-1", "a.b", "a/b", "*", "length", "constructor");
const { record } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(0, 1, "", false), tie("list"), tie("record")),
  list: fc.array(tie("value"), { maxLength: 3 }),
  record: fc.dictionary(keys, tie("value"), { maxKeys: 5, noNullPrototype: true }),
}));

test("a server that merges the changed fields gets the edited record", () => {
  const law = fc.property(record, record, (before, after) => {
    const body = JSON.parse(JSON.stringify(changedFields(before, after)));
    expect(merge(before, body)).toEqual(after);
    expect(changedFields(after, structuredClone(after))).toEqual({});
  });
  fc.assert(law, { seed: 1, numRuns: 1000 });
});

test("unchanged fields stay out, a list goes whole, and a cleared field is null", () => {
  const before = { id: 1, home: { city: "Oslo", zip: "0150" }, rows: [{ n: 1 }, { n: 2 }], note: "a" };
  const after = { id: 1, home: { city: "Oslo" }, rows: [{ n: 1 }, { n: 3 }], note: undefined };
  expect(changedFields(before, after)).toEqual({ home: { zip: null }, rows: after.rows, note: null });
});
