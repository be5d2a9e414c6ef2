import assert from "node:assert/strict";
import fc from "fast-check";
import { createIndex, entries, get, has, remove, removeIn, set, setIn, update, updateIn } from "keytrail";
import { expect, test } from "vitest";
import { deepFreeze } from "../support.js";
import { data, keys, path, seeded, value } from "./arbitraries.js";
import { outcome } from "./outcome.js";

const wrap = (current) => ({ was: structuredClone(current) });

const writes = [
  ["set", (root, where) => set(root, where, "new"), (root, where) => setIn(root, where, "new")],
  ["update", (root, where) => update(root, where, wrap), (root, where) => updateIn(root, where, wrap)],
  ["remove", remove, removeIn],
];

test("a read after a write gives the value", () => {
  let written = 0;
  fc.assert(
    fc.property(data, keys, value, (root, where, next) => {
      for (const put of [setIn, set]) {
        const result = outcome(() => put(structuredClone(root), where, next));
        if (result.code) continue;
        written++;
        assert.equal(get(result.value, where), next);
      }
    }),
    seeded,
  );
  expect(written).toBeGreaterThan(seeded.numRuns / 2);
});

test.each(writes)(
  "%s on a copy equals it in place, and leaves the input as it was",
  (_name, inPlace, copying) => {
    let changed = 0;
    fc.assert(
      fc.property(data, path, (root, where) => {
        // Only a copy can replace the root.
        fc.pre(!outcome(() => entries(root, where)).value?.some(([concrete]) => concrete === ""));
        const input = deepFreeze(structuredClone(root));
        const copied = outcome(() => copying(input, where));
        assert.deepEqual(
          copied,
          outcome(() => inPlace(structuredClone(root), where)),
        );
        assert.deepEqual(input, root);
        if (!copied.code && copied.value !== input) changed++;
      }),
      seeded,
    );
    expect(changed).toBeGreaterThan(seeded.numRuns / 10);
  },
);

test.each(writes)("a refused %s changes nothing", (_name, inPlace) => {
  const locks = fc.constantFrom(Object.freeze, Object.seal, Object.preventExtensions);
  let refused = 0;
  fc.assert(
    fc.property(data, path, locks, fc.nat(), (root, where, lock, pick) => {
      const target = structuredClone(root);
      const nodes = get(target, "**");
      lock(nodes[pick % nodes.length]);
      if (!outcome(() => inPlace(target, where)).code) return;
      refused++;
      assert.deepEqual(target, root);
    }),
    seeded,
  );
  expect(refused).toBeGreaterThan(seeded.numRuns / 20);
});

test("an index agrees with get after any sequence of its operations", () => {
  const near = fc
    .array(fc.constantFrom("a", "b", "0", "1", "-1", "*"), { minLength: 1, maxLength: 4 })
    .map((tokens) => tokens.join("."));
  const steps = fc.array(fc.tuple(fc.oneof(near, near, path, keys), value, fc.nat(9)), {
    minLength: 10,
    maxLength: 20,
  });
  fc.assert(
    fc.property(data, steps, (root, sequence) => {
      const shared = structuredClone(root);
      const source = { a: shared, b: [shared] };
      const model = structuredClone(source);
      const index = createIndex(source);
      for (const [where, next, choice] of sequence) {
        if (choice === 0) index.refresh();
        assert.deepEqual(
          outcome(() => index.set(where, structuredClone(next))),
          outcome(() => set(model, where, structuredClone(next))),
        );
        for (const [read] of sequence) {
          assert.deepEqual([index.get(read), index.has(read)], [get(source, read), has(source, read)]);
        }
      }
    }),
    { ...seeded, numRuns: 300 },
  );
});
