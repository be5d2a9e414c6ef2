import { get, remove, set, setIn } from "keytrail";
import { expect, test } from "vitest";
import { failure, MapLike } from "../support.js";

const T = "set-cookie";

const stubborn = () => new Proxy({ a: 1, [T]: 1 }, { set: () => false, deleteProperty: () => false });

test("a subclass that changes the value took the write, and one that ignores it did not", () => {
  class Doubling extends Map {
    set(key, value) {
      return super.set(key, Math.min(value * 2, 10));
    }
  }
  const map = set(new Doubling(), "a", 1);
  failure(() => set([map, stubborn()], "*.a", 3));
  expect([map.get("a"), setIn(map, "a", 9).get("a"), set(set(map, "a", 7), "a", 8).get("a")]).toEqual([
    2, 10, 10,
  ]);
  class WriteOnce extends Map {
    set(key, value) {
      return this.get(key) === undefined ? super.set(key, value) : this;
    }
  }
  const once = new WriteOnce([["a", 1]]);
  expect([failure(() => set(once, "a", 2)).code, [...once]]).toEqual(["blocked", [["a", 1]]]);
  class Deaf extends Map {
    set() {
      return this;
    }
  }
  for (const write of [set, setIn]) expect(failure(() => write(new Deaf(), "a", 1)).code).toBe("blocked");
});

test.each([
  ["keeps its first value", (map, key) => map.has(key), "a"],
  ["is full", (map) => map.size >= 1, "b"],
])("a Map that %s is blocked", (_name, ignores, key) => {
  class Choosy extends Map {
    set(name, value) {
      return ignores(this, name) ? this : super.set(name, value);
    }
  }
  for (const write of [set, setIn]) {
    const map = new Choosy([["a", 1]]);
    expect([failure(() => write(map, key, "1")).code, [...map]]).toEqual(["blocked", [["a", 1]]]);
  }
});

test("one without set and delete is read, and written through", () => {
  const map = Object.assign(new MapLike([["a", { n: 1 }]]), { set: undefined, delete: undefined });
  expect(get(set(map, "a.n", 2), "*.n")).toEqual([2]);
  for (const write of [set, remove, setIn]) expect(failure(() => write(map, "a", 1)).code).toBe("blocked");
});

test("a Map-like that ignores a write of undefined to a new key is blocked", () => {
  const map = new MapLike([]);
  Object.assign(map, { get: () => undefined, set: () => map });
  expect(failure(() => set(map, "a", undefined)).code).toBe("blocked");
});

test("a Map that holds a Proxy of the object has taken it, and one that holds a copy has not", () => {
  const user = { id: 1 };
  const holding = (held) => Object.assign(new MapLike([["user", held]]), { set() {} });
  expect(get(set(holding(new Proxy(user, {})), "user", user), "user.id")).toBe(1);
  expect(failure(() => set(holding({ ...user }), "user", user)).code).toBe("blocked");
  expect(Reflect.ownKeys(user)).toEqual(["id"]);
});
