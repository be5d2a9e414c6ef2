import { runInNewContext } from "node:vm";
import { createDraft, enableMapSet, produce } from "immer";
import Immutable from "immutable";
import { createIndex, entries, get, getAs, getOrThrow, remove, removeIn, set, setIn, update } from "keytrail";
import { autorun, configure, observable } from "mobx";
import mongoose from "mongoose";
import { proxy, snapshot } from "valtio/vanilla";
import { proxyMap, proxySet } from "valtio/vanilla/utils";
import { describe, expect, test, vi } from "vitest";
import { reactive, readonly } from "vue";
import { failure } from "../support.js";

enableMapSet();
configure({ enforceActions: "never" });

const pairs = () => [
  ["pen", 4],
  ["data", 5],
  ["size", 6],
];
const Shop = mongoose.model("Shop", new mongoose.Schema({ stock: { type: Map, of: Number } }));

const standIns = {
  MobX: (list = pairs()) => observable(new Map(list)),
  Valtio: (list = pairs()) => proxyMap(list),
  Vue: (list = pairs()) => reactive(new Map(list)),
  "an immer draft": (list = pairs()) => createDraft(new Map(list)),
};
const writable = {
  ...standIns,
  "another realm": () => runInNewContext("new Map(list)", { list: pairs() }),
  Mongoose: () => Shop.hydrate({ stock: Object.fromEntries(pairs()) }).stock,
};
const unchanging = {
  "Immutable.js": () => Immutable.OrderedMap(pairs()),
  "Vue's readonly": () => readonly(new Map(pairs())),
  "frozen by immer": () => produce(new Map(pairs().slice(0, 2)), (draft) => void draft.set("size", 6)),
};

describe.each(Object.entries({ ...writable, ...unchanging }))("a Map: %s", (_name, create) => {
  test("is read by its entries, never its fields", () => {
    const map = create();
    expect(["pen", "data", "size", "index", "get", "data_"].map((key) => get(map, key))).toEqual([
      4,
      5,
      6,
      undefined,
      undefined,
      undefined,
    ]);
    expect(entries(map, "*")).toEqual(pairs());
    expect(get({ map }, "**.pen")).toEqual([4]);
    expect(getAs(map, "", { pen: String })).toEqual({ pen: "4" });
    expect(failure(() => getOrThrow(map, "pan")).options).toEqual(["pen", "data", "size"]);
  });
});

describe.each(Object.entries(writable))("a writable Map: %s", (_name, create) => {
  test("is written by its own methods", () => {
    const map = create();
    update(map, "*", (count) => count + 1);
    set(map, "ink", 1);
    createIndex(map).set("pen", 0);
    remove(map, "data");
    expect(Object.fromEntries(map)).toEqual({ pen: 0, size: 7, ink: 1 });
  });

  test("shares no storage with its copy", () => {
    const map = create();
    expect([...setIn(map, "pen", 0)]).toEqual([["pen", 0], ...pairs().slice(1)]);
    expect([...removeIn(map, "pen")]).toEqual(pairs().slice(1));
    expect([...map]).toEqual(pairs());
  });

  test("gets its order back after a refused removal", () => {
    const map = create();
    const stubborn = new Proxy({ pen: 1 }, { deleteProperty: () => false });
    expect(failure(() => remove([map, stubborn], "*.pen")).code).toBe("blocked");
    expect([...map]).toEqual(pairs());
  });
});

describe.each(Object.entries(standIns))("a stand-in: %s", (_name, create) => {
  test.each([[[]], [pairs()]])("is copied to a plain Map (%#)", (list) => {
    const copy = setIn(create(list), "ink", 1);
    expect([Object.getPrototypeOf(copy) === Map.prototype, Reflect.ownKeys(copy)]).toEqual([true, []]);
    expect([...Map.prototype.entries.call(copy)]).toEqual([...list, ["ink", 1]]);
  });

  test("takes again an object that it holds in a wrapper", () => {
    const raw = { inner: { n: 1 } };
    expect(get(set(create([["a", raw]]), "a", raw), "a.inner.n")).toBe(1);
  });
});

test.each(Object.entries(unchanging))("a Map that will not change is blocked: %s", (_name, create) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const data = [{ pen: 1 }, create()];
  for (const write of [
    () => set(data, "*.pen", 0),
    () => set(data, "1.pen", 40),
    () => set(data, "1.ink", undefined),
    () => remove(data, "*.pen"),
  ]) {
    expect(failure(write)).toMatchObject({ code: "blocked", at: "1" });
  }
  expect(data[0]).toEqual({ pen: 1 });
  warn.mockRestore();
});

test("Vue's readonly Map is blocked, whatever else it holds", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const map = readonly(new Map(Object.entries({ read: true, count: 1, user: { id: 1 }, at: new Date(0) })));
  const writes = { admin: true, count: "1", user: { id: 1 }, at: new Date(1), none: undefined };
  for (const [key, value] of Object.entries(writes))
    expect(failure(() => set(map, key, value)).code).toBe("blocked");
  expect(Reflect.ownKeys(writes.user)).toEqual(["id"]);
  expect(set(map, "read", true)).toBe(map);
  warn.mockRestore();
});

test("an immutable Map is blocked even for a value that reads alike, and as a copy", () => {
  const map = Immutable.Map({ a: { n: 1 } });
  expect(failure(() => set(map, "a", { n: 1 })).code).toBe("blocked");
  expect(failure(() => setIn(map, "a.n", 2)).code).toBe("blocked");
});

test("immer's frozen Map and Valtio's snapshot are copied to Maps that can be changed", () => {
  for (const map of [unchanging["frozen by immer"](), snapshot(proxyMap(pairs()))]) {
    expect(setIn(map, "pen", 5).set("ink", 1).get("pen")).toBe(5);
  }
});

test("inside produce, a copy changes nothing and a write is recorded", () => {
  const before = { stock: new Map([["pen", { n: 4 }]]), list: [1, 2, 3] };
  expect(produce(before, (draft) => void removeIn(setIn(draft, "stock.pen.n", 5), "list.0"))).toBe(before);
  const after = produce(before, (draft) => void remove(set(draft, "stock.*.n", 5), "list.0"));
  expect([get(after, "**.n"), after.list, get(before, "**.n")]).toEqual([[5], [2, 3], [4]]);
});

test("MobX's observers hear of a write", () => {
  const store = observable({ stock: new Map([["pen", 4]]) });
  const seen = [];
  autorun(() => seen.push(get(store, "stock.pen")));
  set(store, "stock.*", 0);
  expect(seen).toEqual([4, 0]);
});

test.each(
  Object.entries({
    MobX: () => observable(new Set([7, 8])),
    Valtio: () => proxy({ all: proxySet([7, 8]) }).all,
    Vue: () => reactive(new Set([7, 8])),
    "an immer draft": () => createDraft(new Set([7, 8])),
    "another realm": () => runInNewContext("new Set([7, 8])"),
    "Immutable.js": () => Immutable.OrderedSet([7, 8]),
    "Immutable.js's List": () => Immutable.List([7, 8]),
  }),
)("a Set reads like an array, and is not changed: %s", (_name, create) => {
  const all = create();
  expect(["*", "[]", "-1", "length", "size"].map((path) => get(all, path))).toEqual([
    [7, 8],
    [7, 8],
    8,
    2,
    undefined,
  ]);
  for (const write of [set, setIn, remove, removeIn])
    expect(failure(() => write(all, "0", 1)).code).toBe("blocked");
});

test("Mongoose takes a value that it casts to the one that it holds", () => {
  const { stock } = Shop.hydrate({ stock: { pen: 4, ink: 5 } });
  expect([...set(stock, "pen", "4")]).toEqual([
    ["pen", 4],
    ["ink", 5],
  ]);
  expect([...set(stock, "*", "5").values()]).toEqual([5, 5]);
});
