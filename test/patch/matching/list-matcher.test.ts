// How `diff` matches the items of two lists that share no objects, as when both were parsed from JSON.
import { describe, expect, test } from "vitest";
import { brief, list, move, numbers, operationsFor, parse, user } from "../lists.js";

test.each([0, 50, 100])("one insertion or removal at %i is one operation, in parsed JSON too", (index) => {
  const before = numbers(100).map((n) => ({ n: n % 3, tags: [n] }));
  const after = parse(before);
  after.splice(index, 0, { n: 1, tags: [] });
  expect([brief(before, after), brief(after, before)]).toEqual([[`add /${index}`], [`remove /${index}`]]);
});

describe.each([
  ["with ids", user],
  ["without ids", (n) => ({ x: n % 7, y: n % 11, z: n % 13, n: 0 })],
  ["that repeat", (n) => ({ a: n % 3, b: n % 3, c: n % 3, d: n % 3, n: 0 })],
  ["with nested ids", (n) => ({ node: user(n), n: 0 })],
])("1,000 rows %s", (_name, make) => {
  const before = list(1000, make);

  test("the first is removed and the last is edited", () =>
    expect(operationsFor(before, (rows) => [rows.shift(), rows[998].n++])).toEqual([
      "remove /0",
      "replace /998/n",
    ]));

  test("the rows on both sides of a removal are edited", () =>
    expect(operationsFor(before, (rows) => [rows[499].n++, rows[501].n++, rows.splice(500, 1)])).toEqual([
      "remove /500",
      "replace /499/n",
      "replace /500/n",
    ]));

  test("a moved row gives two operations", () => {
    expect(operationsFor(before, (rows) => move(rows, 0, 998))).toEqual(["remove /0", "add /998"]);
    expect(operationsFor(before, (rows) => move(rows, 10, 11))).toHaveLength(2);
  });

  test("a row that takes the place of another is replaced whole", () =>
    expect(operationsFor(before, (rows) => rows.splice(500, 1, make(2002)))).toEqual(["replace /500"]));

  test("the order of keys does not matter", () => {
    const reorder = (rows) => rows.map((row) => Object.fromEntries(Object.entries(row).reverse()));
    expect(operationsFor(before, (rows) => rows.splice(0, 1000, ...reorder(rows.slice(1, -1))))).toHaveLength(
      2,
    );
  });
});

test("two rows that change places are replaced whole", () =>
  expect(
    operationsFor(list(1000, user), (rows) => Object.assign(rows, { 100: rows[700], 700: rows[100] })),
  ).toEqual(["replace /100", "replace /700"]));

test("lists inside lists are matched too", () => {
  const columns = list(5, (column) => ({ cards: list(300, (n) => user(column * 300 + n)) }));
  expect(
    operationsFor(columns, (after) => [after.shift(), after[0].cards.shift(), after[0].cards[200].n++]),
  ).toEqual(["remove /0", "remove /0/cards/0", "replace /0/cards/200/n"]);
});

test("a few changed rows without ids leave the rows between them in place", () => {
  const before = list(100, (n) => ({ x: n % 2, y: n % 3 }));
  expect(operationsFor(before, (rows) => [rows[10].y--, rows[10].x--, rows[91].x++, rows[91].y++])).toEqual([
    "replace /10/x",
    "replace /10/y",
    "replace /91/x",
    "replace /91/y",
  ]);
});
