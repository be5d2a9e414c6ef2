// What the platform itself makes. `real-world/` has the frameworks.
import { inspect, isDeepStrictEqual } from "node:util";
import { runInNewContext } from "node:vm";
import { get, getOrThrow, pathOf, remove, removeIn, set, setIn, update, updateIn } from "keytrail";
import { describe, expect, test, vi } from "vitest";
import { chain, failure, MapLike } from "../support.js";

describe("Map-likes", () => {
  test("URLSearchParams is read and written in place, and copied", () => {
    const url = new URL("https://example.com/?q=a&n=1");
    expect([get(url, "searchParams.*"), get(url, "searchParams.gone")]).toEqual([["a", "1"], undefined]);
    expect(remove(set(url, "searchParams.n", 1), "searchParams.q").search).toBe("?n=1");
    expect([`${setIn(url.searchParams, "n", "2")}`, url.search]).toEqual(["n=2", "?n=1"]);
  });

  test("one without set and delete is read, and written through", () => {
    const map = Object.assign(new MapLike([["a", { n: 1 }]]), { set: undefined, delete: undefined });
    expect(get(set(map, "a.n", 2), "*.n")).toEqual([2]);
    for (const write of [set, remove, setIn]) expect(failure(() => write(map, "a", 1)).code).toBe("blocked");
  });

  test("a subclass's set runs on a copy only if it can reach nothing shared", () => {
    class Folded extends Map {
      set(key, value) {
        this.log?.push(key);
        return super.set(key.toLowerCase(), value);
      }
      has(key) {
        return super.has(key.toLowerCase());
      }
      get(key) {
        return super.get(key.toLowerCase());
      }
    }
    expect([...setIn(new Folded(), "PEN", 1).keys()]).toEqual(["pen"]);
    const audited = Object.assign(new Folded(), { log: [] });
    const copy = setIn(audited, "pen", 1);
    expect([copy instanceof Folded, copy.get("pen"), audited.log, audited.size]).toEqual([true, 1, [], 0]);
  });

  test("an object that only has some of a Map's names is an object", () => {
    const data = { size: 1, get: () => 2, has: () => true, forEach() {} };
    expect(get(data, "size")).toBe(1);
  });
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

describe("secrets in a log", () => {
  test("** enters an Error's cause and errors, and its copy is an Error", () => {
    const inner = runInNewContext('new Error("inner", { cause: { password: "x", id: 1 } })');
    const error = new AggregateError([inner], "outer");
    const copy = removeIn(error, "**.password");
    expect([get(error, "**.password"), get(error, "*")]).toEqual([["x"], []]);
    expect([copy instanceof AggregateError, copy.message, copy.stack, Object.keys(copy)]).toEqual([
      true,
      "outer",
      error.stack,
      [],
    ]);
    expect(copy.errors[0].cause).toEqual({ id: 1 });
    expect(inspect(copy, { depth: 9 })).not.toContain("password: ");
  });

  test("an Error is no value object, nor is an instance whose toJSON gives undefined", () => {
    class Hidden {
      password = "x";
      toJSON() {}
    }
    const withJson = (error) => Object.assign(error, { password: "x", toJSON: () => "failed" });
    const data = [new Hidden(), withJson(new TypeError("a")), withJson(runInNewContext('new Error("a")'))];
    expect(get(data, "**.password")).toEqual(["x", "x", "x"]);
    expect(get(removeIn(data, "**.password"), "*.password")).toEqual([undefined, undefined, undefined]);
  });

  test("a removal through ** passes over what is not own data", () => {
    const create = () => ({ link: new URL("https://me:pw@example.com/"), list: [1], password: 1, length: 2 });
    for (const drop of [remove, removeIn])
      expect(Object.keys(drop(drop(create(), "**.password"), "**.length"))).toEqual(["link", "list"]);
  });

  test("a URL's copy works", () => {
    const link = new URL("https://me:pw@example.com/");
    expect([setIn(link, "password", "-").href, link.password]).toEqual(["https://me:-@example.com/", "pw"]);
    expect(failure(() => setIn(link, "origin", "x")).code).toBe("blocked");
  });
});

describe("a cycle in a copy through **", () => {
  function family() {
    const parent = { secret: 1, notes: { text: ["a"] } };
    parent.child = { parent };
    return parent;
  }

  test("is shared if it leads to no change", () => {
    const data = { cycle: family(), token: 1 };
    expect(removeIn(data, "**.token").cycle).toBe(data.cycle);
    expect(setIn(data, "**.secret", 1)).toBe(data);
  });

  test("is otherwise copied as a cycle", () => {
    const before = family();
    for (const after of [removeIn(before, "**.secret"), updateIn(before, "**.text", (list) => [...list])]) {
      expect([after === before, after.child.parent === after]).toEqual([false, true]);
    }
    expect(before).toEqual(family());
  });

  test("can be cut, but no update can depend on itself", () => {
    expect(setIn(family(), "**.parent", null).child).toEqual({ parent: null });
    const fn = vi.fn();
    for (const path of ["**.parent", "**.child"])
      expect(failure(() => updateIn(family(), path, fn)).code).toBe("blocked");
    expect(fn).not.toHaveBeenCalled();
    expect(updateIn({ root: family() }, "**.root", (root) => root.secret)).toEqual({ root: 1 });
  });
});

test.each([update, updateIn])("a miss that fn leaves blocks nothing (%#)", (change) => {
  const create = () => ["text", Object.freeze({}), [], new Set(), null, { pin: "1" }];
  expect(change(create(), "*.pin", (pin) => pin && "*")).toEqual([...create().slice(0, -1), { pin: "*" }]);
  expect(change(null, "a.b", () => undefined)).toBeNull();
  const data = create().reverse();
  expect(failure(() => change(data, "*.pin", () => "*")).code).toBe("blocked");
  expect(data[0]).toEqual({ pin: "1" });
});

describe("a failed write", () => {
  const stubborn = (target) => new Proxy(target, { deleteProperty: () => false });

  test("leaves order, attributes, holes and an own __proto__ key as they were", () => {
    const rows = [
      JSON.parse('{"a":1,"__proto__":{"x":1},"b":2}'),
      Object.defineProperties(
        {},
        { a: { value: 1, enumerable: true, configurable: true }, b: { value: 2, configurable: true } },
      ),
      Object.defineProperty({}, "a", { get: () => 1, enumerable: true, configurable: true }),
      Object.assign([], { 0: 1, 2: 3, length: 5 }),
      Object.preventExtensions({ a: 1 }),
    ];
    const describeAll = () =>
      rows.map((row) => [Object.getPrototypeOf(row), Object.entries(Object.getOwnPropertyDescriptors(row))]);
    const before = describeAll();
    for (const path of ["*.*", "*.0", "*.a"]) {
      expect(failure(() => remove([...rows, stubborn({ 0: 1, a: 1 })], path)).code).toBe("blocked");
      expect(describeAll()).toEqual(before);
    }
  });

  test("puts back an array that refuses halfway", () => {
    const list = stubborn([1, 2, 3]);
    expect(failure(() => remove(list, "0")).code).toBe("blocked");
    expect(list).toEqual([1, 2, 3]);
  });

  test.each([
    ["set", (data) => set(data, "1.0", 2)],
    ["set", (data) => set(data, "*.0", 2)],
    ["deleteProperty", (data) => remove(data, "*.0")],
  ])("runs a %s trap once, and lets its error through", (trap, write) => {
    for (const target of [{ 0: 1 }, [1]]) {
      const error = new TypeError("read-only");
      const fn = vi.fn(() => {
        throw error;
      });
      const data = [[1], new Proxy(target, { [trap]: fn })];
      expect(() => write(data)).toThrow(expect.toSatisfy((thrown) => thrown === error));
      expect([fn.mock.calls.length, data[0]]).toEqual([1, [1]]);
    }
  });

  test("names its place, though the walk skipped the way there", () => {
    const data = { a: [{ b: new Map([["c", { d: { e: Object.freeze({ f: 1 }) } }]]) }] };
    expect(failure(() => set(data, "a.-1.b.c.d.e.f", 2))).toMatchObject({
      at: "a.0.b.c.d.e",
      options: ["f"],
    });
  });

  test("runs no getter for its error", () => {
    const get = vi.fn();
    const data = Object.freeze(Object.defineProperty({ none: undefined }, "db", { get, enumerable: true }));
    expect(failure(() => getOrThrow(data, "port")).options).toEqual(["db"]);
    expect(failure(() => set(data, "db", 1)).code).toBe("blocked");
    expect(get).not.toHaveBeenCalled();
  });
});

describe("work follows the job", () => {
  const counted = (target, count) =>
    new Proxy(target, { get: (_target, key) => (count.reads++ < 0 ? 0 : target[key]) });

  test("the last item goes without a look at the others", () => {
    const count = { reads: 0 };
    expect(remove(counted(Array(10_000).fill(0), count), "-1")).toHaveLength(9999);
    expect(count.reads).toBeLessThan(50);
  });

  test("a prefix is checked once, however many matches follow", () => {
    const [few, many] = [2, 200].map((length) => {
      const trap = vi.fn(Reflect.getPrototypeOf);
      set(new Proxy({ rows: Array.from({ length }, () => ({})) }, { getPrototypeOf: trap }), "rows.*.n", 1);
      return trap.mock.calls.length;
    });
    expect(many).toBe(few);
  });

  test.each([set, setIn, remove, removeIn])("2^60 routes to one slot are followed once (%#)", (write) => {
    const data = chain(60, (inner) => [inner, inner], { n: 1, m: 1 });
    const result = write(data, `${"*.".repeat(60)}n`, 2);
    expect(get(result, "**.n")).toEqual(write.length === 3 ? [2] : []);
  });

  test("an overlong array path is not read to its end", () => {
    const count = { reads: 0 };
    expect(failure(() => get({}, counted(Array(100_000).fill("a"), count))).code).toBe("limit");
    expect(count.reads).toBeLessThan(1100);
  });

  test("** takes only the items that a sparse array has", () => {
    const sparse = Object.assign([], { 4000000000: { n: 1 }, named: { n: 2 } });
    expect(get(set(sparse, "**.n", 3), "**.n")).toEqual([3]);
  });

  test("a near key is found among many", () => {
    const wide = Object.fromEntries(Array.from({ length: 3000 }, (_, n) => [`item-${n}-name`, n]));
    expect(failure(() => getOrThrow(wide, "item-2500-nme")).message).toContain('mean "item-2500-name"');
  });
});

test("recorded paths are values: leaves, and equal only to the same path", () => {
  const [a, b] = [pathOf().a, pathOf().b];
  expect([isDeepStrictEqual(a, b), isDeepStrictEqual(a, pathOf().a)]).toEqual([false, true]);
  expect({ path: a }).not.toEqual({ path: b });
  expect({ path: a }).toEqual({ path: pathOf().$at("a") });
  expect([get({ a }, "a.id"), get({ a }, "**.id")]).toEqual([undefined, []]);
});
