import { patchIn } from "keytrail";
import { describe, expect, test, vi } from "vitest";
import { deepFreeze, failure } from "../support.js";

const data = deepFreeze({ list: [1, 2], a: { b: { n: 1 } }, none: undefined, text: "secret" });

test("changes neither the data nor the values of the patch, and shares the rest", () => {
  const patch = deepFreeze([
    { op: "add", path: "/new", value: { list: [] } },
    { op: "add", path: "/new/list/-", value: 1 },
  ]);
  const result = patchIn(data, patch);
  expect([result.new, result.a === data.a, patchIn(data, []) === data]).toEqual([{ list: [1] }, true, true]);
});

test("a copy ties no two places together", () => {
  const set = (path, value) => ({ op: "replace", path, value });
  expect(
    patchIn(data, [
      set("/a/b/n", 2),
      { op: "copy", from: "/a", path: "/a/c" },
      set("/a/c/b/n", 3),
      set("/a/b/n", 4),
    ]).a,
  ).toEqual({ b: { n: 4 }, c: { b: { n: 3 } } });
});

test("a move removes first, and the root can be moved to, tested and replaced", () => {
  expect(patchIn([1, [], []], [{ op: "move", from: "/0", path: "/1/0" }])).toEqual([[], [1]]);
  expect(
    patchIn(data, [
      { op: "move", from: "/a", path: "" },
      { op: "test", path: "", value: data.a },
    ]),
  ).toBe(data.a);
  expect(
    patchIn({ a: 1, b: 2 }, [
      { op: "test", path: "", value: { b: 2, a: 1 } },
      { op: "add", path: "", value: 3 },
    ]),
  ).toBe(3);
});

test("copies a container once, however many operations touch it", () => {
  const ownKeys = vi.fn(Reflect.ownKeys);
  const patch = Array.from({ length: 100 }, (_, n) => ({ op: "add", path: `/inner/key${n}`, value: n }));
  expect(Object.keys(patchIn({ inner: new Proxy({}, { ownKeys }) }, patch).inner)).toHaveLength(100);
  expect(ownKeys.mock.calls.length).toBeLessThan(5);
});

describe.each([
  ["an object", (fields) => fields],
  ["a Map", (fields) => new Map(Object.entries(fields))],
])("undefined is a value in %s", (_name, create) => {
  test.each([
    [
      { op: "replace", path: "/none", value: 2 },
      { none: 2, n: 1 },
    ],
    [
      { op: "replace", path: "/n", value: undefined },
      { none: undefined, n: undefined },
    ],
    [
      { op: "add", path: "/x", value: undefined },
      { none: undefined, n: 1, x: undefined },
    ],
    [{ op: "remove", path: "/none" }, { n: 1 }],
    [
      { op: "move", from: "/none", path: "/x" },
      { n: 1, x: undefined },
    ],
    [
      { op: "copy", from: "/none", path: "/n" },
      { none: undefined, n: undefined },
    ],
    [
      { op: "test", path: "/none", value: undefined },
      { none: undefined, n: 1 },
    ],
  ])("%j", (operation, expected) =>
    expect(patchIn(deepFreeze(create({ none: undefined, n: 1 })), [operation])).toStrictEqual(
      create(expected),
    ),
  );
});

test("the constructor of a prototype is not a key that holds undefined", () => {
  const patch = [{ op: "copy", from: "/prototype/constructor", path: "/x" }];
  expect(failure(() => patchIn({ prototype: class {}.prototype }, patch)).code).toBe("missing");
});

test("undefined is not stored as text in a URL", () => {
  const patch = [{ op: "add", path: "/hash", value: undefined }];
  expect(failure(() => patchIn(new URL("https://example.com"), patch)).code).toBe("blocked");
});

describe.each([URLSearchParams, FormData, Headers])("a repeated key of %o", (Multimap) => {
  const key = "set-cookie";
  const map = new Multimap();
  map.append(key, "1");
  map.append(key, "2");
  map.append("one", "3");

  test.each([
    { op: "move", from: `/map/${key}`, path: "/map/x" },
    { op: "move", from: `/map/${key}`, path: "/x" },
  ])("blocks %j", (operation) =>
    expect(failure(() => patchIn({ map }, [operation]))).toMatchObject({ code: "blocked", at: "map", key }),
  );

  test("keeps all its values when the first is copied", () =>
    expect([...patchIn(map, [{ op: "copy", from: `/${key}`, path: "/x" }])].sort().join(" ")).toBe(
      `one,3 ${key},1 ${key},2 x,1`,
    ));

  test("survives a move of another key, and a move to itself", () => {
    const result = patchIn(map, [
      { op: "move", from: "/one", path: "/x" },
      { op: "move", from: `/${key}`, path: `/${key}` },
    ]);
    expect([...result].join(" ")).toBe(`${key},1 ${key},2 x,3`);
  });

  test("cannot be replaced by undefined, which would become text", () =>
    expect(failure(() => patchIn(map, [{ op: "replace", path: `/${key}`, value: undefined }])).code).toBe(
      "blocked",
    ));
});
