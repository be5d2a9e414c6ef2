import { expect, test } from "vitest";
import { brief, countVisits, list, operationsFor, user } from "../lists.js";

test("a removal is found when every row is edited too", () => {
  const operations = operationsFor(list(2000, user), (rows) => {
    rows.splice(3, 1);
    rows.push(user(5000));
    for (const row of rows) row.n++;
  });
  expect(operations.filter((operation) => !operation.endsWith("/n"))).toEqual(["remove /3", "add /1999"]);
  expect(operations).toHaveLength(2001);
});

test("an unrelated row of zeros and ones is replaced whole, and an edited one is not", () => {
  const bits = (row) => list(200, (n) => (((row + 1) * (n + 1) ** 2) % 211) % 2);
  expect(operationsFor(list(20, bits), (rows) => rows.splice(5, 1, bits(50)))).toEqual(["replace /5"]);
  expect(operationsFor(list(20, bits), (rows) => rows[5].push(0, 1, 0))).toHaveLength(3);
});

test("the work does not grow with the number of rows that refer to one large object", () => {
  const shared = (length) => (watch) => {
    const create = () => Object.fromEntries(list(500, (n) => [`key${n}`, n]));
    const [old, next] = [watch(create()), create()];
    return [
      list(length, (id) => ({ id, n: 0, lookup: old })),
      list(length - 1, (id) => ({ id: id + 1, n: 1, lookup: next })),
    ];
  };
  expect(countVisits(shared(400))).toBe(countVisits(shared(40)));
});

test("rows that hold undefined are matched by their other values", () => {
  const row = (id, n) => ({ ...user(id), n, note: undefined });
  const before = list(5, (id) => row(id, 0));
  const after = list(4, (id) => row(id + 1, 1));
  expect(brief(before, after).sort()).toEqual(["remove /0", ...list(4, (index) => `replace /${index}/n`)]);
});
