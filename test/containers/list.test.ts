import { remove, removeIn } from "keytrail";
import { expect, test } from "vitest";

const counted = (target, count) =>
  new Proxy(target, { get: (_target, key) => (count.reads++ < 0 ? 0 : target[key]) });

test("the last item goes without a look at the others", () => {
  const count = { reads: 0 };
  expect(remove(counted(Array(10_000).fill(0), count), "-1")).toHaveLength(9999);
  expect(count.reads).toBeLessThan(50);
});

test.each([remove, removeIn])("the holes between removed items stay holes (%#)", (drop) => {
  const list = Object.assign([], { 0: "x", 2: "a", 3: "x" });
  expect(drop(list, "[=x]")).toStrictEqual(Object.assign([], { 1: "a" }));
});
