import { expect, test } from "vitest";
import { countVisits, list, operationsFor, user } from "../lists.js";

test("a row that keeps only its id is still edited field by field", () =>
  expect(
    operationsFor(list(9, user), (rows) => Object.assign(rows[4], { ...user(50), id: 4, team: "b", n: 1 })),
  ).toEqual(["name", "mail", "role", "team", "n"].map((key) => `replace /4/${key}`)));

test("a field that numbers the rows is not taken for their id", () => {
  const before = list(100, (n) => ({ rank: n, ...user(n) }));
  const operations = operationsFor(before, (rows) => {
    rows.push(...rows.splice(0, 10));
    for (const [rank, row] of rows.entries()) row.rank = rank;
  });
  expect(operations.filter((operation) => operation.endsWith("/rank"))).toHaveLength(90);
  expect(operations).toHaveLength(110);
});

test("equal rows are read once, and rows that are edited in place little more", () => {
  const edited = (isEdited) => (watch) => [
    list(1000, (n) => watch(user(n))),
    list(1000, (n) => ({ ...user(n), n: Number(isEdited(n)) })),
  ];
  expect(countVisits(edited(() => false))).toBe(1000);
  expect(countVisits(edited((n) => n % 100 === 0))).toBeLessThan(1020);
  expect(countVisits(edited(() => true))).toBeLessThan(2010);
});
