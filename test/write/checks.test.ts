import { at, createIndex, getAs, pathOf, remove, removeIn, set, setIn, update, updateIn } from "keytrail";
import { describe, expect, test } from "vitest";
import { failure } from "../support.js";

const writes = {
  set: (data, path) => set(data, path, 1),
  setIn: (data, path) => setIn(data, path, 1),
  update: (data, path) => update(data, path, () => 1),
  updateIn: (data, path) => updateIn(data, path, () => 1),
  remove,
  removeIn,
  $set: (data, path) => at(data).$at(path).$set(1),
  "index.set": (data, path) => createIndex(data).set(path, 1),
};

describe.each(Object.entries(writes))("%s", (_name, write) => {
  test.each([
    "__proto__.x",
    "a.__proto__",
    '["__proto__"].x',
    "__pro\\to__.x",
    "/__proto__/x",
    "*.__proto__",
    ["__proto__", "x"],
  ])("refuses %j", (path) => expect(failure(() => write({}, path)).code).toBe("unsafe"));

  test("refuses a path again, though its route is cached", () => {
    const codes = [1, 2].map(() => failure(() => write({}, "again.__proto__")).code);
    expect(codes).toEqual(["unsafe", "unsafe"]);
  });

  test("refuses a recorded __proto__", () =>
    expect(failure(() => write({}, Reflect.get(pathOf(), "__proto__").x)).code).toBe("unsafe"));

  test("coerces no segment", () => {
    for (const segment of [["__proto__"], { toString: () => "__proto__" }, new String("__proto__")]) {
      expect(failure(() => write({}, [segment, "x"])).code).toBe("syntax");
    }
  });
});

test("a segment is read once", () => {
  let reads = 0;
  const path = Object.defineProperty(["", "x"], 0, { get: () => (reads++ ? "__proto__" : "safe") });
  expect(set({}, path, 1)).toEqual({ safe: { x: 1 } });
});

test("constructor and prototype are ordinary own keys", () => {
  for (const put of [set, setIn]) {
    expect(JSON.stringify(put({}, "constructor.prototype.x", 1))).toBe(
      '{"constructor":{"prototype":{"x":1}}}',
    );
  }
  remove({}, "constructor.prototype.toString");
  expect(Object.hasOwn(Object.prototype, "toString")).toBe(true);
});

test("an own __proto__ key stays data", () => {
  const parse = () => JSON.parse('{"__proto__":{"n":1},"n":1}');
  for (const put of [set, setIn]) {
    expect(JSON.stringify(put(parse(), "n", 2))).toBe('{"__proto__":{"n":1},"n":2}');
    expect(JSON.stringify(put(parse(), "**.n", 2))).toBe('{"__proto__":{"n":2},"n":2}');
    expect(Object.getPrototypeOf(put(parse(), "*", {}))).toBe(Object.prototype);
  }
  const shape = Object.fromEntries([["__proto__", { n: Number }]]);
  expect(JSON.stringify(getAs(parse(), "", shape))).toBe('{"__proto__":{"n":1}}');
});

test("no write enters a function, a prototype, or what a prototype holds", () => {
  class Box {}
  Box.prototype.defaults = { n: 1 };
  const data = {
    maker: Box,
    prototype: Box.prototype,
    box: new Box(),
    heir: Object.create({ defaults: { n: 1 } }),
    base: Object.prototype,
  };
  for (const path of [
    "maker.x",
    "maker.prototype.x",
    "prototype.x",
    "prototype.*.n",
    "prototype.defaults.n",
    "heir.defaults.n",
    "base.x",
    "box.defaults.n",
    "box.defaults.*",
  ]) {
    expect(failure(() => set(data, path, 2)).code).toBe("blocked");
  }
  expect(failure(() => remove(data, "box.defaults.n")).code).toBe("blocked");
  expect(setIn(data, "box.defaults.n", 2).box.defaults).toEqual({ n: 2 });
  expect({ ...Box.prototype, ...Box }).toEqual({ defaults: { n: 1 } });
});

test("a removal through ** passes over what is not own data", () => {
  const create = () => ({ link: new URL("https://me:pw@example.com/"), list: [1], password: 1, length: 2 });
  for (const drop of [remove, removeIn])
    expect(Object.keys(drop(drop(create(), "**.password"), "**.length"))).toEqual(["link", "list"]);
});
