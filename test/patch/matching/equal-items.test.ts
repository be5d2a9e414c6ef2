import { diff, patchIn } from "keytrail";
import { expect, test, vi } from "vitest";
import { hashLists } from "../../../src/patch/matching/equal-items.js";
import { countVisits, list, move, numbers, operationsFor, user } from "../lists.js";

test("a list that has nothing in order still gets a right patch", () => {
  const before = numbers(20_000);
  for (const after of [[...before].reverse(), before.map((n) => (n * 7919) % 20_011)])
    expect(patchIn(before, diff(before, after))).toEqual(after);
});

test.each([1000, 1500, 4000])("moving %i of 10,000 rows gives two operations for each", (count) => {
  const before = list(10_000, (id) => ({ id, n: 0 }));
  expect(operationsFor(before, (rows) => rows.push(...rows.splice(0, count)))).toHaveLength(2 * count);
  const scattered = operationsFor(before, (rows) => {
    for (let n = 0; n < count; n++) move(rows, (n * 7919) % 10_000, (n * 104_729) % 9973);
  });
  expect(scattered.length).toBeLessThanOrEqual(2 * count);
});

test("rows that are the same objects in both lists are not hashed", () =>
  expect(
    countVisits((watch) => {
      const rows = list(1000, (n) => (n > 5 && n < 995 ? watch(user(n)) : user(n)));
      return [rows, [user(2000), ...rows.slice(500, -1), ...rows.slice(1, 500), user(2001), user(2002)]];
    }),
  ).toBe(0));

// One search gives up on this many edits, and numbers have no traits. Only anchors keep these patches short.
test.each([
  ["all differ", 2 ** 31],
  ["repeat", 10],
])("1,000 edits among 10,000 numbers that %s give at most 1,000 operations", (_name, limit) => {
  let seed = 1;
  const random = (below) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % below;
  };
  const operations = operationsFor(
    list(10_000, () => random(limit)),
    (items) => {
      for (let count = 0; count < 500; count++) {
        items.splice(random(items.length), 1);
        items.splice(random(items.length), 0, random(limit));
      }
    },
  );
  expect(operations.length).toBeLessThanOrEqual(1000);
});

test("no row is hashed if one list holds only rows of the other", () => {
  const rows = list(3, user);
  const hasher = { hash: vi.fn() };
  const [olds, news] = hashLists(rows, [rows[2], rows[0]], hasher);
  expect(hasher.hash).not.toHaveBeenCalled();
  expect([...olds.hashes].map((hash) => news.hashes.indexOf(hash))).toEqual([1, -1, 0]);
});
