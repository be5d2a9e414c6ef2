import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import {
  at,
  createIndex,
  entries,
  first,
  formatPath,
  get,
  getAs,
  getOrThrow,
  has,
  insert,
  insertIn,
  joinPath,
  mapIn,
  omit,
  pathOf,
  pick,
  remove,
  removeIn,
  set,
  setIn,
  toPointer,
  update,
  updateIn,
  where,
} from "keytrail";
import { describe, expect, test } from "vitest";
import { failure } from "../support.js";

const db = Symbol("db");
const twin = Symbol("db");

class Service {}

// Each container also has the keys that could be mistaken for `db`.
const pairs = () => [
  ["Symbol(db)", "text"],
  ["[Symbol(db)]", "printed"],
  [twin, "twin"],
  [db, { port: 1, hosts: ["a"] }],
];
const pairsIn = (data) =>
  data instanceof Map ? [...data] : Reflect.ownKeys(data).map((key) => [key, data[key]]);
const others = pairs().slice(0, 3);

describe.each([
  ["an object", () => Object.fromEntries(pairs())],
  ["an object with no prototype", () => Object.assign(Object.create(null), Object.fromEntries(pairs()))],
  ["an instance", () => Object.assign(new Service(), Object.fromEntries(pairs()))],
  ["a Map", () => new Map(pairs())],
])("a symbol key of %s", (_name, create) => {
  test("is read", () => {
    const data = create();
    expect([get(data, [db, "port"]), get(data, [twin]), get(data, [Symbol("db")], 0)]).toEqual([
      1,
      "twin",
      0,
    ]);
    expect([has(data, [db]), has(data, [Symbol("db")])]).toEqual([true, false]);
    expect([first(data, [db, "port"]), getOrThrow(data, [db, "port"])]).toEqual([1, 1]);
    expect(getAs(data, [db, "port"], String)).toBe("1");
    expect(entries({ data }, ["data", db, "port"])).toEqual([["data[Symbol(db)].port", 1]]);
    expect(get([data], [where(() => true), db, "port"])).toEqual([1]);
  });

  test("is written in place", () => {
    const data = create();
    set(data, [db, "port"], 2);
    update(data, [db, "port"], (port) => port + 1);
    insert(data, [db, "hosts"], "b");
    expect(pairsIn(data)).toEqual([...others, [db, { port: 3, hosts: ["a", "b"] }]]);
    remove(data, [db]);
    expect(pairsIn(data)).toEqual(others);
    set(data, [db, twin], 4);
    expect(pairsIn(data)).toEqual([...others, [db, { [twin]: 4 }]]);
  });

  test("is written in a copy", () => {
    const data = create();
    const changed = [...others, [db, { port: 2, hosts: ["a"] }]];
    expect(pairsIn(setIn(data, [db, "port"], 2))).toEqual(changed);
    expect(pairsIn(updateIn(data, [db, "port"], (port) => port + 1))).toEqual(changed);
    expect(pairsIn(mapIn(data, [db, "port"], (port) => port + 1))).toEqual(changed);
    expect(get(insertIn(data, [db, "hosts"], "b"), [db, "hosts"])).toEqual(["a", "b"]);
    expect(pairsIn(removeIn(data, [db]))).toEqual(others);
    expect(removeIn(data, [Symbol("db")])).toBe(data);
    expect(pairsIn(data)).toEqual(pairs());
  });

  test("is picked and omitted", () => {
    const data = create();
    expect(pairsIn(pick(data, [[db, "port"]]))).toEqual([[db, { port: 1 }]]);
    expect(pairsIn(pick(data, [[db], [twin], ["[Symbol(db)]"], ["Symbol(db)"]]))).toEqual(pairs());
    expect(pairsIn(omit(data, [[twin], [db, "hosts"], ["Symbol(db)"]]))).toEqual([
      others[1],
      [db, { port: 1 }],
    ]);
    expect(pairsIn(omit(data, ["**.absent", [db]]))).toEqual(others);
    const many = Array.from({ length: 20 }, () => [Symbol("db")]);
    expect(pairsIn(omit(data, [...many, [db]]))).toEqual(others);
  });

  test("is followed by the index and by $at", () => {
    const index = createIndex(create());
    const port = pathOf().$at(db).port;
    expect([index.get(port), index.has([db, "port"])]).toEqual([1, true]);
    index.set([db], { port: 2 });
    expect(index.get(port)).toBe(2);
    at(index.source).$at([db, "port"]).$set(3);
    expect(get(index.source, joinPath(pathOf(), [db, "port"]))).toBe(3);
  });

  test("comes back in its place when a write is undone", () => {
    const data = create();
    const stubborn = new Proxy({ [twin]: 1 }, { set: () => false, deleteProperty: () => false });
    const path = [where(() => true), twin];
    expect(failure(() => remove([data, stubborn], path)).code).toBe("blocked");
    expect(failure(() => set([data, stubborn], path, 2)).code).toBe("blocked");
    expect(failure(() => set([data, stubborn], [path[0], Symbol("new")], 2)).code).toBe("blocked");
    expect(pairsIn(data)).toEqual(pairs());
  });
});

test("no wildcard visits an object's symbol keys", () => {
  const data = { a: { id: 1 }, [db]: { id: 2 } };
  expect([get(data, "*.id"), get(data, "**.id")]).toEqual([[1], [1]]);
  expect(omit(data, ["*"])).toEqual({ [db]: { id: 2 } });
  expect(get(data, pathOf().$deep.$at(db).id)).toEqual([2]);
  expect(setIn({ data }, pathOf().$deep.$at(db).id, 3)).toEqual({ data: { a: { id: 1 }, [db]: { id: 3 } } });
});

test("where compares a symbol field", () => {
  const rows = [1, 2].map((port) => ({ id: 1, [db]: port }));
  expect(get(rows, [where({ id: 1, [db]: 2 })])).toEqual([rows[1]]);
});

describe("prototypes", () => {
  test.each([
    [[], Symbol.iterator],
    [new Set(), Symbol.iterator],
    [new Map(), Symbol.toStringTag],
    [new WeakMap(), Symbol.toStringTag],
    [[].values(), Symbol.iterator],
    [new URL("https://example.com"), inspect.custom],
    [runInNewContext("new WeakSet()"), Symbol.toStringTag],
  ])("a symbol finds nothing that a built-in one holds: %#", (data, key) => {
    expect(data[key]).toBeDefined();
    expect(get(data, [key])).toBeUndefined();
  });

  test("a well-known symbol is found as an own key", () => {
    expect(get({ [Symbol.toStringTag]: "Mine" }, [Symbol.toStringTag])).toBe("Mine");
  });

  test("a class's getter is read, and its shared data is not written", () => {
    class Pool {
      get [db]() {
        return { port: 1 };
      }
    }
    Pool.prototype[twin] = { port: 1 };
    expect(get(new Pool(), [db, "port"])).toBe(1);
    expect(failure(() => set(new Pool(), [twin, "port"], 2)).code).toBe("blocked");
    expect(Pool.prototype[twin].port).toBe(1);
  });
});

test.each([[[]], [new Set()], [new Headers()], [new FormData()], [new URLSearchParams("Symbol(db)=1")]])(
  "a container that takes no symbol has none, and refuses one: %#",
  (data) => {
    expect(has(data, [db])).toBe(false);
    expect(removeIn(data, [db])).toBe(data);
    expect(failure(() => set(data, [db], "x")).code).toBe("blocked");
    expect(failure(() => setIn(data, [db], "x")).code).toBe("blocked");
    expect(failure(() => update(data, [db], () => "x")).code).toBe("blocked");
  },
);

describe("a symbol has no text", () => {
  test("errors print it in brackets", () => {
    const missing = failure(() => getOrThrow({ app: { [db]: {} } }, ["app", db, twin, "port"]));
    expect(missing).toMatchObject({
      path: "app[Symbol(db)][Symbol(db)].port",
      at: "app[Symbol(db)]",
      key: "[Symbol(db)]",
    });
    expect(missing.message).toContain("[Symbol(db)] at app[Symbol(db)]");
    expect(failure(() => set(Object.freeze({}), [Symbol()], 1)).message).toContain("write [Symbol()] at");
    expect(failure(() => getAs({ [db]: "x" }, [db], Number)).at).toBe("[Symbol(db)]");
    expect(String(pathOf().$at(db).port)).toBe("[Symbol(db)].port");
  });

  test.each([
    () => formatPath(["a", db]),
    () => toPointer(["a", db]),
    () => joinPath("a", [db]),
    () => joinPath([db], "a"),
    () => pathOf().$at(db).$path,
  ])("it cannot be stored: %#", (store) => expect(failure(store).code).toBe("syntax"));

  test.each(["db", "a=1", "0", "a)][b", ""])("the printed Symbol(%s) is no path", (description) => {
    const key = Symbol(description);
    const [[path]] = entries({ [key]: 1 }, [key]);
    expect(failure(() => get({}, path)).code).toBe("syntax");
  });
});

test("symbols count towards the limits", () => {
  expect(failure(() => get({}, Array(1001).fill(db))).code).toBe("limit");
  expect(failure(() => get({}, [db, "x".repeat(70_000)])).code).toBe("limit");
});
