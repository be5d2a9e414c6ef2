import { isDeepStrictEqual } from "node:util";
import { runInNewContext } from "node:vm";
import { get, pathOf, set } from "keytrail";
import { expect, test } from "vitest";
import { failure } from "../support.js";

test("an object that only has some of a Map's names is an object", () => {
  const data = { size: 1, get: () => 2, has: () => true, forEach() {} };
  expect(get(data, "size")).toBe(1);
});

test.each(["new Date()", "/a/", "Promise.resolve()", "new ArrayBuffer(1)", "new SharedArrayBuffer(1)"])(
  "%s of another realm is a leaf",
  (source) => {
    const leaf = Object.assign(runInNewContext(source), { id: 1 });
    expect([get(leaf, "id"), get(leaf, "*")]).toEqual([undefined, []]);
    expect(failure(() => set(leaf, "id", 2)).code).toBe("blocked");
  },
);

test("a Proxy that throws for unknown keys is read by its own", () => {
  const strict = new Proxy({ port: 80 }, { get: (target, key) => target[key] ?? expect.unreachable() });
  expect(get(strict, "port")).toBe(80);
  expect(get([strict], "**.port")).toEqual([80]);
});

test("recorded paths are values: leaves, and equal only to the same path", () => {
  const [a, b] = [pathOf().a, pathOf().b];
  expect([isDeepStrictEqual(a, b), isDeepStrictEqual(a, pathOf().a)]).toEqual([false, true]);
  expect({ path: a }).not.toEqual({ path: b });
  expect({ path: a }).toEqual({ path: pathOf().$at("a") });
  expect([get({ a }, "a.id"), get({ a }, "**.id")]).toEqual([undefined, []]);
});
