import { set, update } from "keytrail";
import { expect, test, vi } from "vitest";
import { failure } from "../../support.js";

test("a prefix is checked once, however many matches follow", () => {
  const [few, many] = [2, 200].map((length) => {
    const trap = vi.fn(Reflect.getPrototypeOf);
    set(new Proxy({ rows: Array.from({ length }, () => ({})) }, { getPrototypeOf: trap }), "rows.*.n", 1);
    return trap.mock.calls.length;
  });
  expect(many).toBe(few);
});

test("a refusal comes before fn or any setter runs", () => {
  const spy = vi.fn();
  const rows = [Object.defineProperty({}, "n", { set: spy }), Object.freeze({ n: 1 })];
  failure(() => update(rows, "*.n", spy));
  expect(spy).not.toHaveBeenCalled();
});
