import { remove, set, update } from "keytrail";
import { expect, test, vi } from "vitest";
import { failure } from "../../support.js";

const refusers = {
  "a primitive": () => "text",
  "a frozen object": () => Object.freeze({ n: 1 }),
  "a sealed object": () => Object.seal({}),
  "a non-extensible object": () => Object.preventExtensions({}),
  "a read-only property": () => Object.defineProperty({}, "n", { value: 1 }),
  "an inherited read-only property": () => Object.create(Object.freeze({ n: 1 })),
  "a getter without a setter": () => Object.defineProperty({}, "n", { get: () => 1 }),
  "a frozen Map": () => Object.freeze(new Map()),
  "a Set": () => new Set(),
  "a Proxy that says no": () => new Proxy({}, { set: () => false }),
};

test.each(Object.entries(refusers))("%s refuses the whole write", (_name, create) => {
  const rows = [{ n: 1 }, {}, null, create(), { n: 1 }];
  expect(failure(() => set(rows, "*.n", 0))).toMatchObject({ code: "blocked", at: "3", key: "n" });
  expect(rows.filter((_, index) => index !== 3)).toStrictEqual([{ n: 1 }, {}, null, { n: 1 }]);
  expect(failure(() => set(rows, "3.n", 0))).toMatchObject({ code: "blocked", at: "3", key: "n" });
});

test("a refusal comes before fn or any setter runs", () => {
  const spy = vi.fn();
  const rows = [Object.defineProperty({}, "n", { set: spy }), Object.freeze({ n: 1 })];
  failure(() => update(rows, "*.n", spy));
  expect(spy).not.toHaveBeenCalled();
});

test("a sealed object's own keys can still be written", () =>
  expect(set([Object.seal({ n: 1 })], "*.n", 2)).toEqual([{ n: 2 }]));

test.each([
  ["a sealed array", Object.seal([1, 2])],
  ["a sealed object", Object.seal({ 0: 1 })],
  ["a fixed length", Object.defineProperty([1, 2], "length", { writable: false })],
  ["a read-only later item", Object.defineProperty([1, 2, 3], 1, { writable: false })],
  ["a Proxy that says no", new Proxy({ 0: 1 }, { deleteProperty: () => false })],
])("%s refuses the whole removal", (_name, last) => {
  const data = [[1, 2], { 0: 1, a: 2 }, new Map([["0", 1]]), last];
  const before = JSON.stringify(last);
  expect(failure(() => remove(data, "*.0"))).toMatchObject({ code: "blocked", at: "3" });
  expect(data.slice(0, 3)).toStrictEqual([[1, 2], { 0: 1, a: 2 }, new Map([["0", 1]])]);
  expect(JSON.stringify(last)).toBe(before);
});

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
