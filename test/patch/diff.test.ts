import assert from "node:assert/strict";
import { diff, patchIn, setIn } from "keytrail";
import { describe, expect, test, vi } from "vitest";
import { chain, failure } from "../support.js";

const range = (length: number) => Array.from({ length }, (_, n) => n);
const parse = (value) => JSON.parse(JSON.stringify(value));
const brief = (before, after) => diff(before, after).map(({ op, path }) => `${op} ${path}`);

test.each([
  [{ a: 1, b: 1, "~/": 1 }, { "~/": 2, c: 1, a: 1 }, ["remove /b", "replace /~0~1", "add /c"]],
  [{ a: undefined, n: Number.NaN, at: new Date(0) }, { b: undefined, n: Number.NaN, at: new Date(0) }, []],
  [{ a: null, b: undefined }, { a: undefined, b: null }, ["remove /a", "add /b"]],
  [{ at: new Date(0), map: new Map() }, { at: new Date(1), map: new Map() }, ["replace /at", "replace /map"]],
  [{ a: { 0: 1 } }, { a: [1] }, ["replace /a"]],
  [{}, { constructor: 1, toString: {} }, ["add /constructor", "add /toString"]],
  [JSON.parse('{"a":{"__proto__":1}}'), { a: {} }, ["replace /a"]],
  [1, [], ["replace "]],
  [undefined, 1, ["add "]],
  [[1, 2, 3, 4], [1], ["remove /3", "remove /2", "remove /1"]],
  [
    [1, 2],
    [undefined, 2, undefined],
    ["add /2", "replace /0"],
  ],
  [
    [0, 1, 0, 1],
    [1, 1, 1, 1],
    ["replace /0", "replace /2"],
  ],
  [[{ a: 1 }, 2, { b: 1 }], [0, { a: 1 }, 2, { b: 1 }], ["add /0"]],
])("%j to %j", (before, after, operations) => {
  expect(brief(before, after)).toEqual(operations);
  expect(diff(patchIn(before, diff(before, after)), after).filter(({ path }) => path !== "/map")).toEqual([]);
});

test.each([0, 50, 100])("one insertion or removal at %i is one operation, in parsed JSON too", (index) => {
  const before = range(100).map((n) => ({ n: n % 3, tags: [n] }));
  const after = parse(before);
  after.splice(index, 0, { n: 1, tags: [] });
  expect([brief(before, after), brief(after, before)]).toEqual([[`add /${index}`], [`remove /${index}`]]);
});

test("many removals are as many operations, in a list of few different values too", () => {
  for (const before of [range(100_000), range(100_000).map((n) => n % 3)]) {
    const after = before.filter((_, index) => index % 7);
    expect([diff(before, after).length, diff(after, before).length]).toEqual([14_286, 14_286]);
  }
});

test("a list that has nothing in order still gets a right patch", () => {
  const before = range(20_000);
  for (const after of [[...before].reverse(), before.map((n) => (n * 7919) % 20_011)])
    expect(patchIn(before, diff(before, after))).toEqual(after);
});

test("does not look into a branch that is the same object", () => {
  const get = vi.fn(Reflect.get);
  const before = { rows: [new Proxy({ n: 1 }, { get }), { n: 1 }] };
  expect([brief(before, setIn(before, "rows.1.n", 2)), get.mock.calls]).toEqual([["replace /rows/1/n"], []]);
});

test("takes data deeper than the call stack, and 2^200 routes", () => {
  for (const wrap of [(a) => ({ a }), (a) => [a]]) {
    const [before, after] = [1, 2].map((n) => chain(50_000, wrap, [n]));
    expect(diff(patchIn(before, diff(before, after)), after)).toEqual([]);
  }
  const doubled = () => chain(200, (inner) => [inner, inner], {});
  expect([diff(doubled(), doubled()), brief([doubled()], [doubled(), 1])]).toEqual([[], ["add /1"]]);
});

test("a cycle is blocked only where it would have to be followed", () => {
  const ring = (n: number) => {
    const node = { n, next: {} };
    node.next = { next: node };
    return node;
  };
  expect(failure(() => diff(ring(1), ring(2)))).toMatchObject({ code: "blocked", at: "next.next" });
  const before = ring(1);
  expect(brief(before, setIn(before, "next.next.next.next.n", 2))).toEqual([
    "replace /next/next/next/next/n",
  ]);
});

test("compares sparse arrays by the items that they hold", () => {
  const sparse = (items, length = 2 ** 32 - 1) => Object.assign([], items, { length });
  const before = sparse({ 5: { n: 1 }, 4000000000: "a" });
  const after = sparse({ 5: { n: 2 }, 7: "b", 4000000000: "a" });
  expect(brief(before, after)).toEqual(["replace /5/n", "replace /7"]);
  expect(Object.entries(patchIn(before, diff(before, after)))).toEqual(Object.entries(after));
  expect(brief([before, 1], [0, sparse({ 5: { n: 1 }, 4000000000: "a" }), 2]).length).toBe(2);
  for (const other of [[], sparse({ 5: { n: 1 } }, 10_000_000)])
    expect([brief(before, other), brief(other, before)]).toEqual([["replace "], ["replace "]]);
});

describe("a list that gains, loses or moves an item, beside cycles", () => {
  const looped = (n) => {
    const node = { n, name: "a" };
    node.self = node;
    return node;
  };

  test("equal cycles need no operation", () => {
    expect(brief([2, looped(1)], [looped(1), 2])).toHaveLength(2);
    const [before, after] = [
      { rows: [0, [looped(1)], looped(2), 1] },
      { rows: [[looped(1)], looped(2), 1, 0] },
    ];
    expect(brief(before, after)).toEqual(["remove /rows/0", "add /rows/3"]);
  });

  test("the list is replaced whole if a cycle inside an item has changed", () => {
    const before = { rows: [0, looped(1), 2], last: [0, looped(1), 2] };
    const after = { rows: [{ ...looped(1), self: looped(5) }, 2, 3], last: [looped(1), 2] };
    expect(brief(before, after)).toEqual(["replace /rows", "remove /last/0"]);
    assert.deepEqual(patchIn(before, diff(before, after)), after);
  });

  test("any other cycle in both values is still blocked", () => {
    const [before, after] = [[0, 1], [1]].map((rows) => ({ rows, node: looped(1) }));
    expect(failure(() => diff(before, after))).toMatchObject({ code: "blocked", at: "node.self" });
  });
});
