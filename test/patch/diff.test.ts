import assert from "node:assert/strict";
import { diff, patchIn, setIn } from "keytrail";
import { describe, expect, test, vi } from "vitest";
import { chain, failure } from "../support.js";
import { brief } from "./lists.js";

test.each([
  [{ a: 1, b: 1, "~/": 1 }, { "~/": 2, c: 1, a: 1 }, ["remove /b", "replace /~0~1", "add /c"]],
  [{ a: undefined, n: Number.NaN, at: new Date(0) }, { b: undefined, n: Number.NaN, at: new Date(0) }, []],
  [{ a: null, b: undefined }, { a: undefined, b: null }, ["remove /a", "add /b"]],
  [{ at: new Date(0), map: new Map() }, { at: new Date(1), map: new Map() }, ["replace /at", "replace /map"]],
  [{ a: { 0: 1 } }, { a: [1] }, ["replace /a"]],
  [{}, { constructor: 1, toString: {} }, ["add /constructor", "add /toString"]],
  [JSON.parse('{"a":{"__proto__":1}}'), { a: {} }, ["replace /a"]],
  [1, [], ["replace "]],
  [{ a: [] }, { a: [] }, []],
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
    // The usual comparisons would overflow the stack.
    let inner = patchIn(before, diff(before, after));
    for (let level = 0; level < 50_000; level++) [inner] = Object.values(inner);
    expect(inner).toEqual([2]);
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
  expect(brief([1, 2, 3].map(tree), [1, 3].map(tree))).toEqual(["remove /1"]);
  expect(brief([1, 2].map(tree), [0, 1, 2].map(tree))).toEqual(["add /0"]);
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

test("a cycle in the new value alone is compared as far as the old value goes", () => {
  const after = { n: 1 };
  after.next = after;
  expect(brief({ n: 1, next: { n: 2, next: null } }, after)).toEqual([
    "replace /next/n",
    "replace /next/next",
  ]);
});
