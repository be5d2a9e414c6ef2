import { createRequire } from "node:module";
import { patchIn } from "keytrail";
import { describe, expect, test, vi } from "vitest";
import { chain, deepFreeze, failure } from "../support.js";

const require = createRequire(import.meta.url);
const suite = ["tests", "spec_tests"].flatMap((name) => require(`json-patch-test-suite/${name}.json`));
const enabled = suite.filter(({ disabled, patch }) => patch && !disabled);

describe("json-patch-test-suite", () => {
  test("has its cases", () => expect(enabled.length).toBeGreaterThan(80));

  test.each(enabled)("%#: $comment", ({ doc, patch, expected, error }) => {
    const apply = () => patchIn(deepFreeze(doc), deepFreeze(patch));
    if (error) failure(apply);
    else expect(apply()).toStrictEqual(expected ?? doc);
  });
});

const data = deepFreeze({ list: [1, 2], a: { b: { n: 1 } }, none: undefined, text: "secret" });

test.each([
  ...["-1", "01", "length", "2", "-", "1e0"].map((token) => [
    { op: "remove", path: `/list/${token}` },
    "missing",
  ]),
  ...["/list/3", "/list/-1", "/list/x", "/gone/a", "/text/a", "/list/-/a", "/constructor/prototype/x"].map(
    (path) => [{ op: "add", path, value: 1 }, "missing"],
  ),
  ...["/toString", "/gone", "/none/a"].map((path) => [{ op: "replace", path, value: 1 }, "missing"]),
  [{ op: "copy", from: "/constructor", path: "/x" }, "missing"],
  [{ op: "move", from: "/gone", path: "/gone" }, "missing"],
  [{ op: "test", path: "/text", value: "other" }, "blocked"],
  [{ op: "test", path: "/list", value: { 0: 1, 1: 2 } }, "blocked"],
  [{ op: "add", path: "/__proto__/x", value: 1 }, "unsafe"],
  [{ op: "copy", from: "/a/__proto__", path: "/x" }, "unsafe"],
  [{ op: "move", from: "/a", path: "/a/b/c" }, "syntax"],
  [{ op: "move", from: "", path: "/a" }, "syntax"],
  ...[
    null,
    [],
    { op: "add", path: "/x" },
    { op: "toString", path: "" },
    { op: "remove", path: ["a"] },
    { op: "remove", path: "a" },
    { op: "remove", path: "/~2" },
    { op: "copy", path: "/x" },
  ].map((operation) => [operation, "syntax"]),
])("refuses %j, and tells its position", (operation, code) => {
  const error = failure(() => patchIn(data, [{ op: "add", path: "/a/c", value: 1 }, operation]));
  expect([error.code, error.message]).toEqual([code, expect.stringContaining("operation 1 ")]);
  expect(error.message).not.toContain("secret");
});

test("takes only a list of operations", () =>
  expect(failure(() => patchIn({}, { op: "remove", path: "" })).code).toBe("syntax"));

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

test("takes many operations on a long list, in any order", () => {
  const list = Array.from({ length: 10_000 }, (_, n) => ({ n }));
  const model = structuredClone(list);
  const patch = Array.from({ length: 20_000 }, (_, n) => {
    const at = n % 2 ? 7 : (n * 7919) % model.length;
    if (n % 5 < 3) model.splice(at, 0, { n });
    else if (n % 5 === 3) model.splice(at, 1);
    else model[at] = { n: -n };
    const path = `/list/${at}`;
    return n % 5 === 4
      ? { op: "replace", path: `${path}/n`, value: -n }
      : { op: n % 5 < 3 ? "add" : "remove", path, value: { n } };
  });
  const last = [
    { op: "copy", from: "/list", path: "/twin" },
    { op: "remove", path: "/list/0" },
    { op: "test", path: "/list", value: model.slice(1) },
  ];
  expect(patchIn({ list: deepFreeze(list) }, [...patch, ...last])).toEqual({
    list: model.slice(1),
    twin: model,
  });
});

test("a patch that doubles the data again and again costs only its length", () => {
  const doubling = Array.from({ length: 200 }, (_, n) => ({ op: "copy", from: "", path: `/${n % 2}` }));
  expect(Object.keys(patchIn({}, doubling))).toEqual(["0", "1"]);
});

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

describe("a patch that changes and copies one container in turn", () => {
  const alternating = (rounds) =>
    Array.from({ length: rounds }, (_, n) => [
      { op: "replace", path: "/big/0", value: n },
      { op: "copy", from: "/big", path: "/twin" },
    ]).flat();
  const object = (size) => ({ ...Array(size).fill(0) });

  test.each([
    ["an object", () => object(10_000), 52],
    ["a Map", () => new Map(Object.entries(object(10_000))), 52],
    ["an array", () => Array(100_000).fill(0), 102],
  ])("is refused early for %s that is large", (_name, create, rounds) => {
    const error = failure(() => patchIn({ big: create() }, alternating(100_000)));
    expect([error.code, error.message]).toEqual([
      "limit",
      expect.stringContaining(`operation ${2 * (rounds + 1)} `),
    ]);
  });

  test("may be short, or of any length if the container is small", () => {
    expect(patchIn({ big: object(10_000) }, alternating(40)).twin[0]).toBe(39);
    expect(patchIn({ big: object(1000) }, alternating(600)).twin[0]).toBe(599);
  });
});

test("adds to, removes from, copies and tests a huge sparse array", () => {
  const sparse = (items, length) => Object.assign([], items, { length });
  const { list, twin } = patchIn({ list: Object.freeze(sparse({ 1: "a", 2: "b", 3000000000: "c" }, 4e9)) }, [
    { op: "add", path: "/list/0", value: "new" },
    { op: "copy", from: "/list", path: "/twin" },
    { op: "remove", path: "/list/3" },
    { op: "add", path: "/list/-", value: "last" },
    { op: "test", path: "/twin", value: sparse({ 0: "new", 2: "a", 3: "b", 3000000001: "c" }, 4e9 + 1) },
  ]);
  expect([{ ...list }, list.length, twin.length]).toEqual([
    { 0: "new", 2: "a", 3000000000: "c", 4000000000: "last" },
    4e9 + 1,
    4e9 + 1,
  ]);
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
    { op: "copy", from: `/map/${key}`, path: "/map/x" },
    { op: "copy", from: `/map/${key}`, path: `/map/${key}` },
  ])("blocks %j", (operation) =>
    expect(failure(() => patchIn({ map }, [operation]))).toMatchObject({ code: "blocked", at: "map", key }),
  );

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
