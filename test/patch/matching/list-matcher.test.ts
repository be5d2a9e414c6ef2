// How `diff` matches the items of two lists that share no objects, as when both were parsed from JSON.
import { diff, patchIn } from "keytrail";
import { describe, expect, test } from "vitest";
import { chain } from "../../support.js";

const parse = (value) => JSON.parse(JSON.stringify(value));
const list = (length, make) => Array.from({ length }, (_, n) => make(n));
const user = (id) => ({ id, name: `user ${id}`, mail: `${id}@example.com`, role: id % 3, team: "a", n: 0 });

/** The operations for a change to a parsed copy, after checking that they make that change. */
function operationsFor(before, change) {
  const after = parse(before);
  change(after);
  const patch = diff(before, after);
  expect(diff(patchIn(before, patch), after)).toEqual([]);
  return patch.map(({ op, path }) => `${op} ${path}`);
}

const move = (rows, from, to) => rows.splice(to, 0, ...rows.splice(from, 1));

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

test("a row that keeps only its id is still edited field by field", () =>
  expect(
    operationsFor(list(9, user), (rows) => Object.assign(rows[4], { ...user(50), id: 4, team: "b", n: 1 })),
  ).toEqual(["name", "mail", "role", "team", "n"].map((key) => `replace /4/${key}`)));

test("a removal is found when every row is edited too", () => {
  const operations = operationsFor(list(2000, user), (rows) => {
    rows.splice(3, 1);
    rows.push(user(5000));
    for (const row of rows) row.n++;
  });
  expect(operations.filter((operation) => !operation.endsWith("/n"))).toEqual(["remove /3", "add /1999"]);
  expect(operations).toHaveLength(2001);
});

test("a field that numbers the rows is not taken for their id", () => {
  const before = list(100, (n) => ({ rank: n, ...user(n) }));
  const operations = operationsFor(before, (rows) => {
    rows.push(...rows.splice(0, 10));
    for (const [rank, row] of rows.entries()) row.rank = rank;
  });
  expect(operations.filter((operation) => operation.endsWith("/rank"))).toHaveLength(90);
  expect(operations).toHaveLength(110);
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

test("lists inside lists are matched too", () => {
  const columns = list(5, (column) => ({ cards: list(300, (n) => user(column * 300 + n)) }));
  expect(
    operationsFor(columns, (after) => [after.shift(), after[0].cards.shift(), after[0].cards[200].n++]),
  ).toEqual(["remove /0", "remove /0/cards/0", "replace /0/cards/200/n"]);
});

test("an unrelated row of zeros and ones is replaced whole, and an edited one is not", () => {
  const bits = (row) => list(200, (n) => (((row + 1) * (n + 1) ** 2) % 211) % 2);
  expect(operationsFor(list(20, bits), (rows) => rows.splice(5, 1, bits(50)))).toEqual(["replace /5"]);
  expect(operationsFor(list(20, bits), (rows) => rows[5].push(0, 1, 0))).toHaveLength(3);
});

test("Dates, NaN, -0 and undefined are matched as they are compared", () => {
  const before = list(50, (n) => ({ at: new Date(n), x: Number.NaN, y: 0, gone: undefined }));
  const after = list(48, (n) => ({ at: new Date(n + 1), x: Number.NaN, y: -0 }));
  expect(diff(before, after).map(({ path }) => path)).toEqual(["/49", "/0"]);
});

test.each([1000, 1500, 4000])("moving %i of 10,000 rows gives two operations for each", (count) => {
  const before = list(10_000, (id) => ({ id, n: 0 }));
  expect(operationsFor(before, (rows) => rows.push(...rows.splice(0, count)))).toHaveLength(2 * count);
  const scattered = operationsFor(before, (rows) => {
    for (let n = 0; n < count; n++) move(rows, (n * 7919) % 10_000, (n * 104_729) % 9973);
  });
  expect(scattered.length).toBeLessThanOrEqual(2 * count);
});

describe("the work", () => {
  /** Counts how often `diff` lists the keys of the rows that `make` passes through `watch`. */
  function visits(make) {
    let count = 0;
    const ownKeys = (row) => {
      count++;
      return Reflect.ownKeys(row);
    };
    diff(...make((row) => new Proxy(row, { ownKeys })));
    return count;
  }

  test("equal rows are read once, and rows that are edited in place little more", () => {
    const edited = (isEdited) => (watch) => [
      list(1000, (n) => watch(user(n))),
      list(1000, (n) => ({ ...user(n), n: Number(isEdited(n)) })),
    ];
    expect(visits(edited(() => false))).toBe(1000);
    expect(visits(edited((n) => n % 100 === 0))).toBeLessThan(1020);
    expect(visits(edited(() => true))).toBeLessThan(2010);
  });

  test("rows that are the same objects in both lists are not hashed", () =>
    expect(
      visits((watch) => {
        const rows = list(1000, (n) => (n > 5 && n < 995 ? watch(user(n)) : user(n)));
        return [rows, [user(2000), ...rows.slice(500, -1), ...rows.slice(1, 500), user(2001), user(2002)]];
      }),
    ).toBe(0));

  test("grows in step with the depth of nested lists", () => {
    const nested = (depth) => (watch) => [
      chain(depth, (inner) => [{ n: 1 }, watch({ inner }), 1], [1]),
      chain(depth, (inner) => [{ inner }], [2]),
    ];
    expect(visits(nested(2000))).toBeLessThan(2.2 * visits(nested(1000)));
  });

  test("does not grow with the number of rows that refer to one large object", () => {
    const shared = (length) => (watch) => {
      const create = () => Object.fromEntries(list(500, (n) => [`key${n}`, n]));
      const [old, next] = [watch(create()), create()];
      return [
        list(length, (id) => ({ id, n: 0, lookup: old })),
        list(length - 1, (id) => ({ id: id + 1, n: 1, lookup: next })),
      ];
    };
    expect(visits(shared(400))).toBe(visits(shared(40)));
  });
});

test("rows that refer to their list end in a blocked error, not in an endless loop", () => {
  const family = (length) => {
    const rows = [];
    for (let id = 0; id < length; id++) rows.push({ id: length - id, rows });
    return rows;
  };
  expect(() => diff(family(50), family(49))).toThrow(/circular reference/);
});

test("an item can be added or removed beside items that hold equal cycles", () => {
  const tree = (id) => {
    const node = { id, children: [] };
    for (let n = 0; n < 3; n++) node.children.push({ n, parent: node });
    return node;
  };
  const paths = (before, after) => diff(before, after).map(({ op, path }) => `${op} ${path}`);
  expect(paths([1, 2, 3].map(tree), [1, 3].map(tree))).toEqual(["remove /1"]);
  expect(paths([1, 2].map(tree), [0, 1, 2].map(tree))).toEqual(["add /0"]);
});
