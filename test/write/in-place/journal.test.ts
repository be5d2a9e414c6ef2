import { set, update } from "keytrail";
import { expect, test, vi } from "vitest";
import { failure } from "../../support.js";

test("what fn throws comes through, and nothing changes", () => {
  const data = { child: { n: 1, child: { n: 2, child: { n: 3 } } } };
  const before = structuredClone(data);
  const stop = new Error("stop");
  const fn = (child) => {
    if (child.n === 1) throw stop;
    return { ...child, n: 0 };
  };
  expect(() => update(data, "**.child", fn)).toThrow(stop);
  expect(data).toStrictEqual(before);
});

test("what a setter throws comes through, and earlier writes are undone", () => {
  const stop = new TypeError("stop");
  const holey = Object.assign([], { 0: 1, 2: 3 });
  const last = {
    set 1(_value) {
      throw stop;
    },
  };
  const data = [[1], [1, 2], holey, {}, new Map([[0, 0]]), last];
  expect(() => set(data, "*.1", 9)).toThrow(stop);
  expect(data.slice(0, 5)).toStrictEqual([
    [1],
    [1, 2],
    Object.assign([], { 0: 1, 2: 3 }),
    {},
    new Map([[0, 0]]),
  ]);
});

test("a setter that throws runs once", () => {
  const setter = vi.fn(() => {
    throw new TypeError("stop");
  });
  expect(() => set({ a: Object.defineProperty({}, "n", { set: setter }) }, "a.n", 1)).toThrow("stop");
  expect(setter).toHaveBeenCalledTimes(1);
});

test("an inherited setter is given its old value back", () => {
  class Box {
    #n = 1;
    get n() {
      return this.#n;
    }
    set n(value) {
      this.#n = value;
    }
  }
  const choosy = new Proxy(
    {},
    { set: (target, key, value) => value !== 9 && Reflect.set(target, key, value) },
  );
  const data = [new Box(), choosy];
  expect(failure(() => set(data, "*.n", 9)).code).toBe("blocked");
  expect([data[0].n, Object.keys(choosy)]).toEqual([1, []]);
});
