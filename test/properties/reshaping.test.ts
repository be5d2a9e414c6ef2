import assert from "node:assert/strict";
import { inspect } from "node:util";
import fc from "fast-check";
import { entries, flatten, get, has, omit, pick, removeIn, unflatten } from "keytrail";
import { expect, test } from "vitest";
import { deepFreeze } from "../support.js";
import { data, key, leaf, path, seeded } from "./arbitraries.js";
import { outcome } from "./outcome.js";

const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 4 },
    leaf,
    fc.array(tie("json"), { maxLength: 3 }),
    fc.array(fc.tuple(key, tie("json")), { maxLength: 3 }).map(Object.fromEntries),
  ),
}));

const shuffled = (list, dice) => [...list].sort(() => (dice.next().value % 3) - 1);
const dice = fc.infiniteStream(fc.nat());
const keysAndStars = fc
  .array(fc.constantFrom("a", "b", "*", "*", "length"), { minLength: 1, maxLength: 3 })
  .map((tokens) => tokens.join("."));

test("unflatten undoes flatten, in any order of entries", () => {
  fc.assert(
    fc.property(json, dice, (root, rolls) =>
      assert.deepEqual(unflatten(shuffled(Object.entries(flatten(deepFreeze(root))), rolls)), root),
    ),
    seeded,
  );
});

test("a picked path finds the same values, and nothing else comes through", () => {
  const found = (root, where) => entries(root, where).map(([, value]) => value);
  let kept = 0;
  fc.assert(
    fc.property(data, fc.array(keysAndStars, { maxLength: 3 }), (root, paths) => {
      const result = pick(deepFreeze(root), paths);
      for (const where of paths) assert.deepEqual(found(result, where), found(root, where));
      const named = paths.flatMap((where) => found(root, where).flatMap((value) => get(value, "**")));
      const leaves = get(result, "**").filter((value) => typeof value !== "object");
      assert.ok(leaves.every((value) => named.includes(value)));
      kept += leaves.length;
    }),
    seeded,
  );
  expect(kept).toBeGreaterThan(seeded.numRuns / 4);
});

test("no omitted key remains", () => {
  const toKey = fc
    .tuple(fc.constantFrom("", "*.", "a.", "**.", "*.*."), fc.constantFrom("a", "b"))
    .map((parts) => parts.join(""));
  let removed = 0;
  fc.assert(
    fc.property(data, fc.array(toKey, { maxLength: 3 }), (root, paths) => {
      const result = omit(deepFreeze(root), paths);
      assert.deepEqual(
        paths.filter((where) => has(result, where)),
        [],
      );
      if (result !== root) removed++;
    }),
    seeded,
  );
  expect(removed).toBeGreaterThan(seeded.numRuns / 5);
});

test("omit of one path is removeIn", () => {
  fc.assert(
    fc.property(data, path, (root, where) =>
      assert.deepEqual(
        outcome(() => omit(root, [where])),
        outcome(() => removeIn(root, where)),
      ),
    ),
    seeded,
  );
});

test.each([pick, omit])("the order of the paths, and repeats, change nothing (%#)", (reshape) => {
  const anyPath = fc.oneof(path, keysAndStars, fc.constantFrom("[a!=null]", "[1:].a", "*[=1]"));
  const picture = (paths, root) => inspect(outcome(() => reshape(root, paths)).value, { depth: 9 });
  fc.assert(
    fc.property(data, fc.array(anyPath, { minLength: 2, maxLength: 4 }), dice, (root, paths, rolls) =>
      assert.equal(picture(shuffled([...paths, paths[0]], rolls), deepFreeze(root)), picture(paths, root)),
    ),
    seeded,
  );
});
