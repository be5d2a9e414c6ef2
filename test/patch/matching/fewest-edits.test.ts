import { diff } from "keytrail";
import { expect, test } from "vitest";
import { list, numbers, operationsFor } from "../lists.js";

test("many removals are as many operations, in a list of few different values too", () => {
  for (const before of [numbers(100_000), numbers(100_000).map((n) => n % 3)]) {
    const after = before.filter((_, index) => index % 7);
    expect([diff(before, after).length, diff(after, before).length]).toEqual([14_286, 14_286]);
  }
});

test("edits among identical rows are not taken for insertions and removals", () =>
  expect(
    operationsFor(
      list(1000, () => ({ done: false })),
      (rows) => {
        for (let index = 50; index < 1000; index += 100) rows[index].done = true;
        rows.shift();
      },
    ),
  ).toHaveLength(11));
