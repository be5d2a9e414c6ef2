import { patchIn } from "keytrail";
import { expect, test } from "vitest";
import { chain } from "../support.js";

test("tests data deeper than the call stack", () => {
  const deep = () => chain(100_000, (a) => ({ a }), {});
  expect(
    patchIn(
      [deep()],
      [
        { op: "test", path: "/0", value: deep() },
        { op: "remove", path: "/0" },
      ],
    ),
  ).toEqual([]);
});

const passes = (value, expected) => {
  try {
    patchIn({ value }, [{ op: "test", path: "/value", value: expected }]);
    return true;
  } catch (error) {
    expect(error.code).toBe("blocked");
    return false;
  }
};

test.each([
  [{ a: 1, b: undefined }, { c: undefined, a: 1 }, true],
  [[Number.NaN, new Date(0)], [Number.NaN, new Date(0)], true],
  [{ a: 1 }, { a: 1, b: 2 }, false],
  [[1], [1, undefined], false],
  [new Map(), new Map(), false],
])("a test of %j against %j gives %s", (value, expected, isEqual) =>
  expect(passes(value, expected)).toBe(isEqual),
);

test("a test finds a difference at any depth", () => {
  const deep = (n) => chain(100_000, (a) => ({ a }), { n });
  expect(passes(deep(1), deep(2))).toBe(false);
});

test("a test ends on arrays that hold themselves", () => {
  const looped = (n) => {
    const items = [n];
    items.push(items);
    return items;
  };
  expect([passes(looped(1), looped(1)), passes(looped(1), looped(2))]).toEqual([true, false]);
});
