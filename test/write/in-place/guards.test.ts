import { set } from "keytrail";
import { expect, test } from "vitest";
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

test("a sealed object's own keys can still be written", () =>
  expect(set([Object.seal({ n: 1 })], "*.n", 2)).toEqual([{ n: 2 }]));
