import assert from "node:assert/strict";
import fc from "fast-check";
import peer from "fast-json-patch";
import { diff, insertIn, omit, patchIn, removeIn, setIn, updateIn } from "keytrail";
import { expect, test } from "vitest";
import { deepFreeze } from "../support.js";
import { data, path, seeded } from "./arbitraries.js";
import { outcome } from "./outcome.js";

const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(0, 1, 2, "", null, true),
    fc.array(tie("json"), { maxLength: 6 }),
    fc
      .array(fc.tuple(fc.constantFrom("a", "b", "", "0", "-", "~/", "length", "toString"), tie("json")), {
        maxLength: 3,
      })
      .map(Object.fromEntries),
  ),
}));

test("for any JSON, both patchIn and fast-json-patch turn one into the other by their diff", () => {
  fc.assert(
    fc.property(
      fc.oneof(fc.tuple(json, json), fc.tuple(fc.array(json), fc.array(json))),
      ([before, after]) => {
        const patch = deepFreeze(diff(deepFreeze(before), deepFreeze(after)));
        assert.deepEqual(patchIn(before, patch), after);
        assert.deepEqual(peer.applyPatch(structuredClone(before), structuredClone(patch)).newDocument, after);
      },
    ),
    { ...seeded, numRuns: 3000 },
  );
});

test("the diff from after to before undoes any copying write", () => {
  const writes = fc.constantFrom(
    (root, where) => setIn(root, where, "new"),
    (root, where) => updateIn(root, where, (value) => [value ?? 0]),
    (root, where) => insertIn(root, where, "new", 0),
    (root, where) => omit(root, [where, "*.a"]),
    removeIn,
  );
  let undone = 0;
  fc.assert(
    fc.property(data, path, writes, (before, where, write) => {
      const { value: after = before } = outcome(() => write(deepFreeze(before), where));
      assert.deepEqual(patchIn(after, diff(after, before)), before);
      if (after !== before) undone++;
    }),
    seeded,
  );
  expect(undone).toBeGreaterThan(seeded.numRuns / 5);
});

test("k insertions and removals among the same items are k operations at most", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.option(fc.nat(3))), { maxLength: 12 });
  fc.assert(
    fc.property(fc.array(fc.nat(3), { maxLength: 60, size: "max" }), edits, (before, changes) => {
      const after = [...before];
      for (const [at, item] of changes)
        after.splice(at % (after.length + 1), Number(item === null), ...(item === null ? [] : [item]));
      const patch = diff(before, after);
      assert.ok(patch.length <= changes.length);
      assert.deepEqual(patchIn(before, patch), after);
    }),
    seeded,
  );
});

/** Each makes the row for a number. `n` is the field that gets edited. */
const ROWS = {
  "with ids": (id) => ({ id, name: `user ${id}`, role: id % 3, tags: ["a", id % 2], n: 0 }),
  "with nested ids": (id) => ({ node: { id, score: id % 5 }, n: 0 }),
  "without ids": (id) => ({ x: id % 3, y: id % 4, z: id % 5, n: 0 }),
  "that repeat": (id) => ({ a: id % 2, b: id % 2, c: id % 2, n: 0 }),
};

test.each(Object.keys(ROWS))("k changes to parsed rows %s give about k operations", (kind) => {
  const make = ROWS[kind];
  const change = fc.tuple(fc.constantFrom("insert", "remove", "edit", "move"), fc.nat(), fc.nat());
  const total = { operations: 0, changes: 0 };
  fc.assert(
    fc.property(fc.integer({ min: 10, max: 60 }), fc.array(change, { maxLength: 8 }), (length, changes) => {
      const before = Array.from({ length }, (_, id) => make(id));
      const rows = structuredClone(before);
      let k = 0;
      for (const [action, first, second] of changes) {
        const [at, to] = [first % rows.length, second % rows.length];
        k += action === "move" ? 2 : 1;
        if (action === "insert") rows.splice(at, 0, make(100 + (second % 1000) * 20 + k));
        else if (action === "remove") rows.splice(at, 1);
        else if (action === "edit") rows[at].n++;
        else rows.splice(to, 0, ...rows.splice(at, 1));
      }
      const after = rows.map((row) => Object.fromEntries(Object.entries(row).reverse()));
      const patch = diff(deepFreeze(before), deepFreeze(after));
      assert.deepEqual(patchIn(before, patch), after);
      assert.deepEqual(peer.applyPatch(structuredClone(before), structuredClone(patch)).newDocument, after);
      assert.ok(patch.length <= k + 2, `${patch.length} operations for ${k} changes`);
      total.operations += patch.length;
      total.changes += k;
    }),
    seeded,
  );
  expect(total.operations).toBeLessThanOrEqual(total.changes);
});
